using System.Net;
using System.Text.RegularExpressions;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Results;
using ServerlessSim.Models.Running;
using ServerlessSim.Models.Sweeps;
using ServerlessSim.Reports.Html;

namespace ServerlessSim.Reports.Briefs;

/// <summary>Lays out one brief. Every part has a limit, so that the whole stays on one sheet.</summary>
internal static partial class BriefPage
{
    private const int MostFindingLetters = 560;
    private const int PlannedYears = 10;

    /// <summary>The charts that say most about policies, the best first.</summary>
    private static readonly string[] BestCharts = ["deaths-avoided-by-evidence", "fewer-smokers", "deaths-avoided", "cumulative-deaths"];

    public static string Render(Result result, DateOnly date, IReadOnlyList<Result> neighbours, bool isInFolder = false)
    {
        var isSweep = result.Scenario[SweepField.Instance.Name] is not null;
        var isOverPlaces = isSweep && new Grids(result.Scenario).Paths is ["location"];
        var isOnePackage = isOverPlaces || (!isSweep && result.Scenario["location"] is not null);
        var place = Titles.PlaceOf(result);
        var title = isOnePackage
            ? PolicyWords.Title(result, isOverPlaces ? "each state" : InSentence(place))
            : ModelRegistry.Get(result.Model).Title;
        var figures = KeyFigure.Leading(result);
        var finding = Words.Cut(result.Findings.Count > 0 ? result.Findings[0] : "", MostFindingLetters);
        var caveats = Caveats.Of(result, [.. (isSweep ? result.Headlines : figures.Select(each => each.Headline)).Select(each => each.Key)]);
        Markup sheet = $"""
            {BriefFrame.Header("Policy brief", result, date)}
            <h1>{title}</h1>
            <p class="finding">{finding}</p>
            {Numbers(figures, result)}
            <div class="pair">{Context(result, isOnePackage)}{Picture(result)}</div>
            {(isOverPlaces ? PlaceList.Of(result) : Around(result, place, neighbours))}
            <section><h2>Before you quote it</h2><ul class="caveats">{caveats.Select(text => Markup.Of($"<li>{text}</li>"))}</ul></section>
            {BriefFrame.Footer(result)}
            """;
        return Document.Of(title, "brief.css", $"""
            {(isInFolder ? Markup.Of($"""<nav><a href="{BriefIndex.FileName}">All places</a></nav>""") : Markup.Empty)}
            <main class="sheet" style="--printed-type:{PointsFor(sheet)}pt">
            {sheet}
            </main>
            """);
    }

    /// <summary>The more words, the smaller the printed type. The steps leave a few lines to spare on Letter, the shorter paper.</summary>
    private static double PointsFor(Markup sheet) => WebUtility.HtmlDecode(TagsAndSpaces().Replace(sheet.ToString(), " ")).Length switch
    {
        <= 2500 => 9.4,
        <= 2950 => 8.6,
        <= 3450 => 8,
        _ => 7.4,
    };

    [GeneratedRegex(@"(<[^>]*>|\s)+")]
    private static partial Regex TagsAndSpaces();

    private static string InSentence(Place place) => place.Code is Place.Nation or "DC" ? $"the {place.Name}" : place.Name;

