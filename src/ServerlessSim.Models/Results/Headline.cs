namespace ServerlessSim.Models.Results;

/// <summary>A key of a model's summary, as people read it.</summary>
/// <param name="Key">The key, without <c>_lower</c>, <c>_upper</c> or <c>_se</c>.</param>
/// <param name="Label">A few words.</param>
/// <param name="Unit">Such as <c>deaths</c>, <c>%</c>, <c>per 100,000</c> or <c>year</c>; empty for a ratio.</param>
internal sealed record Headline(string Key, string Label, string Unit)
{
    public const string Year = "year";
    public const string Dollars = "$";
}
