using System.Net;
using System.Text.Json.Nodes;
using ServerlessSim.Models.Scenarios;
using ServerlessSim.Pipeline.Inputs;
using ServerlessSim.Pipeline.Runs;
using ServerlessSim.Pipeline.Standing;

namespace ServerlessSim.Pipeline.Api;

/// <summary>Answers about the standing scenarios.</summary>
internal sealed class StandingQueries(
    StandingBoard board, RunBook book, RunQueries runs, Snapshots snapshots, Comparisons comparisons, Attribution attribution)
{
    public async Task<IReadOnlyList<StandingView>> ListAsync() => await Task.WhenAll((await board.ListAsync()).Select(ViewAsync));

    /// <summary>The latest run in full, with what changed since the one before.</summary>
    /// <exception cref="RefusalException">There is no such scenario, or none of its runs has succeeded.</exception>
    public async Task<ReadOnlyMemory<byte>> LatestAsync(string name)
    {
        var row = await board.FindAsync(name) ?? throw new RefusalException(HttpStatusCode.NotFound, await DescribeUnknownAsync(name));
        var view = await ViewAsync(row);
        if (row.Latest is null)
        {
            throw new RefusalException(
                HttpStatusCode.NotFound,
                $"No run of \"{name}\" has succeeded yet. {view.Pending?.Error?.Message ?? "The first is under way: ask again shortly."}");
        }

        if (row.Previous is not null)
        {
            var changes = await comparisons.OfAsync(row.Previous.RunId, row.Latest.RunId);
            view = view with { Changes = changes, MovedBy = await attribution.OfAsync(row.Previous, row.Latest, changes) };
        }

        return await runs.DocumentAsync(await book.GetAsync(row.Latest.RunId), view);
    }

    private async Task<string> DescribeUnknownAsync(string name)
    {
        var names = (await board.ListAsync()).Select(row => row.Name).Union(Scenario.BuiltIn.Select(scenario => scenario.Name!)).ToList();
        return names.Contains(name)
            ? $"No run of \"{name}\" has succeeded yet. The first refresh is under way: ask again shortly."
            : $"There is no standing scenario of this name. {Spelling.Suggestion(name[..Math.Min(name.Length, 200)], names)}"
                + "GET /api/latest lists them.";
    }

    private async Task<StandingView> ViewAsync(StandingRecord row)
    {
        var pending = row.IsCurrent ? null : await runs.ViewAsync(await book.GetAsync(row.Wanted));
        var state = pending is null ? StandingState.Current : pending.Status == RunStatus.Failed ? StandingState.Failed : StandingState.Refreshing;
        var definition = row.File?.Scenario is { } hash
            ? await snapshots.ScenarioAsync(hash)
            : Scenario.BuiltIn.FirstOrDefault(given => given.Name == row.Name)?.ToJson();
        var digest = row.Latest?.Digest;
        return new StandingView(row.Name, row.Model, state)
        {
            File = row.File?.Name,
            Definition = definition is null ? null : JsonNode.Parse(definition),
            Id = row.Latest?.RunId,
            PreviousId = row.Previous?.RunId,
            ChangedAt = row.Latest?.Since,
            Generation = row.Latest?.Generation,
            Summary = digest?.Summary,
            Headlines = digest?.Headlines,
            Findings = digest?.Findings,
            Vintages = digest?.Vintages,
            Moved = row.Previous is null ? [] : digest!.MovedSince(row.Previous.Digest),
            Pending = pending,
        };
    }
}
