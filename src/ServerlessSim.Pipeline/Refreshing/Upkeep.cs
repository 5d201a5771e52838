using Microsoft.Extensions.Logging;
using ServerlessSim.Pipeline.Editions;
using ServerlessSim.Pipeline.Runs;
using ServerlessSim.Pipeline.Standing;

namespace ServerlessSim.Pipeline.Refreshing;

/// <summary>
/// What the timers do. A timer's failure is not retried, so each works from what is stored, and the next sweep finishes what it left.
/// </summary>
internal sealed class Upkeep(
    Reconciler reconciler,
    RunRecovery recovery,
    RunBook book,
    RunOutputs outputs,
    StandingBoard board,
    EditionBook editions,
    PipelineSettings settings,
    ILogger<Upkeep> log)
{
    public async Task SweepAsync(IOrchestrations orchestrations, DateTimeOffset now)
    {
        if (await editions.IsOverdueAsync(now))
        {
            log.EditionMissing(now.Year);
        }

        await reconciler.LookAsync(orchestrations);
        await recovery.RecoverAsync(orchestrations);
        await board.PromoteFinishedAsync();
        if (await editions.IsMissedAsync(now))
        {
            await OpenEditionAsync(orchestrations, now.Year);
        }

        if (await editions.ListPendingAsync() is { Count: > 0 } pending && await reconciler.ObserveAsync() is ({ IsComplete: true }, _, true))
        {
            await editions.CompleteAsync(pending);
        }

        log.SweepFinished();
    }

    /// <summary>
    /// Reruns the standing scenarios, which costs nothing for those that are current. The sweep keeps the outcome once they are done.
    /// </summary>
    public async Task OpenEditionAsync(IOrchestrations orchestrations, int year)
    {
        await reconciler.LookAsync(orchestrations);
        if (await editions.FindAsync(year) is not null)
        {
            return;
        }

        foreach (var row in (await board.ListAsync()).Where(row => !row.IsCurrent))
        {
            await book.RetryAsync(row.Wanted, orchestrations);
        }

        await editions.OpenAsync(year);
    }

    /// <summary>Results, snapshots and editions are never purged.</summary>
    public async Task PurgeAsync(IOrchestrations orchestrations, DateTimeOffset now)
    {
        var oldest = now.AddDays(-settings.HistoryDays);

        // A failed run's chunks wait as long as its history does, for a retry.
        var chunks = await outputs.PurgeChunksAsync(
            async id => await book.FindAsync(id) is not { } run || run.Status == RunStatus.Succeeded || run.FinishedAt < oldest);
        var histories = await orchestrations.PurgeAsync(oldest);
        log.Purged(histories, chunks);
    }
}
