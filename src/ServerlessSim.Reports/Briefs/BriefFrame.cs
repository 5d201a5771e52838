using System.Globalization;
using ServerlessSim.Models.Results;
using ServerlessSim.Models.Scenarios;
using ServerlessSim.Reports.Html;

namespace ServerlessSim.Reports.Briefs;

/// <summary>What a brief and an index share: the date above, the policies, and the release and the citation below.</summary>
internal static class BriefFrame
{
    private const int MostPolicies = 5;

    public static Markup Header(string kind, Result result, DateOnly date) => $"""
        <header>
        <span><b>{kind}</b> {Json.Text(result.Scenario[CommonFields.Name.Name])}</span>
        <time>{date.ToString("MMMM d, yyyy", CultureInfo.InvariantCulture)}</time>
        </header>
        """;

    public static Markup Policies(Result result)
    {
        var lines = Lines(result, "policies", "From").Concat(Lines(result, "against", "Or else, from")).ToList();
        var more = lines.Count > MostPolicies ? lines.Count - MostPolicies + 1 : 0;
        var rest = more == 0 ? Markup.Empty : Markup.Of($"<li>And {more} more, which the full report lists.</li>");
        return lines.Count == 0 ? Markup.Empty : Markup.Of($"<section><h2>The policies</h2><ul>{lines.SkipLast(more)}{rest}</ul></section>");
    }

    public static Markup Footer(Result result) => $"""
        <footer>
        <p>Estimates by ServerlessSim, an open-source model of smoking in the United States. Brief made by release {Citation.Release}.
        The run's full report has the method, the sources and every caution.</p>
        <p><b>Cite as:</b> {Citation.Of(result)}</p>
        </footer>
        """;

    private static IEnumerable<Markup> Lines(Result result, string arm, string opening) => PolicyWords.In(result, arm)
        .Select(policy => Markup.Of($"<li><b>{opening} {policy["start"]?.ToString()}.</b> {PolicyWords.Sentences(policy)}</li>"));
}
