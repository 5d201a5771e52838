namespace ServerlessSim.Models.Figures.Layers;

/// <summary>
/// Where age bands differ, the later file sets the level, and earlier, finer figures keep their pattern inside its
/// bands.
/// </summary>
internal static class BandLayering
{
    /// <summary>Both lists are of one slice and sex.</summary>
    public static IEnumerable<Figure> Lay(List<Figure> earlier, List<Figure> later, Levels levels)
    {
        if (earlier.Count == 0 || later.Count == 0)
        {
            return earlier.Concat(later);
        }

        // A count of 20+ is not a count of all ages, but a risk for 18+ is the same thing as a risk for all.
        var totals = earlier.Where(figure => figure.Age.IsOverall
            && !later.Exists(other => other.Age == figure.Age || (other.Age.IsOverall && !levels.Measure.IsCount)));
        var earlierBands = earlier.FindAll(figure => !figure.Age.IsOverall);
        var laterBands = later.FindAll(figure => !figure.Age.IsOverall);
        return totals
            .Concat(later.Where(figure => figure.Age.IsOverall))
            .Concat(laterBands)
            .Select(figure => figure.Age.IsOverall ? [figure] : Refine(figure, earlierBands, levels))
            .SelectMany(figures => figures)
            .Concat(earlierBands.SelectMany(figure => Remainder(figure, earlierBands, laterBands, levels)))
            .OrderBy(figure => figure.Derivation is not null).ThenByDescending(figure => figure.Layer)
            .DistinctBy(figure => figure.Age);
    }

    /// <summary>Percents and risks are looked up by age, never summed, so a band can stand beside its parts.</summary>
    private static bool MayOverlap(Measure measure) =>
        measure.Kind is MeasureKind.Survey or MeasureKind.Percent or MeasureKind.Risk;

    private static List<Figure> Refine(Figure later, List<Figure> earlier, Levels levels)
    {
        var parts = earlier
            .Where(figure => figure.Age.Overlaps(later.Age) && !figure.Age.Contains(later.Age))
            .Select(figure => levels.Cut(figure, Shared(figure, later)))
            .ToList();
        if (parts.Count < 2 || levels.Over(later.Age, parts) is not (> 0 and var level)
            || parts.Exists(part => part.Value * later.Value / level > levels.Measure.Maximum))
        {
            return [later];
        }

        var scaled = parts.ConvertAll(part => Levels.Derive(
            part,
            part.Value * later.Value / level,
            later,
            $"{later.File} sets the level of {later.Measure}; inside its age bands the "
            + $"pattern is that of {part.File}."));
        return MayOverlap(levels.Measure) ? [later, .. scaled] : scaled;
    }

    /// <summary>What is left of an earlier band outside the later ones.</summary>
    private static IEnumerable<Figure> Remainder(
        Figure earlier, List<Figure> earlierBands, List<Figure> later, Levels levels)
    {
        var covering = later.FindAll(figure => figure.Age.Overlaps(earlier.Age));
        var free = earlier.Age.Each().Where(age => !covering.Exists(figure => figure.Age.Contains(age))).ToList();
        if (free.Count == 0)
        {
            return [];
        }

        if (free.Count == earlier.Age.Width || MayOverlap(levels.Measure))
        {
            return [earlier];
        }

        var rest = WholeRange.Runs(free).Select(run => levels.Cut(earlier, new Band(run.First, run.Last))).ToList();

        // A later band that holds a whole earlier one sets a new level, and says nothing of how this one is split.
        var parts = covering
            .SelectMany(figure => earlierBands.Exists(band => figure.Age.Contains(band.Age))
                ? [levels.Cut(earlier, Shared(earlier, figure))]
                : Refine(figure, earlierBands, levels)
                    .Where(part => part.Age.Overlaps(earlier.Age))
                    .Select(part => levels.Cut(part, Shared(earlier, part))))
            .ToList();
        var factor = levels.Measure.BandsMustNotOverlap && levels.Over(earlier.Age, parts) is null
            ? FactorKeepingTotal(earlier, parts, rest, levels)
            : null;
        var how = factor is null ? "the rest of the band keeps its share" : "the rest of the band makes up its total";
        return rest.Select(figure => figure with
        {
            Value = figure.Value * (factor ?? 1),
            Lower = null,
            Upper = null,
            Derivation = $"{covering[0].File} covers part of an age band of {earlier.Measure} in {earlier.File}; {how}.",
        });
    }

    /// <summary>
    /// What the rest of a band must be multiplied by; null if nothing will do, as when its parts already pass its
    /// total.
    /// </summary>
    private static double? FactorKeepingTotal(Figure whole, List<Figure> parts, List<Figure> rest, Levels levels)
    {
        double Contribution(List<Figure> figures) => levels.Measure.IsCount
            ? figures.Sum(figure => figure.Value)
            : levels.MeanOver(whole, age => figures.Find(figure => figure.Age.Contains(age))?.Value ?? 0);

        var factor = (whole.Value - Contribution(parts)) / Contribution(rest);
        return factor > 0 && rest.TrueForAll(figure => figure.Value * factor <= levels.Measure.Maximum) ? factor : null;
    }

    private static Band Shared(Figure one, Figure other) =>
        new(Math.Max(one.Age.First, other.Age.First), Math.Min(one.Age.Last, other.Age.Last));
}
