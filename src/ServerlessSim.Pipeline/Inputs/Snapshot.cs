namespace ServerlessSim.Pipeline.Inputs;

/// <summary>A version of a file that could be read, safe from whatever happens to the file later.</summary>
/// <param name="Name">The file's name.</param>
/// <param name="WrittenAt">Its place among the layers.</param>
/// <param name="Sha256">The hash of its bytes, under which they are kept.</param>
/// <param name="Figures">The hash of its stored figures; null for a scenario.</param>
/// <param name="Scenario">The hash of its stored scenario; null for figures.</param>
internal sealed record Snapshot(string Name, DateTimeOffset WrittenAt, string Sha256, string? Figures, string? Scenario)
{
    /// <summary>How many figures it holds; 0 if format 1 stored it.</summary>
    public int Count { get; init; }

    /// <summary>The order of the layers, the lowest first.</summary>
    public static List<Snapshot> InOrder(IEnumerable<Snapshot?> files) =>
        [.. files.OfType<Snapshot>().OrderBy(file => file.WrittenAt).ThenBy(file => file.Name, StringComparer.Ordinal)];

    /// <summary>
    /// Names the bytes and what they were read as, since the same bytes under another name can be another year's
    /// figures.
    /// </summary>
    public string ContentKey() => $"{Sha256}-{Figures ?? Scenario}";
}
