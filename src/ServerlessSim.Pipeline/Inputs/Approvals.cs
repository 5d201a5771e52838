namespace ServerlessSim.Pipeline.Inputs;

/// <summary>
/// The contents that somebody has approved. An approval outlives its file, and counts for any file with the same
/// content.
/// </summary>
internal sealed class Approvals(Store store)
{
    private const string Folder = "approvals/";

    /// <summary>They are part of what a refresh must have seen.</summary>
    public async Task<IReadOnlyList<string>> ListAsync() =>
        [.. (await store.Snapshots.ListAsync(Folder)).Select(blob => blob.Name)];

    /// <summary>When it was approved; null if it has not been.</summary>
    public async Task<DateTimeOffset?> FindAsync(Snapshot file) =>
        (await store.Snapshots.FindAsync<Approval>(PathOf(file)))?.At;

    /// <summary>Harmless to repeat: the first time stands.</summary>
    public async Task<DateTimeOffset> AddAsync(Snapshot file)
    {
        if (await FindAsync(file) is { } earlier)
        {
            return earlier;
        }

        var approval = new Approval(DateTimeOffset.UtcNow);
        await store.Snapshots.WriteAsync(PathOf(file), StoredJson.Write(approval));
        return approval.At;
    }

    public Task DeleteAsync(Snapshot file) => store.Snapshots.DeleteAsync(PathOf(file));

    private static string PathOf(Snapshot file) => Folder + file.ContentKey();

    private sealed record Approval(DateTimeOffset At);
}
