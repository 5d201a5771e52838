using ServerlessSim.Pipeline.Runs;

namespace ServerlessSim.Pipeline.Standing;

/// <summary>
/// The <c>standing</c> table. Only the wanted run can become the latest, and only a newer refresh can change what is wanted.
/// So stale work never wins, and yet deleting a file brings an old run back.
/// </summary>
internal sealed class StandingBoard(Store store, RunBook book)
{
    private readonly Rows<StandingRecord> rows = store.Rows<StandingRecord>("standing", "standing");

    public Task<StandingRecord?> FindAsync(string name) => rows.FindAsync(StoredJson.Hash(name));

    public async Task<IReadOnlyList<StandingRecord>> ListAsync() => [.. (await rows.ListAsync()).OrderBy(row => row.Position)];

    /// <summary>Records what a refresh wants, unless a newer one has been here.</summary>
    public async Task WantAsync(StandingRecord wish)
    {
        var row = await rows.ChangeAsync(
            StoredJson.Hash(wish.Name),
            old => old?.Generation > wish.Generation ? null : wish with { Latest = old?.Latest, Previous = old?.Previous });

        // Read after the write. A finishing run writes and reads the other way round, so one of the two sees both.
        if (row is { IsCurrent: false })
        {
            await PromoteAsync(await book.GetAsync(row.Wanted));
        }
    }

    /// <summary>Makes <paramref name="run"/> the latest of its scenario, if it has succeeded and is still wanted.</summary>
    public Task PromoteAsync(RunRecord run) => run is { Name: { } name, Status: RunStatus.Succeeded, Digest: { } digest }
        ? rows.ChangeAsync(StoredJson.Hash(name), row => row is { IsCurrent: false } && row.Wanted == run.Id
            ? row with { Previous = row.Latest, Latest = new Holding(run.Id, row.Generation, row.Manifest, DateTimeOffset.UtcNow, digest) }
            : null)
        : Task.CompletedTask;

    /// <summary>Completes what a process that died between finishing a run and promoting it left undone.</summary>
    public async Task PromoteFinishedAsync()
    {
        var behind = await rows.ListAsync($"isCurrent eq {false}");
        var open = behind.Count == 0 ? [] : (await book.ListOpenAsync()).Select(run => run.Id).ToHashSet();
        foreach (var row in behind.Where(row => !open.Contains(row.Wanted)))
        {
            await PromoteAsync(await book.GetAsync(row.Wanted));
        }
    }

    /// <summary>Takes runs that are being erased off the board. The one before, if it stays, is the latest again meanwhile.</summary>
    public async Task ForgetRunsAsync(IReadOnlySet<string> ids)
    {
        foreach (var name in (await rows.ListAsync()).Select(row => row.Name))
        {
            await rows.ChangeAsync(StoredJson.Hash(name), row =>
            {
                var held = new[] { row?.Latest, row?.Previous }.OfType<Holding>().ToList();
                return held.RemoveAll(holding => ids.Contains(holding.RunId)) == 0 ? null : row! with { Latest = held.FirstOrDefault(), Previous = null };
            });
        }
    }

    /// <summary>Forgets the scenarios that the refresh of <paramref name="generation"/> did not want. Their runs stay.</summary>
    public async Task ForgetOlderAsync(int generation)
    {
        foreach (var row in await rows.ListAsync($"generation lt {generation}"))
        {
            await rows.DeleteAsync(StoredJson.Hash(row.Name), now => now.Generation < generation);
        }
    }
}
