using ServerlessSim.Cli.Api;
using ServerlessSim.Pipeline.Api;
using ServerlessSim.Pipeline.Inputs;

namespace ServerlessSim.Cli.Printing;

/// <summary>What a drop did, for a person at a terminal.</summary>
internal static class DropText
{
    /// <summary>For each file and scenario. A model lists its main headlines first.</summary>
    private const int MostSentences = 5;

    public static void Files(IEnumerable<InputView> files, Terminal terminal)
    {
        foreach (var file in files)
        {
            if (file.Status == InputStatus.Rejected)
            {
                terminal.Tell(string.Join("\n  ", [$"{file.Name} was refused:", .. file.Problems.Select(problem => $"{problem}"), .. file.Warnings]));
                continue;
            }

            terminal.Say($"{file.Name} was accepted: {file.Layout}{(file.Scenario is null ? "" : $" \"{file.Scenario}\"")}");
            foreach (var line in file.Covers.Concat(file.Skipped.Select(skipped => $"Skipped: {skipped}")).Concat(file.Warnings))
            {
                terminal.Say($"  - {line}");
            }
        }
    }

    /// <summary>Says which file moved which headline of the scenarios that have a new latest run.</summary>
    public static async Task ChangesAsync(IReadOnlyList<StandingView> changed, ApiClient api, Terminal terminal, CancellationToken cancellation)
    {
        foreach (var standing in changed)
        {
            var latest = await api.LatestAsync(standing.Name, cancellation);
            var byFile = latest.MovedBy is [_, ..] effects
                ? effects.Select(effect => effect.Sentences)
                : [latest.Changes?.Sentences ?? latest.Findings ?? []];
            terminal.Section($"{latest.Name} (run {latest.Id})", [.. byFile.SelectMany(sentences => sentences.Take(MostSentences))]);
            if (latest.PreviousId is not null && byFile.Any(sentences => sentences.Count > MostSentences))
            {
                terminal.Say($"  For the rest: compare {latest.PreviousId} {latest.Id}");
            }
        }

        if (changed.Count == 0)
        {
            terminal.Say("\nNo standing result changed.");
        }
    }
}
