using System.Diagnostics;
using Microsoft.Extensions.Logging;
using ServerlessSim.Models.Running;
using ServerlessSim.Pipeline.Standing;

namespace ServerlessSim.Pipeline.Runs;

/// <summary>The work of the activities. Each may run twice, or be killed at any point. They throw only what is worth a retry.</summary>
internal sealed class RunWorker(RunBook book, Plans plans, RunOutputs outputs, StandingBoard board, ILogger<RunWorker> log)
{
    private const int ChunksAtOnce = 16;

    /// <summary>Computes and stores one chunk. False if the run is over, so that no more are wanted.</summary>
    public Task<bool> ComputeAsync(string id, int number) => WorkAsync(id, async (run, plan) =>
    {
        var chunks = plan.Chunks(run.ChunkSeconds);
        if (number < chunks.Count && !await outputs.HasChunkAsync(id, chunks[number]))
        {
            await outputs.WriteChunkAsync(id, chunks[number], plan.Compute(chunks[number]));
            log.ChunkComputed(id, number);
        }
    });

    /// <summary>Combines the chunks, computing any that are not stored. The blobs come first, then the row, and <c>latest</c> last.</summary>
    public async Task FinishAsync(string id)
    {
        await WorkAsync(id, async (run, plan) =>
        {
            var parts = new List<IReadOnlyList<double[]>>();
            foreach (var some in plan.Chunks(run.ChunkSeconds).Chunk(ChunksAtOnce))
            {
                var stored = run.Chunks == 1 ? [] : await Task.WhenAll(some.Select(chunk => outputs.FindChunkAsync(id, chunk)));
                parts.AddRange(some.Select((chunk, index) => stored.ElementAtOrDefault(index) ?? plan.Compute(chunk)));
            }

            var result = plan.Combine(parts);
            await outputs.WriteAsync(result, plan.FiguresRead);
            await book.SucceedAsync(id, Digest.Of(result));
        });
        var finished = await book.FindAsync(id);
        await (finished is null || finished.Error?.Message == RunError.Erased.Message ? outputs.DeleteAsync(id) : board.PromoteAsync(finished));
    }

    private async Task<bool> WorkAsync(string id, Func<RunRecord, RunPlan, Task> work)
    {
        Activity.Current?.SetTag("RunId", id);
        using var scope = log.BeginScope(new Dictionary<string, object> { ["RunId"] = id });
        if (await book.FindAsync(id) is not { IsOpen: true } run)
        {
            return false;
        }

        try
        {
            if (run.Status == RunStatus.Queued)
            {
                await book.MarkRunningAsync(id);
            }

            await work(run, await plans.RebuildAsync(run));
            return true;
        }
        catch (Exception error) when (!StorageFailure.IsPassing(error) && error is not (OutOfMemoryException or NewerStoreException))
        {
            // The computation is pure, so it would only fail again.
            await book.FailAsync(id, RunError.Of(error), error is BadInputException ? null : error);
            return false;
        }
    }
}
