namespace ServerlessSim.Data.Layouts;

/// <summary>Where an export gives wide bands as well as their parts, keeps one set that counts nobody twice.</summary>
internal static class FinestBands
{
    /// <summary>The standard population's last band. A published 85+ serves better than its parts.</summary>
    private const int LastStandardAge = 85;

    public static void Keep(Table table)
    {
        var dropped = new HashSet<Cell>();
        foreach (var series in table.Figures.Where(figure => !figure.Age.IsOverall).GroupBy(figure => figure.Cell with { Age = Band.All }))
        {
            Band[] bands = [.. series.Select(figure => figure.Age).Distinct().OrderBy(band => band.Last).ThenBy(band => band.First)];
            dropped.UnionWith(bands.Except(Choose(bands)).Select(band => series.Key with { Age = band }));
        }

        foreach (var cell in dropped)
        {
            table.Skip("age bands that overlap those that were kept", cell.Age.ToString());
        }

        table.Figures.RemoveAll(figure => dropped.Contains(figure.Cell));
    }

    /// <summary>The set that covers most ages, and of those the finest: weighted interval scheduling.</summary>
    /// <param name="bands">In the order of their last ages.</param>
    private static Band[] Choose(Band[] bands)
    {
        if (!bands.Zip(bands.Skip(1)).Any(pair => pair.First.Overlaps(pair.Second)))
        {
            return bands;
        }

        var best = new List<(int Score, Band[] Bands)> { (0, []) };
        foreach (var band in bands)
        {
            var before = best[bands.Count(other => other.Last < band.First)];
            var score = before.Score + (1000 * band.Width) + (band == Band.From(LastStandardAge) ? 100 : 1);
            best.Add(score > best[^1].Score ? (score, [.. before.Bands, band]) : best[^1]);
        }

        return best[^1].Bands;
    }
}
