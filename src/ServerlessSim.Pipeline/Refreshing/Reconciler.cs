using System.Diagnostics;
using System.Net;
using ServerlessSim.Pipeline.Runs;

namespace ServerlessSim.Pipeline.Refreshing;

/// <summary>
/// Compares the container with the last refresh, and refreshes until they agree. Every trigger only asks it to look,
/// so events may repeat, come late or never come.
/// </summary>
internal sealed class Reconciler(Store store, Lister lister, Refresher refresher, RefreshFailures failures, PipelineSettings settings)
{
    /// <summary>A stream of files that never pauses is still served this often.</summary>
    private static readonly TimeSpan LongestBurst = TimeSpan.FromSeconds(30);

    /// <summary>How long a request waits for a refresh; well within the 230 s after which Azure drops it.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(90);

    /// <summary>How long a request stays with a refresh that it began, once it has what it came for.</summary>
    private static readonly TimeSpan Courtesy = TimeSpan.FromSeconds(10);

    /// <summary>The last refresh, what the container holds now, and whether that refresh saw just that.</summary>
    public async Task<(RefreshState? State, Listing Listing, bool Agree)> ObserveAsync()
    {
        var listing = lister.ListAsync();
        var state = await store.Snapshots.FindAsync<RefreshState>(RefreshState.BlobName);
        return (state, await listing, state?.Listing == (await listing).Fingerprint);
    }

    /// <summary>
    /// Returns at once if another has the turn. No wake-up is lost by that: whoever has it looks again after giving it up,
    /// and if it dies the sweep looks.
    /// </summary>
    /// <param name="orchestrations">Starts the runs.</param>
    /// <param name="settle">False if the caller knows that the burst is over.</param>
    public async Task LookAsync(IOrchestrations orchestrations, bool settle = true)
    {
        while (await ObserveAsync() is not ({ IsComplete: true }, _, true))
        {
            await using var turn = await Turn.TryTakeAsync(store);
            if (turn is null)
            {
                return;
            }

            var listing = settle ? await SettleAsync(turn.Lost) : await lister.ListAsync();
            try
            {
                await refresher.RefreshAsync(listing, orchestrations, turn.Lost);
            }
            catch (Exception error) when (error is not NewerStoreException)
            {
                await failures.RecordAsync(listing, error);
                throw;
            }

            await failures.ClearAsync();
        }
    }

    /// <summary>
    /// Looks on behalf of a request. A long refresh goes on without it; if its instance is stopped, the sweep finishes
    /// that.
    /// </summary>
    public async Task LookBrieflyAsync(IOrchestrations orchestrations, bool settle) =>
        await await Task.WhenAny(LookAsync(orchestrations, settle), Task.Delay(Courtesy));

    /// <summary>
    /// The manifest of the files in the container now, so that an upload counts in any request that follows it.
    /// </summary>
    /// <exception cref="RefusalException">The files are taking too long to read.</exception>
    public async Task<string> CurrentManifestAsync(IOrchestrations orchestrations) =>
        (await CatchUpAsync(orchestrations, whole: false)).Manifest;

    /// <summary>Waits for a refresh of the files in the container now.</summary>
    /// <param name="orchestrations">Starts the runs.</param>
    /// <param name="whole">Whether its standing runs must have been claimed too.</param>
    /// <exception cref="RefusalException">The files are taking too long to read.</exception>
    public async Task<RefreshState> CatchUpAsync(IOrchestrations orchestrations, bool whole)
    {
        for (var waited = Stopwatch.StartNew(); waited.Elapsed < Patience; await Task.Delay(TimeSpan.FromSeconds(0.1)))
        {
            if (await ObserveAsync() is ({ } state, _, true) && (state.IsComplete || !whole))
            {
                return state;
            }

            await LookBrieflyAsync(orchestrations, settle: !whole);
        }

        throw new RefusalException(
            HttpStatusCode.ServiceUnavailable, "New input files are still being read. Try again when GET /api/status lists none as waiting.");
    }

    private async Task<Listing> SettleAsync(CancellationToken lost)
    {
        var waited = Stopwatch.StartNew();
        Listing before, after = await lister.ListAsync();
        do
        {
            await Task.Delay(TimeSpan.FromSeconds(settings.SettleSeconds), lost);
            before = after;
            after = await lister.ListAsync();
        }
        while (before.Fingerprint != after.Fingerprint && waited.Elapsed < LongestBurst);
        return after;
    }
}
