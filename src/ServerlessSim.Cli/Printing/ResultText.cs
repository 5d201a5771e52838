using ServerlessSim.Models.Results;
using ServerlessSim.Reports;

namespace ServerlessSim.Cli.Printing;

/// <summary>A result for a person at a terminal.</summary>
internal static class ResultText
{
    public static void Print(Result result, Terminal terminal)
    {
        terminal.Say($"{Titles.Of(result)} (run {result.Id})");
        terminal.Section(null, result.Findings);
        var headlines = result.SummaryHeadlines;
        terminal.Columns([.. headlines.Select(headline => new[] { headline.Label, Rounding.Of(headline, result.Summary) })]);
        if (result.Scenario.ContainsKey("sweep"))
        {
            terminal.Say();
            ResultsCsv.Write(result.Series!(), terminal.Out);
        }

        terminal.Section("Uncertainty", [result.Uncertainty]);
        terminal.Section("Warnings", result.Warnings);
        terminal.Section("Assumptions", result.Assumptions);
        terminal.Section("Sources", [string.Join(", ", result.Sources.Select(Titles.Of).Distinct())]);
        terminal.Say($"  --json and --out give the citations, and each of the {result.Gaps.Count} gaps in the figures that were filled.");
    }
}
