namespace ServerlessSim.Data.Layouts.HandMade;

/// <summary>A line of its own, such as "Women" or "Former smokers", which heads the rows under it.</summary>
/// <param name="Doubt">The line, if it has a word that is not understood. Its rows then describe nobody who is known.</param>
internal sealed record Section(Description What, string? Doubt = null)
{
    public static Section None { get; } = new(Description.None);

    /// <summary>
    /// The section after <paramref name="lines"/>, which stand together. An idle one, such as "continued", changes
    /// nothing.
    /// </summary>
    public Section Next(IEnumerable<string> lines)
    {
        Section? next = null;
        foreach (var line in lines)
        {
            if (Read(line) is { } said)
            {
                next = new Section(said.What.Over(next?.What ?? Description.None), next?.Doubt ?? said.Doubt);
            }
        }

        return next ?? this;
    }

    private static Section? Read(string line)
    {
        if (Breakdowns.AreModelled(line))
        {
            return None;
        }

        if (HandMadeColumns.Describe(line) is { IsUnderstood: true } label)
        {
            return new Section(label);
        }

        var prose = Prose.Parse(line);
        return !prose.IsUnderstood || prose.Who.Lists != Several.None ? new Section(Description.None, line)
            : prose == Description.None ? null
            : new Section(prose);
    }
}
