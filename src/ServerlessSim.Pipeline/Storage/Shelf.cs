using Azure;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;

namespace ServerlessSim.Pipeline.Storage;

/// <summary>One blob container. A blob appears whole or not at all.</summary>
internal sealed class Shelf(BlobContainerClient container, Func<Task> open)
{
    public async Task<BlobClient> BlobAsync(string name)
    {
        await open();
        return container.GetBlobClient(name);
    }

    public async Task<BlobDownloadResult?> FindAsync(string name)
    {
        try
        {
            return await (await BlobAsync(name)).DownloadContentAsync();
        }
        catch (RequestFailedException missing) when (missing.Status == 404)
        {
            return null;
        }
    }

    public async Task<T?> FindAsync<T>(string name)
        where T : class => await FindAsync(name) is { } blob ? StoredJson.Read<T>(blob.Content, name) : null;

    public async Task<BinaryData> ReadAsync(string name) =>
        (await FindAsync(name))?.Content ?? throw Missing(name);

    /// <summary>For a blob that may be too large to hold.</summary>
    public async Task<Stream> OpenAsync(string name)
    {
        try
        {
            return (await (await BlobAsync(name)).DownloadStreamingAsync()).Value.Content;
        }
        catch (RequestFailedException missing) when (missing.Status == 404)
        {
            throw Missing(name);
        }
    }

    public async Task<T> ReadAsync<T>(string name) => StoredJson.Read<T>(await ReadAsync(name), name);

    /// <summary>Overwrites, unless <paramref name="conditions"/> forbid it, and returns the new version.</summary>
    public async Task<ETag> WriteAsync(string name, BinaryData content, BlobRequestConditions? conditions = null) =>
        (await (await BlobAsync(name)).UploadAsync(content, new BlobUploadOptions { Conditions = conditions })).Value.ETag;

    /// <summary>Stores <paramref name="content"/> in <paramref name="folder"/> under its hash, and returns the hash.</summary>
    public async Task<string> KeepAsync(string folder, BinaryData content)
    {
        var hash = StoredJson.Hash(content.ToMemory().Span);

        // On Azure each overwrite would keep another version.
        if (!await ExistsAsync($"{folder}/{hash}"))
        {
            await WriteAsync($"{folder}/{hash}", content);
        }

        return hash;
    }

    public async Task<bool> ExistsAsync(string name) => await (await BlobAsync(name)).ExistsAsync();

    public async Task<bool> DeleteAsync(string name) => await (await BlobAsync(name)).DeleteIfExistsAsync(DeleteSnapshotsOption.IncludeSnapshots);

    public async Task<List<BlobItem>> ListAsync(string? prefix = null)
    {
        await open();
        return await container.GetBlobsAsync(BlobTraits.Metadata, BlobStates.None, prefix, CancellationToken.None).ToListAsync();
    }

    private InvalidDataException Missing(string name) => new($"The blob {container.Name}/{name} is missing from the store.");
}
