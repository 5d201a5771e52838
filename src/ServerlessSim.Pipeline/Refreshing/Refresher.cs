using Azure;
using Microsoft.Extensions.Logging;
using ServerlessSim.Models.Running;
using ServerlessSim.Models.Scenarios;
using ServerlessSim.Pipeline.Inputs;
using ServerlessSim.Pipeline.Runs;
using ServerlessSim.Pipeline.Standing;

namespace ServerlessSim.Pipeline.Refreshing;

/// <summary>
/// One refresh: reads the new files, puts them in force and claims the runs that they call for. One that is cut short is done again.
/// </summary>
internal sealed class Refresher(
    Store store, InputReader reader, Snapshots snapshots, Plans plans, RunBook book, StandingBoard board, ILogger<Refresher> log)
{
    private readonly Rows<InputRecord> inputs = InputRecord.In(store);

    public async Task RefreshAsync(IReadOnlyList<InputBlob> blobs, IOrchestrations orchestrations, CancellationToken lost)
    {
        var stored = await store.Snapshots.FindAsync(RefreshState.BlobName);
        var last = stored is null ? null : StoredJson.Read<RefreshState>(stored.Content, RefreshState.BlobName);
        var listing = RefreshState.Fingerprint(blobs);
        if (last is { IsComplete: true } && last.Listing == listing)
        {
            return;
        }

        var known = (await inputs.ListAsync()).ToDictionary(file => file.Name);
        if (await ReadAsync(blobs, known, lost) is not { } files)
        {
            return;
        }

        var inForce = files.Select(file => file.InForce).OfType<Snapshot>()
            .OrderBy(file => file.WrittenAt).ThenBy(file => file.Name, StringComparer.Ordinal).ToList();
        var state = last?.Listing == listing ? last : new RefreshState(
            (last?.Generation ?? 0) + 1,
            listing,
            await snapshots.KeepAsync(Manifest.Of(inForce)),
            DateTimeOffset.UtcNow,
            Written: [.. blobs.Where(blob => known.GetValueOrDefault(blob.Name)?.Version != blob.Version).Select(blob => blob.Name)],
            Removed: [.. known.Keys.Except(blobs.Select(blob => blob.Name)).Order(StringComparer.Ordinal)],
            IsComplete: false);
        var version = await SaveAsync(state, stored?.Details.ETag);

        var standing = StandingScenario.InOrder(await DroppedAsync(inForce));
        var uses = new List<(string File, string Scenario)>();
        foreach (var (position, scenario) in standing.Index())
        {
            lost.ThrowIfCancellationRequested();
            var (run, read) = await ClaimAsync(scenario.Scenario, state.Manifest, inForce, orchestrations);
            await board.WantAsync(new StandingRecord(scenario.Name, run.Model, scenario.File, position, state.Generation, run.Id, state.Manifest));
            uses.AddRange(read.Append(scenario.File?.Name).OfType<string>().Distinct().Select(file => (file, scenario.Name)));
        }

        await board.ForgetOlderAsync(state.Generation);
        await RecordAsync(files, uses.ToLookup(use => use.File, use => use.Scenario), state);
        await SaveAsync(state with { IsComplete = true }, version);
        log.Refreshed(state.Generation, files.Count, standing.Count);
    }

    /// <summary>Null if a file changed meanwhile, so that the listing no longer holds.</summary>
    private async Task<List<InputRecord>?> ReadAsync(IReadOnlyList<InputBlob> blobs, Dictionary<string, InputRecord> known, CancellationToken lost)
    {
        var files = new List<InputRecord>();
        foreach (var blob in blobs)
        {
            lost.ThrowIfCancellationRequested();
            if (await reader.ReadAsync(blob, known.GetValueOrDefault(blob.Name)) is not { } file)
            {
                return null;
            }

            files.Add(file);
        }

        return files;
    }

    private async Task<List<StandingScenario>> DroppedAsync(List<Snapshot> inForce)
    {
        var dropped = new List<StandingScenario>();
        foreach (var file in inForce.Where(file => file.Scenario is not null))
        {
            try
            {
                dropped.Add(new StandingScenario(StandingScenario.FromFile(file.Name, await snapshots.ScenarioAsync(file.Scenario!)), file));
            }
            catch (BadInputException)
            {
                // An earlier release accepted it. This one has read the file again, and its status gives the reason.
            }
        }

        return dropped;
    }

    /// <summary>The scenario's run on these inputs, and the files that it reads or that stop it.</summary>
    private async Task<(RunRecord Run, IEnumerable<string> Files)> ClaimAsync(
        Scenario scenario, string manifest, List<Snapshot> inForce, IOrchestrations orchestrations)
    {
        RunPlan plan;
        try
        {
            plan = new RunPlan(scenario, await snapshots.FiguresAsync(manifest));
        }
        catch (Exception error) when (!StorageFailure.IsPassing(error) && error is not NewerStoreException)
        {
            var failed = await book.ClaimAsync(
                await plans.DescribeAsync(error, scenario, manifest), orchestrations, error is BadInputException ? null : error);
            var places = failed.Error?.Problems.Select(problem => $" {problem.Place} ") ?? [];
            return (failed, inForce.Select(file => file.Name).Where(name => places.Any(
                place => place.Contains($" {name} ", StringComparison.Ordinal))));
        }

        var run = await book.FindAsync(plan.Id) ?? await book.ClaimAsync(await plans.DescribeAsync(plan, scenario, manifest), orchestrations);
        if (run.Error?.Kind == RunErrorKind.Fault)
        {
            await book.RetryAsync(run.Id, orchestrations);
        }

        return (run, plan.Sources.Select(source => source.File));
    }

    private async Task RecordAsync(List<InputRecord> files, ILookup<string, string> uses, RefreshState state)
    {
        foreach (var file in files)
        {
            var record = file with { Generation = state.Generation, Changes = Clip.Lines(uses[file.Name]) };
            await inputs.ChangeAsync(InputRecord.KeyOf(file.Name), old => old?.Generation > state.Generation ? null : record);
        }

        foreach (var name in state.Removed)
        {
            await inputs.DeleteAsync(InputRecord.KeyOf(name), old => old.Generation < state.Generation);
        }
    }

    private Task<ETag> SaveAsync(RefreshState state, ETag? over) =>
        store.Snapshots.WriteAsync(
            RefreshState.BlobName, StoredJson.Write(state), over is null ? new() { IfNoneMatch = ETag.All } : new() { IfMatch = over });
}
