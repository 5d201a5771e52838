using ServerlessSim.Models.Results;
using ServerlessSim.Pipeline.Api;
using ServerlessSim.Pipeline.Runs;

namespace ServerlessSim.Cli.Printing;

/// <summary>Standing scenarios for a person at a terminal.</summary>
internal static class StandingPrinter
{
    private const int MostFailuresNamed = 5;

    /// <summary>Each scenario's main finding and figures, then the failures.</summary>
    public static void Headlines(IReadOnlyList<StandingView> all, Terminal terminal)
    {
        foreach (var standing in all)
        {
            if (standing is { Summary: { } summary, Headlines: { } headlines, Findings: { } findings })
            {
                terminal.Section($"{standing.Name} (run {standing.Id})", [.. findings.Take(1)]);
                var shown = headlines.Where(headline => summary.ContainsKey(headline.Key));
                terminal.Columns([.. shown.Select(headline => new[] { headline.Label, Rounding.Of(headline, summary) })]);
            }
        }

        terminal.Say("\nEach result has warnings, assumptions and sources. Read them before you quote it: on the page, or with `run NAME`.");
        Failures(all, terminal);
    }

    /// <summary>Says which scenarios could not be brought up to date, each reason once.</summary>
    public static void Failures(IEnumerable<StandingView> all, Terminal terminal)
    {
        static string Reason(RunError error) => error.Problems.Count > 0 ? string.Join("\n  ", error.Problems) : error.Message;

        foreach (var same in all.Where(standing => standing.State == StandingState.Failed).GroupBy(standing => Reason(standing.Pending!.Error!)))
        {
            var more = same.Count() > MostFailuresNamed ? $" and {same.Count() - MostFailuresNamed} more" : "";
            var names = string.Join(", ", same.Take(MostFailuresNamed).Select(standing => standing.Name)) + more;
            terminal.Tell($"\nNot brought up to date, with any earlier result left as it was: {names}\n  {same.Key}");
        }
    }
}
