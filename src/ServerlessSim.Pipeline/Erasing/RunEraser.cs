using ServerlessSim.Pipeline.Inputs;
using ServerlessSim.Pipeline.Runs;
using ServerlessSim.Pipeline.Standing;

namespace ServerlessSim.Pipeline.Erasing;

/// <summary>
/// Deletes the runs that read an erased file, since a result keeps and plots the figures that it read.
/// </summary>
internal sealed class RunEraser(RunBook book, RunOutputs outputs, Plans plans, Snapshots snapshots, StandingBoard board)
{
    /// <summary>Returns the ids of those deleted. The file must be out of force already.</summary>
    /// <param name="file">The file's name.</param>
    /// <param name="manifests">Those that list it, by hash.</param>
    /// <param name="scenarios">The hashes of the scenarios that it defined.</param>
    public async Task<IReadOnlySet<string>> EraseAsync(
        string file, IReadOnlyDictionary<string, Manifest> manifests, IReadOnlySet<string> scenarios)
    {
        var wanted = (await board.ListAsync()).Select(row => row.Wanted).ToHashSet();
        var erased = new List<RunRecord>();
        foreach (var run in (await book.ListAllAsync()).Where(run => manifests.ContainsKey(run.Manifest) || scenarios.Contains(run.Scenario)))
        {
            if (!wanted.Contains(run.Id) && (scenarios.Contains(run.Scenario) || await ReadsAsync(run, file)))
            {
                erased.Add(run);
            }
            else if (manifests.TryGetValue(run.Manifest, out var manifest))
            {
                // It only lay beside the file, so it is the same run without it.
                await book.RebaseAsync(run.Id, await snapshots.KeepAsync(new Manifest([.. manifest.Layers.Where(layer => layer.Name != file)])));
            }
        }

        var ids = erased.Select(run => run.Id).ToHashSet();
        await board.ForgetRunsAsync(ids);
        foreach (var run in erased)
        {
            // A worker that is still at it finds the run closed or gone when it has written, and deletes what it wrote.
            await book.WithdrawAsync(run.Id);
            await outputs.DeleteAsync(run.Id);
            await book.DeleteAsync(run);
        }

        return ids;
    }

    private async Task<bool> ReadsAsync(RunRecord run, string file)
    {
        if (run.Status == RunStatus.Succeeded)
        {
            return (await outputs.ReadResultAsync(run.Id)).Sources.Any(source => source.File == file);
        }

        try
        {
            return run.Error?.Message == RunError.Erased.Message || (await plans.RebuildAsync(run)).Sources.Any(source => source.File == file);
        }
        catch (Exception error) when (!StorageFailure.IsPassing(error))
        {
            // It cannot be planned, so it has no result to lose, and its error may quote the file.
            return true;
        }
    }
}
