using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Results;

namespace ServerlessSim.Models.Tests.LungCancer;

/// <summary>
/// A small country in round numbers. Each band has 1,000,000 adults, of whom 200,000 are Black; band i has 10 (i + 1) deaths per 100,000 in 2010,
/// or 12 (i + 1) among Black adults; the standard weights the bands equally. So the standardised rates are 75, 90 and, for other adults, 71.25.
/// </summary>
internal static class MadeUp
{
    public const double AllRate = 75, BlackRate = 90, OtherRate = 71.25;

    public static IReadOnlyList<Band> FiveYearBands { get; } =
        [.. Enumerable.Range(0, 13).Select(index => new Band(20 + (5 * index), 24 + (5 * index))), Band.From(85)];

    public static IReadOnlyList<Figure> Figures { get; } =
    [
        .. ByAge(Measures.StandardPopulation, Group.All, 2000, _ => 100),
        new(Measures.StandardPopulation, 600) { Age = new Band(0, 19), Year = Period.Of(2000) },
        .. ByAge(Measures.Population, Group.All, 2010, _ => 1_000_000),
        .. ByAge(Measures.Population, Group.NhBlack, 2010, _ => 200_000),
        .. Rates(Group.All, 2010, 10),
        .. Rates(Group.NhBlack, 2010, 12),
        new(Measures.RrLungCurrent, 11),
        new(Measures.RrLungFormer, 3),
        .. Surveyed(Measures.CurrentSmokingPct, 2010, 20, 30),
        .. Surveyed(Measures.FormerSmokingPct, 2010, 25, 10),
        .. Surveyed(Measures.ForecastCurrentSmokingPct, 2012, 20, 30),
        .. Surveyed(Measures.ForecastCurrentSmokingPct, 2014, 5, 7.5),
        .. Surveyed(Measures.ForecastFormerSmokingPct, 2012, 25, 10),
        .. Surveyed(Measures.BanCurrentSmokingPct, 2012, 20, 30),
        .. Surveyed(Measures.BanCurrentSmokingPct, 2014, 3.2, 1.2),
        .. Surveyed(Measures.BanFormerSmokingPct, 2012, 25, 10),
    ];

    public static IEnumerable<Figure> ByAge(string measure, Group group, int year, Func<int, double> valueOfBand) =>
        FiveYearBands.Select((age, band) => new Figure(measure, valueOfBand(band)) { Group = group, Age = age, Year = Period.Of(year) });

    public static IEnumerable<Figure> Rates(Group group, int year, double step) =>
        ByAge(Measures.LungDeathsPer100k, group, year, band => step * (band + 1));

    public static Figure Adjusted(Group group, int year, double rate) =>
        new(Measures.LungDeathsAgeAdjustedPer100k, rate) { Group = group, Year = Period.Of(year) };

    public static Figure[] Surveyed(string measure, int year, double allPct, double blackPct) =>
        [Adults(measure, Group.All, year, allPct), Adults(measure, Group.NhBlack, year, blackPct)];

    public static Figure Adults(string measure, Group group, int year, double pct) =>
        new(measure, pct) { Group = group, Age = Band.From(18), Year = Period.Of(year) };

    /// <summary>The country as <c>base.csv</c>, under files named <c>drop1.csv</c>, <c>drop2.csv</c> and so on.</summary>
    public static FigureSet With(params IEnumerable<Figure>[] drops) => Stack(new FigureLayer("base.csv", Figures), drops);

    public static FigureSet OnStarter(params IEnumerable<Figure>[] drops) => Stack(Data.Starter.Layer, drops);

    /// <param name="fields">More of the scenario, starting with a comma.</param>
    public static Result Run(int to, FigureSet? figures = null, string fields = "") =>
        Runs.Run($$"""{"model": "lung-burden", "from": 2010, "to": {{to}} {{fields}} }""", figures ?? With());

    /// <summary>Levin's fraction with this country's risks, from percents.</summary>
    public static double Levin(double currentPct, double formerPct)
    {
        var meanRisk = ((100 - currentPct - formerPct) + (11 * currentPct) + (3 * formerPct)) / 100;
        return (meanRisk - 1) / meanRisk;
    }

    /// <summary>One series of <c>results.csv</c>, for all adults of a group, by year.</summary>
    public static Dictionary<int, double> Yearly(this Result result, string measure, string world, string group, string column = "value")
    {
        var table = result.Series!();
        var at = table.Columns.Index().ToDictionary(item => item.Item, item => item.Index);
        return table.Rows
            .Where(
                row => (row[at["measure"]].Text, row[at["world"]].Text, row[at["group"]].Text, row[at["age"]].Text) == (measure, world, group, "20+"))
            .ToDictionary(row => (int)row[at["year"]].Number!.Value, row => row[at[column]].Number!.Value);
    }

    /// <summary>The standardised death rate that the model took from the figures.</summary>
    public static double Observed(this Result result, string group, int year) => result.Yearly(Measures.LungDeathsPer100k, "observed", group)[year];

    private static FigureSet Stack(FigureLayer bottom, IEnumerable<Figure>[] drops) =>
        new([bottom, .. drops.Select((drop, index) => new FigureLayer($"drop{index + 1}.csv", drop))]);
}
