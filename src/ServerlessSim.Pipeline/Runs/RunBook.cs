using System.Net;
using Microsoft.Extensions.Logging;

namespace ServerlessSim.Pipeline.Runs;

/// <summary>The <c>runs</c> table, and every step from one status to the next.</summary>
internal sealed class RunBook(Store store, PipelineSettings settings, ILogger<RunBook> log)
{
    private readonly Rows<RunRecord> runs = store.Rows<RunRecord>("runs", "run");
    private readonly Rows<HistoryEntry> history = store.Rows<HistoryEntry>("runs", "history");

    public static bool IsId(string text) => text.Length == 24 && text.All(char.IsAsciiHexDigitLower);

    public static string InstanceOf(RunRecord run) => $"{run.Id}-{run.Attempt}";

    public async Task<RunRecord?> FindAsync(string id) => IsId(id) ? await runs.FindAsync(id) : null;

    /// <exception cref="RefusalException">There is no such run.</exception>
    public async Task<RunRecord> GetAsync(string id) =>
        await FindAsync(id) ?? throw new RefusalException(HttpStatusCode.NotFound, "There is no run with this id. GET /api/runs lists them.");

    public Task<List<RunRecord>> ListOpenAsync() => runs.ListAsync($"isOpen eq {true}");

    public Task<List<RunRecord>> ListAllAsync() => runs.ListAsync();

    /// <summary>Up to two runs whose ids start so; none if fewer than six digits are given.</summary>
    public async Task<List<RunRecord>> ListStartingWithAsync(string start) => start.Length is >= 6 and < 24 && start.All(char.IsAsciiHexDigitLower)
        ? await runs.ListAsync($"RowKey ge {start} and RowKey lt {start + "g"}", most: 2)
        : [];

    /// <summary>Runs, the newest first, and the cursor of the next page if there is one. New runs do not shift later pages.</summary>
    public async Task<(IReadOnlyList<RunRecord> Runs, string? Next)> PageAsync(string after, int limit)
    {
        var entries = await history.ListAsync($"RowKey gt {after}", limit + 1);
        var page = new List<RunRecord>();
        foreach (var some in entries.Take(limit).Chunk(25))
        {
            page.AddRange((await Task.WhenAll(some.Select(entry => FindAsync(entry.Id)))).OfType<RunRecord>());
        }

        return (page, entries.Count > limit ? entries[limit - 1].Key : null);
    }

    /// <summary>
    /// Makes sure that the run exists, and returns it as it stands. Durable lets racing starts both succeed, so only the caller whose insert
    /// wins starts it. If that caller dies first, <see cref="RunRecovery"/> does.
    /// </summary>
    public async Task<RunRecord> ClaimAsync(RunRecord run, IOrchestrations orchestrations, Exception? cause = null)
    {
        var isNew = await runs.TryAddAsync(run.Id, run);
        var claimed = isNew ? run : await GetAsync(run.Id);
        if (run.Error is { } error)
        {
            await ListInHistoryAsync(claimed);
            if (isNew)
            {
                log.RunFailed(run.Id, error.Message, cause);
            }
        }
        else if (isNew)
        {
            await StartAsync(run, orchestrations);
        }

        return claimed;
    }

    /// <summary>Starts the current attempt. Harmless to repeat.</summary>
    public async Task StartAsync(RunRecord run, IOrchestrations orchestrations)
    {
        await ListInHistoryAsync(run);
        await orchestrations.StartAsync(InstanceOf(run), new RunOrder(run.Id, 0, run.Chunks, settings.FanWidth));
        log.RunStarted(run.Id, run.Attempt, run.Chunks);
    }

    /// <summary>Starts a new attempt if the stored run meets <paramref name="when"/>, and returns the run as it stands.</summary>
    public async Task<RunRecord> RestartAsync(string id, Func<RunRecord, bool> when, int breakdowns, IOrchestrations orchestrations)
    {
        if (await runs.ChangeAsync(id, run => run is not null && when(run) ? run.Again(breakdowns) : null) is not { } again)
        {
            return await GetAsync(id);
        }

        await StartAsync(again, orchestrations);
        return again;
    }

    /// <summary>Starts again a run that was cancelled or met a fault. Any other is returned as it stands.</summary>
    public Task<RunRecord> RetryAsync(string id, IOrchestrations orchestrations) =>
        RestartAsync(id, run => run.Error is { Kind: not RunErrorKind.BadInput }, breakdowns: 0, orchestrations);

    public Task MarkRunningAsync(string id) =>
        runs.ChangeAsync(id, run => run?.Status == RunStatus.Queued ? run with { Status = RunStatus.Running } : null);

    public async Task SucceedAsync(string id, Digest digest)
    {
        if (await CloseAsync(id, run => run with { Status = RunStatus.Succeeded, Digest = digest, FinishedAt = DateTimeOffset.UtcNow }))
        {
            log.RunSucceeded(id);
        }
    }

    public async Task FailAsync(string id, RunError error, Exception? cause = null)
    {
        if (await CloseAsync(id, run => run.Failed(error)))
        {
            log.RunFailed(id, error.Message, cause);
        }
    }

    /// <summary>Activities outlive a terminated orchestration, so none is terminated: each activity looks at the row, and stops the run.</summary>
    public async Task CancelAsync(RunRecord run)
    {
        await ListInHistoryAsync(run);
        if (await CloseAsync(run.Id, open => open.Failed(RunError.Cancelled)))
        {
            log.RunCancelled(run.Id);
        }
    }

    /// <summary>Gives a run another manifest, on which it has the same id.</summary>
    public Task RebaseAsync(string id, string manifest) => runs.ChangeAsync(id, run => run is null ? null : run with { Manifest = manifest });

    /// <summary>Ends a run that is being erased, whatever its status, so that nobody asks for its outputs.</summary>
    public Task WithdrawAsync(string id) => runs.ChangeAsync(id, run => run is null ? null : run.Failed(RunError.Erased) with { Digest = null });

    public async Task DeleteAsync(RunRecord run)
    {
        await history.DeleteAsync(HistoryKeyOf(run), _ => true);
        await runs.DeleteAsync(run.Id, _ => true);
    }

    /// <summary>Tables sort by key alone, so the key counts time backward.</summary>
    private static string HistoryKeyOf(RunRecord run) => $"{DateTimeOffset.MaxValue.UtcTicks - run.CreatedAt.UtcTicks:D19}-{run.Id}";

    private async Task<bool> CloseAsync(string id, Func<RunRecord, RunRecord> close) =>
        await runs.ChangeAsync(id, run => run is { IsOpen: true } ? close(run) : null) is not null;

    private Task<bool> ListInHistoryAsync(RunRecord run) => history.TryAddAsync(HistoryKeyOf(run), new HistoryEntry(HistoryKeyOf(run), run.Id));

    private sealed record HistoryEntry(string Key, string Id);
}
