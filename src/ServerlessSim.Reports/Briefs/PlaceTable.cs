using ServerlessSim.Models.Results;
using ServerlessSim.Models.Scenarios;
using ServerlessSim.Reports.Html;
using static System.FormattableString;

namespace ServerlessSim.Reports.Briefs;

/// <summary>The same policies in several places, a row each.</summary>
internal sealed class PlaceTable(IReadOnlyList<Result> results)
{
    private const string Rate = "deaths_avoided_per_100k_adults";

    private static readonly Column[] Columns =
    [
        new("Adults who smoke", result => Json.Number(result.Scenario["smokingPct"]) is { } share ? Invariant($"{share:F1}%") : null),
        new("Price of a pack, before", result => PriceIn(result) is { } price ? Invariant($"${price:F2}") : null),
        Figure("Fewer smokers after five years", "fewer_smokers_year_5"),
        Figure("Change in revenue, first year", "revenue_change_usd_year_1"),
        Figure("Deaths avoided", "deaths_avoided"),
        Figure("Deaths avoided per 100,000 adults", Rate),
    ];

    /// <summary>The first place stands out, above the others.</summary>
    public Markup WithNeighbours() => Draw([results[0], .. ByName(results.Skip(1))], isIndex: false);

    /// <summary>Each place links to its brief, and has a bar.</summary>
    public Markup AsIndex() => Draw([.. ByName(results)], isIndex: true);

    private static IEnumerable<Result> ByName(IEnumerable<Result> places) =>
        places.OrderBy(result => Titles.PlaceOf(result).Name, StringComparer.Ordinal);

    private static double? PriceIn(Result result) =>
        PolicyWords.In(result).Select(policy => Json.Number(policy["packPrice"])).FirstOrDefault(price => price is not null);

    private static Column Figure(string title, string key) => new(title, result => KeyFigure.Rough(result, key));

    private Markup Draw(List<Result> rows, bool isIndex)
    {
        var columns = Columns.Where(column => rows.Exists(result => column.Cell(result) is not null)).ToList();
        var titles = columns.Select(column => Markup.Of($"""<th scope="col" class="number">{column.Title}</th>"""));
        Markup Row(Result result, int index)
        {
            var name = Titles.PlaceOf(result).Name;
            var cells = columns.Select(column => Markup.Of($"""<td class="number">{column.Cell(result) ?? "not known"}</td>"""));
            return isIndex
                ? Markup.Of($"""<tr><th scope="row"><a href="{BriefIndex.FileOf(result)}">{name}</a></th>{cells}{Bar(result)}</tr>""")
                : Markup.Of($"""<tr class="{(index == 0 ? "own" : "")}"><th scope="row">{name}</th>{cells}</tr>""");
        }

        return Document.Scrolling("The figures by place", $"""
            <table class="{(isIndex ? "index" : "")}">
            <thead><tr><th scope="col">Place</th>{titles}{(isIndex ? Markup.Of($"""<td class="bar"></td>""") : Markup.Empty)}</tr></thead>
            <tbody>{rows.Select(Row)}</tbody>
            </table>
            """);
    }

    private Markup Bar(Result result)
    {
        static double RateOf(Result each) => Math.Max(0, each.Summary.GetValueOrDefault(Rate) ?? 0);
        var most = results.Max(RateOf);
        return $"""<td class="bar"><span style="width:{(most > 0 ? 100 * RateOf(result) / most : 0)}%"></span></td>""";
    }

    private sealed record Column(string Title, Func<Result, string?> Cell);
}
