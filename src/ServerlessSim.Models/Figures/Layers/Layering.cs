namespace ServerlessSim.Models.Figures.Layers;

/// <summary>Lays files on one another, so that a later figure replaces an earlier one for the same thing.</summary>
internal static class Layering
{
    public static IReadOnlyList<Figure> Stack(IReadOnlyList<FigureLayer> layers)
    {
        // Every projection lies under every estimate, so that none can replace one.
        var slices = new Dictionary<Cell, List<Figure>>();
        for (var height = 0; height < 2 * layers.Count; height++)
        {
            var layer = layers[height % layers.Count];
            foreach (var figure in layer.Figures)
            {
                if (figure.IsProjection == (height < layers.Count))
                {
                    slices.TryAdd(SliceOf(figure), []);
                    slices[SliceOf(figure)].Add(figure with { File = layer.Name, Layer = height });
                }
            }
        }

        foreach (var slice in slices.Values)
        {
            ReadAllAgesAsAdults(slice);
        }

        KeepLaterForm(slices, Measures.FormerSmokingPct, Measures.QuitRatioPct);
        KeepLaterForm(slices, Measures.QuitRatioPct, Measures.FormerSmokingPct);

        // People come first, since they weight the rates. They are counts, which need no weights themselves.
        var people =
            slices.Where(slice => slice.Key.Measure == Measures.Population).SelectMany(slice => Flatten(slice.Value, new PeopleWeights([]))).ToList();
        var weights = new PeopleWeights(people);
        List<Figure> figures =
            [.. people, .. slices.Where(slice => slice.Key.Measure != Measures.Population).SelectMany(slice => Flatten(slice.Value, weights))];
        figures.Sort(Cell.Compare);
        return figures.AsReadOnly();
    }

    /// <summary>A slice holds the figures that can describe the same people: they differ only in sex and age.</summary>
    private static Cell SliceOf(Figure figure) => figure.Cell with { Sex = Sex.Both, Age = Band.All };

    private static List<Figure> Flatten(List<Figure> slice, PeopleWeights weights)
    {
        if (slice.Count == 0)
        {
            return slice;
        }

        var levels = new Levels(slice[0], weights);
        var figures = slice[0].Layer == slice[^1].Layer
            ? slice
            : slice.GroupBy(figure => figure.Layer).Select(layer => layer.ToList()).Aggregate((earlier, later) => Lay(earlier, later, levels));
        return SexLayering.WithPooledSexes(figures, levels);
    }

    private static List<Figure> Lay(List<Figure> earlier, List<Figure> later, Levels levels)
    {
        var laid = Enum.GetValues<Sex>()
            .SelectMany(sex => BandLayering.Lay(earlier.FindAll(figure => figure.Sex == sex), later.FindAll(figure => figure.Sex == sex), levels))
            .ToList();
        return SexLayering.Reconcile(laid, earlier, later, levels);
    }

    /// <summary>Smoking is surveyed among adults, so a figure with no age is the same thing as one for 18+.</summary>
    private static void ReadAllAgesAsAdults(List<Figure> slice)
    {
        if (slice[0].Measure is not Measures.QuitRatioPct && !slice[0].Measure.EndsWith("_smoking_pct", StringComparison.Ordinal))
        {
            return;
        }

        for (var index = 0; index < slice.Count; index++)
        {
            var figure = slice[index];
            if (figure.Age == Band.All && !slice.Exists(other => other.Age == Band.Adults && other.Sex == figure.Sex && other.Layer == figure.Layer))
            {
                slice[index] =
                    figure with { Age = Band.Adults, Derivation = $"{figure.File}: {figure.Measure} with no age is taken as that of adults, 18+." };
            }
        }
    }

    /// <summary>Removes figures of one form where a later file gives the same thing in the other.</summary>
    private static void KeepLaterForm(Dictionary<Cell, List<Figure>> slices, string form, string otherForm)
    {
        foreach (var (key, slice) in slices)
        {
            if (key.Measure == form && slices.TryGetValue(key with { Measure = otherForm }, out var others))
            {
                slice.RemoveAll(figure => others.Exists(other =>
                    other.Layer > figure.Layer && other.Age == figure.Age && (other.Sex == figure.Sex || other.Sex == Sex.Both)));
            }
        }
    }
}
