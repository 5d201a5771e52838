namespace ServerlessSim.Data.Layouts.LifeTables;

/// <summary>
/// Knows a life table whose probabilities span several years of age, which would pass for yearly ones five times too
/// large.
/// </summary>
internal static class Abridged
{
    private const int ShortestStep = 4;

    /// <summary>What shows that a table with these ages is abridged; null if nothing does.</summary>
    /// <param name="saysYearly">Whether a heading says that each probability is for one year, so that the ages may be a selection.</param>
    public static string? Evidence(HashSet<Band> ages, bool saysYearly = false)
    {
        if (ages.Where(age => age is { Width: > 1, IsOpen: false }).Select(age => age.ToString()).FirstOrDefault() is { } wide)
        {
            return wide;
        }

        int[] starts = [.. ages.Select(age => age.First).Order()];
        var longSteps = starts.Zip(starts.Skip(1)).Where(pair => pair.Second - pair.First is ShortestStep or 5 or 10)
            .ToList();
        return !saysYearly && 2 * longSteps.Count >= starts.Length - 1 && longSteps is [var step, ..]
            ? $"age {step.First}, then {step.Second}"
            : null;
    }

    public static void Refuse(Table table, string evidence)
    {
        table.Figures.Clear();
        table.Skip("rows of an abridged life table, whose probabilities span several years of age", evidence);
    }
}