    private static Markup Numbers(List<KeyFigure> figures, Result result)
    {
        const string Limits = "95% limits ";

        var isObserved = PolicyWords.IsOnObserved(result);
        var prefix = isObserved ? "experts_" : "observed_";
        var label = $"On {PolicyWords.NameOfEvidence(!isObserved)}";
        Markup OtherSet(Headline headline) => !result.Summary.ContainsKey(prefix + headline.Key) ? Markup.Empty : Markup.Of($"""
            <dd class="small other-set">{label}: <b>{KeyFigure.Of(headline with { Key = prefix + headline.Key }, result.Summary).Value}</b></dd>
            """);
        Markup One(KeyFigure figure) => $"""
            <div data-headline="{figure.Headline.Key}"><dt>{figure.Headline.Label}{RateUnit(figure.Headline)}</dt>
            <dd class="value{(figure.Value.Any(char.IsDigit) ? "" : " words")}">{figure.Value}</dd>
            <dd class="small">{figure.Spread.Replace(Limits, "", StringComparison.Ordinal)}</dd>{OtherSet(figure.Headline)}</div>
            """;

        var key = figures.Exists(figure => figure.Spread.StartsWith(Limits, StringComparison.Ordinal))
            ? "Under each estimate are its 95% limits: the range that holds 95 in 100 of the model's trials."
            : "These are central estimates. This run has no 95% limits, and the truth may lie well to either side.";
        var basis = figures.Exists(figure => result.Summary.ContainsKey(prefix + figure.Headline.Key))
            ? $"The large figures rest on {PolicyWords.NameOfEvidence(isObserved)} of a ban. "
            : "";
        return figures.Count == 0
            ? Markup.Empty
            : Markup.Of($"""<dl class="numbers">{figures.Select(One)}</dl><p class="small">{basis}{key}</p>""");
    }

    private static string RateUnit(Headline headline) => headline.Unit.StartsWith("per ", StringComparison.Ordinal) ? $", {headline.Unit}" : "";

    /// <summary>The policies, or where there are none to list, the next findings. A sweep's rows may each have other policies.</summary>
    private static Markup Context(Result result, bool isOnePackage)
    {
        if (isOnePackage && PolicyWords.In(result).Count + PolicyWords.In(result, "against").Count > 0)
        {
            return BriefFrame.Policies(result);
        }

        var findings = result.Findings.Skip(1).Take(2).Select(text => Markup.Of($"<li>{Words.Cut(text, MostFindingLetters)}</li>")).ToList();
        return findings.Count == 0 ? Markup.Empty : Markup.Of($"<section><h2>Also found</h2><ul>{findings}</ul></section>");
    }

    private static Markup Picture(Result result)
    {
        var drawable = result.Charts.Where(chart => chart.Lines.Any(line => line.Points.Count > 0)).ToList();
        var best = BestCharts.SelectMany(id => drawable.Where(chart => chart.Id == id)).Concat(drawable).FirstOrDefault();
        return best is null ? Markup.Empty : Markup.Of($"""
            <section class="picture"><h2>{best.Title}{(best.Facet is null ? "" : $": {best.Facet}")}</h2>
            <p class="small">{Titles.OfUnit(best.Unit)}. {(ReportFigures.KeyTo(best) is { Length: > 0 } key ? key : "Central estimates.")}</p>
            <div>{LineChart.Draw(NearYears(best), ChartFrame.Brief)}</div></section>
            """);
    }

    /// <summary>
    /// It sets out just before anything happens. Fewer smokers end after ten years, which people plan for: later the gain shrinks only
    /// because smoking is dying out anyway.
    /// </summary>
    private static Chart NearYears(Chart chart)
    {
        var start = chart.Lines.SelectMany(line => line.Points).Where(point => point.Y != 0).Min(point => (double?)point.X);
        var end = chart.Id == "fewer-smokers" ? start + PlannedYears : double.MaxValue;
        Line Cut(Line line) => line with { Points = [.. line.Points.Where(point => point.X >= start - 1 && point.X < end)] };
        return start is null || chart.XLabel != "Year" ? chart : chart with { Lines = [.. chart.Lines.Select(Cut)] };
    }

    private static Markup Around(Result result, Place place, IReadOnlyList<Result> neighbours) =>
        neighbours.Count == 0 || PolicyWords.In(result).Count == 0 ? Markup.Empty : Markup.Of($"""
            <section><h2>The same policies in {Neighbours.NameFor(place)}</h2>
            {new PlaceTable([result, .. neighbours]).WithNeighbours()}
            <p class="small">Central estimates to two digits, each for that place acting alone, from its own smoking, prices and laws.
            {PolicyWords.Evidence(result)}</p></section>
            """);
}
