using ServerlessSim.Pipeline.Inputs;
using ServerlessSim.Pipeline.Refreshing;
using ServerlessSim.Pipeline.Runs;
using ServerlessSim.Pipeline.Standing;

namespace ServerlessSim.Pipeline.Api;

/// <summary>
/// Answers whether the results have caught up with the files, and if not, whether they are likely to.
/// </summary>
internal sealed class StatusQueries(
    Store store, Reconciler reconciler, RefreshFailures failures, StandingBoard board, RunBook book, PipelineSettings settings)
{
    public async Task<StatusView> StatusAsync(DateTimeOffset now)
    {
        var (state, listing, agree) = await reconciler.ObserveAsync();
        var isRefreshed = agree && state!.IsComplete;
        var read = (await InputRecord.In(store).ListAsync()).Among(listing.Blobs).ToList();
        var waiting =
            isRefreshed ? [] : listing.Blobs.ExceptBy(read.Select(file => file.Name), blob => blob.Name).ToList();
        var standing = await board.ListAsync();
        var behind = await Task.WhenAll(standing.Where(row => !row.IsCurrent).Select(row => book.GetAsync(row.Wanted)));
        var failed = behind.Count(run => run.Status == RunStatus.Failed);
        var failure = isRefreshed ? null : await failures.FindAsync(listing);
        var delay = Delay(state, waiting, behind, now);
        string[] facts =
        [
            $"{state?.Generation} {isRefreshed} {listing.Fingerprint}",
            .. read.Select(file => $"{file.Generation} {file.Status}"),
            .. standing.Select(row => $"{row.Wanted} {row.Latest?.RunId}"),
            .. behind.Select(run => $"{run.Status} {run.Attempt}"),
        ];
        return new StatusView(
            isRefreshed && failed == behind.Length, state?.Generation ?? 0, state?.At, state?.Written ?? [], state?.Removed ?? [],
            [.. waiting.Select(blob => blob.Name)], standing.Count, behind.Length - failed, failed)
        {
            Held = [.. read.Where(file => file.Status == InputStatus.Held).Select(file => file.Name).Order(StringComparer.Ordinal)],
            Refreshes = failure is not null ? RefreshHealth.Failing : delay is not null ? RefreshHealth.Late : RefreshHealth.Ok,
            Trouble = (failure ?? delay) is { } trouble ? $"{trouble} Results may be out of date. The log has more." : null,
            Stamp = StoredJson.Hash(string.Join('\n', facts))[..16],
        };
    }

    /// <summary>What has waited too long, as a sentence. A run that has begun may take as long as it needs.</summary>
    private string? Delay(RefreshState? state, List<InputBlob> waiting, RunRecord[] behind, DateTimeOffset now)
    {
        var longAgo = now.AddMinutes(-settings.LateMinutes);
        return waiting.Find(blob => blob.WrittenAt < longAgo) is { } file ? $"{file.Name} has waited to be read since {file.WrittenAt:u}."
            : state is { IsComplete: false } && state.At < longAgo ? $"The refresh of {state.At:u} has not finished."
            : Array.Find(behind, run => run.Status == RunStatus.Queued && run.QueuedAt < longAgo) is { } run
                ? $"The run of {run.Name} has waited to begin since {run.QueuedAt:u}."
            : null;
    }
}
