using ServerlessSim.Pipeline.Inputs;
using ServerlessSim.Pipeline.Refreshing;
using ServerlessSim.Pipeline.Runs;
using ServerlessSim.Pipeline.Standing;

namespace ServerlessSim.Pipeline.Api;

/// <summary>Answers what the files hold, and whether the results have caught up with them.</summary>
internal sealed class InputQueries(Store store, Inbox inbox, Reconciler reconciler, StandingBoard board, RunBook book)
{
    /// <summary>
    /// The lowest layer first. A file is left out until its present version has been read, so that a status is never an earlier version's.
    /// </summary>
    public async Task<IReadOnlyList<InputView>> ListAsync() =>
    [
        .. (await ReadAmongAsync(await inbox.ListAsync()))
            .OrderBy(file => file.InForce?.WrittenAt ?? file.WrittenAt).ThenBy(file => file.Name, StringComparer.Ordinal)
            .Select(InputView.Of),
    ];

    public async Task<StatusView> StatusAsync()
    {
        var (state, blobs, agree) = await reconciler.ObserveAsync();
        var isRefreshed = agree && state!.IsComplete;
        var waiting = isRefreshed ? [] : blobs.Select(blob => blob.Name).Except((await ReadAmongAsync(blobs)).Select(file => file.Name));
        var standing = await board.ListAsync();
        var behind = standing.Where(row => !row.IsCurrent).Select(row => row.Wanted).ToList();
        var open = behind.Count == 0 ? [] : (await book.ListOpenAsync()).Select(run => run.Id);
        var failed = (await Task.WhenAll(behind.Except(open).Select(book.GetAsync))).Count(run => run.Status == RunStatus.Failed);
        return new StatusView(
            isRefreshed && failed == behind.Count, state?.Generation ?? 0, state?.At, state?.Written ?? [], state?.Removed ?? [], [.. waiting],
            standing.Count, behind.Count - failed, failed);
    }

    private async Task<IEnumerable<InputRecord>> ReadAmongAsync(IReadOnlyList<InputBlob> blobs) =>
        (await InputRecord.In(store).ListAsync()).IntersectBy(blobs.Select(blob => (blob.Name, blob.Version)), file => (file.Name, file.Version));
}
