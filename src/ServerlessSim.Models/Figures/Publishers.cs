namespace ServerlessSim.Models.Figures;

/// <summary>Tells publishers apart by a figure's source, which a tidy table keeps, so that a replay finds the same series.</summary>
internal static class Publishers
{
    public static readonly Publisher[] Each = [Publisher.Registry, Publisher.IhmeByRace, Publisher.Gbd];

    public static Publisher Of(Figure figure)
    {
        // A run's own table of figures puts the file's name and a bar before the source.
        var source = figure.Source.AsSpan(figure.Source.LastIndexOf('|') + 1);
        return !source.Contains("IHME", StringComparison.Ordinal) ? Publisher.Registry
            : source.Contains("Global Burden", StringComparison.Ordinal) || source.Contains("GBD", StringComparison.Ordinal) ? Publisher.Gbd
            : Publisher.IhmeByRace;
    }

    /// <summary>Lung-cancer deaths replace only those of their own publisher. Every other measure is one series.</summary>
    public static Publisher SeriesOf(Figure figure) => IsKeptApart(figure.Measure) ? Of(figure) : Publisher.Registry;

    /// <summary>The name by which a publisher's table is found. The measure's own name finds the registry's.</summary>
    public static string Table(string measure, Publisher publisher) =>
        publisher == Publisher.Registry || !IsKeptApart(measure) ? measure : $"{measure} {publisher}";

    /// <summary>In a sentence.</summary>
    public static string Label(this Publisher publisher) => publisher switch
    {
        Publisher.Registry => "the death registry",
        Publisher.IhmeByRace => "IHME's estimates by race",
        _ => "IHME's Global Burden of Disease",
    };

    private static bool IsKeptApart(string measure) =>
        measure is Measures.LungDeaths or Measures.LungDeathsPer100k or Measures.LungDeathsAgeAdjustedPer100k;
}
