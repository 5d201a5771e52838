namespace ServerlessSim.Models.Uncertainty;

/// <summary>One evaluation of a model: the central estimate, one input at a limit, or a random draw of everything.</summary>
/// <param name="Pick">The value of each named input.</param>
/// <param name="Number">Which random draw it is, for what has no name, such as the fit's error; null leaves all that central.</param>
internal readonly record struct Draw(Pick Pick, ulong Seed = 0, int? Number = null)
{
    public static Draw Central { get; } = new(input => input.Value);

    /// <summary>One of <paramref name="count"/> Latin hypercube draws. Inputs of one name share their rank in it.</summary>
    public static Draw Of(ulong seed, int number, int count)
    {
        var picked = new Dictionary<Uncertain, double>();
        double Pick(Uncertain input) => picked.TryGetValue(input, out var value) ? value : picked[input] = input.Stratified(seed, number, count);

        return new Draw(Pick, seed, number);
    }
}
