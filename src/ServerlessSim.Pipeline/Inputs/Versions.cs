namespace ServerlessSim.Pipeline.Inputs;

/// <summary>
/// Every version that has been stored under each name, so that a file can be erased with all its earlier selves.
/// </summary>
internal sealed class Versions(Store store)
{
    public async Task AddAsync(Snapshot version)
    {
        if (!await store.Snapshots.ExistsAsync(PathOf(version)))
        {
            await store.Snapshots.WriteAsync(PathOf(version), StoredJson.Write(version));
        }
    }

    public async Task<List<Snapshot>> ListAsync(string name)
    {
        var versions = new List<Snapshot>();
        foreach (var blob in await store.Snapshots.ListAsync(FolderOf(name)))
        {
            versions.Add(await store.Snapshots.ReadAsync<Snapshot>(blob.Name));
        }

        return versions;
    }

    public Task DeleteAsync(Snapshot version) => store.Snapshots.DeleteAsync(PathOf(version));

    private static string FolderOf(string name) => $"versions/{InputRecord.KeyOf(name)}/";

    private static string PathOf(Snapshot version) => FolderOf(version.Name) + version.ContentKey();
}
