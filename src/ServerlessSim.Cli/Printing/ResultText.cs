using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Results;
using ServerlessSim.Reports;

namespace ServerlessSim.Cli.Printing;

/// <summary>A result for a person at a terminal.</summary>
internal static class ResultText
{
    /// <summary>More would not fit a line.</summary>
    private const int MostPlacesAbreast = 4;

    /// <summary>A sweep's table is CSV.</summary>
    public static void Print(Result result, Terminal terminal) => Print(result, terminal, table =>
    {
        terminal.Say();
        ResultsCsv.Write(table, terminal.Out);
    });

    /// <summary>For a result that is no sweep, or one over places alone: a few places stand side by side, and many one on each line.</summary>
    public static void PrintByPlace(Result result, Terminal terminal) => Print(result, terminal, table =>
    {
        var headlines = result.Headlines.Where(headline => table.Columns.Contains(headline.Key)).ToList();
        var names = table.Rows.Select(row => Place.Find(row[0].Text!)!.Name).ToList();
        var summaries = table.Rows.Select(row => table.Columns.Zip(row).ToDictionary(cell => cell.First, cell => cell.Second.Number)).ToList();
        if (names.Count <= MostPlacesAbreast)
        {
            terminal.Columns([
                ["", .. names],
                .. headlines.SelectMany(headline => RowsOf(headline, summaries)),
            ]);
            return;
        }

        var shown = headlines.Take(2).ToList();
        terminal.Columns([
            ["", .. shown.Select(headline => headline.Label)],
            .. names.Zip(summaries, string[] (name, summary) => [name, .. shown.Select(headline => Rounding.Of(headline, summary))]),
        ]);
        terminal.Say("  --out writes every figure, and a brief for each place.");
    });

    /// <summary>The limits go on a line of their own, which halves the width.</summary>
    private static IEnumerable<string[]> RowsOf(Headline headline, List<Dictionary<string, double?>> summaries)
    {
        var cells = summaries.Select(summary => Rounding.Of(headline, summary).Split(" (95% limits ")).ToList();
        yield return [headline.Label, .. cells.Select(parts => parts[0])];
        if (cells.Exists(parts => parts.Length > 1))
        {
            yield return ["  95% limits", .. cells.Select(parts => parts.ElementAtOrDefault(1)?.TrimEnd(')') ?? "")];
        }
    }

    private static void Print(Result result, Terminal terminal, Action<Table> printSweep)
    {
        terminal.Say($"{Titles.Of(result)} (run {result.Id})");
        terminal.Section(null, result.Findings);
        var headlines = result.SummaryHeadlines;
        terminal.Columns([.. headlines.Select(headline => new[] { headline.Label, Rounding.Of(headline, result.Summary) })]);
        if (result.Scenario.ContainsKey("sweep"))
        {
            printSweep(result.Series!());
        }

        terminal.Section("Uncertainty", [result.Uncertainty]);
        terminal.Section("Warnings", result.Warnings);
        terminal.Section("Assumptions", result.Assumptions);
        terminal.Section("Sources", [string.Join(", ", result.Sources.Select(Titles.Of).Distinct())]);
        terminal.Say($"  --json and --out give the citations, and each of the {result.Gaps.Count} gaps in the figures that were filled.");
        terminal.Section("Cite as", [Citation.Of(result)]);
    }
}
