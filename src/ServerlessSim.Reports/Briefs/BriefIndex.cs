using ServerlessSim.Models.Results;
using ServerlessSim.Models.Scenarios;
using ServerlessSim.Reports.Html;

namespace ServerlessSim.Reports.Briefs;

/// <summary>The front page of a folder of briefs.</summary>
internal static class BriefIndex
{
    public const string FileName = "index.html";

    public static string FileOf(Result result) => $"{Titles.PlaceOf(result).Code.ToLowerInvariant()}.html";

    public static string Render(Result sweep, DateOnly date, IReadOnlyList<Result> places)
    {
        var title = PolicyWords.Title(sweep, "each state");
        return Document.Of(title, "brief.css", $"""
            <main>
            {BriefFrame.Header("Policy briefs", sweep, date)}
            <h1>{title}</h1>
            <p class="finding">Choose a place for its one-page brief, which gives the caveats and any limits. Each starts from its own
            smoking, prices and laws. Deaths are counted to {Json.Show(sweep.Scenario["to"])}. {PolicyWords.Evidence(sweep)}</p>
            {BriefFrame.Policies(sweep)}
            <section>{new PlaceTable(places).AsIndex()}</section>
            {BriefFrame.Footer(sweep)}
            </main>
            """);
    }
}
