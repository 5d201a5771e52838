using ServerlessSim.Models.Provenance;

namespace ServerlessSim.Pipeline.Editions;

internal static class StaleSources
{
    /// <summary>Surveys and death statistics appear one to three years after their year; anything older has a successor.</summary>
    public const int MostYears = 3;

    /// <summary>
    /// A warning for each measure and group of which no scenario read anything recent. A scenario about the past does not make a source
    /// stale.
    /// </summary>
    public static IEnumerable<string> Warnings(IEnumerable<Vintage> vintages, int year) => vintages
        .GroupBy(vintage => (vintage.Measure, vintage.Group), (_, same) => same.MaxBy(vintage => vintage.LastYear)!)
        .Where(vintage => year - vintage.LastYear > MostYears)
        .GroupBy(vintage => (vintage.LastYear, vintage.Measure))
        .OrderBy(stale => stale.Key.LastYear).ThenBy(stale => stale.Key.Measure, StringComparer.Ordinal)
        .Select(stale => $"Stale source: {stale.Key.Measure} ({string.Join(", ", stale.Select(vintage => vintage.Group))}) ends in {stale.Key.LastYear}, "
            + $"{year - stale.Key.LastYear} years ago. Drop a newer file if one has been published.");
}
