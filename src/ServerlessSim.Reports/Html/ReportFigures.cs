using ServerlessSim.Models.Results;

namespace ServerlessSim.Reports.Html;

/// <summary>The report's charts, each with its unit, sources and notes.</summary>
internal static class ReportFigures
{
    /// <summary>Of a larger family the report shows the first, and the page the rest.</summary>
    private const int MostOfAFamily = 4;

    private const int MostSourcesNamed = 2;

    public static List<Chart> Chosen(Result result) =>
        [.. result.Charts.GroupBy(chart => chart.Family ?? chart.Id).SelectMany(family => family.Count() > MostOfAFamily ? family.Take(1) : family)];

    public static Markup Figure(Chart chart, Result result)
    {
        var sources = result.Sources
            .Where(source => chart.Measures.Count == 0 || source.Measures.Intersect(chart.Measures).Any())
            .OrderByDescending(source => source.Figures)
            .Select(source => source.Citation).Distinct().ToList();
        var others = sources.Count > MostSourcesNamed ? "; and others under Sources" : "";
        return $"""
            <figure>
            <p class="title">{chart.Title}{(chart.Facet is null ? "" : $": {chart.Facet}")}</p>
            <p class="small">{Titles.OfUnit(chart.Unit)}</p>
            {Picture(chart)}
            <figcaption>{KeyTo(chart)}Source: estimates of the ServerlessSim model, on data from {string.Join("; ", sources.Take(MostSourcesNamed))}{others}.
            {ReportNotes.About(chart.Id, result)}</figcaption>
            </figure>

            """;
    }

    /// <summary>How to read its bands or bars, if it has any.</summary>
    public static string KeyTo(Chart chart) =>
        chart.Lines.Any(line => line.Style != LineStyle.Dots && line.Points.Any(point => point.Lower is not null))
            ? "Shading shows the 95% limits. "
            : chart.Bars.Count > 0 ? "Each bar ends at the input's value named beside it. " : "";

    /// <summary>Lines are drawn twice, since a wide chart that shrinks to a phone cannot be read.</summary>
    private static Markup Picture(Chart chart) => chart.Bars.Count > 0
        ? Document.Scrolling(chart.Title, TornadoChart.Draw(chart))
        : Markup.Of($"""
            <div class="off-phones">{LineChart.Draw(chart, ChartFrame.Report)}</div>
            <div class="on-phones">{LineChart.Draw(chart, ChartFrame.Phone)}</div>
            """);
}
