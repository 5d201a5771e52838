namespace ServerlessSim.Data.Layouts.Wonder;

/// <summary>
/// Adds to one measure's counts the totals that WONDER withholds from most exports: over sexes, origins, races and the parts of lung
/// cancer. A total with a part that is or may be suppressed is unknown, and is held as NaN like the part itself.
/// </summary>
/// <param name="levels">Every label that the export has in a dimension.</param>
internal sealed class WonderTotals(
    Dictionary<WonderKey, Figure> counts, ILookup<Dimension, string> levels, WonderQuery query, bool isPopulation)
{
    public const string AsianOrPacific = "Asian or Pacific Islander";

    public void AddAll()
    {
        string[] parts = [.. levels[Dimension.Cause].Where(level => level is not (WonderCauses.Lung or WonderCauses.Other))];
        if (!isPopulation && parts.Contains("C34.9"))
        {
            Add(Dimension.Cause, parts, WonderCauses.Lung);
        }

        string[] asianOrPacific =
            [.. levels[Dimension.Race].Where(
                level => Label.Parse(level) is { Rest: "", Race: Race.Asian or Race.PacificIslander, IsHispanic: null })];
        if (asianOrPacific.Length == 2)
        {
            Add(Dimension.Race, asianOrPacific, AsianOrPacific);
        }

        AddTotal(Dimension.Sex, fewestLevels: 2);
        AddTotal(Dimension.Origin, fewestLevels: 2);
        AddTotal(Dimension.Race, fewestLevels: 4);
    }

    /// <param name="fewestLevels">How many levels an unrestricted query has. With fewer, some are hidden or were deleted.</param>
    private void AddTotal(Dimension dimension, int fewestLevels)
    {
        // Deaths can be of unknown origin or race, but no people are.
        string[] parts =
            [.. levels[dimension].Where(level => !isPopulation || Words.Key(level) is not ("notstated" or "unknownormissing" or "notavailable"))];
        if (levels[dimension].Count() >= (query.Chosen(dimension).Length is > 0 and var chosen ? chosen : fewestLevels))
        {
            Add(dimension, parts, "");
        }
    }

    private void Add(Dimension dimension, string[] parts, string total)
    {
        var absentIsZero = !isPopulation && !query.HidesSuppressed;
        var wanted = parts.ToHashSet();
        var totals = counts.Where(row => wanted.Contains(row.Key[dimension]))
            .ToLookup(row => row.Key.With(dimension, total), row => row.Value);
        foreach (var rows in totals)
        {
            var sum = absentIsZero || rows.Count() == parts.Length ? rows.Sum(figure => figure.Value) : double.NaN;
            counts.TryAdd(rows.Key, new Figure(rows.First().Measure, sum));
        }
    }
}
