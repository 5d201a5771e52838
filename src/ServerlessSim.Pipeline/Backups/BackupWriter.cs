using System.IO.Compression;
using System.Net;
using Azure;
using Azure.Data.Tables;
using Azure.Storage.Blobs.Models;
using ServerlessSim.Pipeline.Inputs;

namespace ServerlessSim.Pipeline.Backups;

/// <summary>
/// Copies a store that may be at work, and changes nothing in it. The pipeline writes a thing before whatever refers to it: blobs
/// before rows, and a run before the rows that name it. Copying in the opposite order therefore leaves no reference dangling,
/// and gives a state that a crash could have left, from which the sweep carries on.
/// </summary>
internal sealed class BackupWriter(Store store)
{
    private const int MostTries = 5;

    /// <summary>Most blobs are small, and on Azure the time goes on round trips.</summary>
    private const int DownloadsAtOnce = 8;

    /// <param name="file">Must be readable and seekable too.</param>
    /// <param name="cancellation">Leaves a file that no restore takes.</param>
    /// <exception cref="RefusalException">There is no whole store, or its files will not stand still.</exception>
    /// <exception cref="NewerStoreException">A newer release wrote the store, which may have parts that this one would miss.</exception>
    public async Task<BackupIndex> WriteAsync(Stream file, CancellationToken cancellation)
    {
        var mark = await store.FindMarkAsync()
            ?? throw new RefusalException(HttpStatusCode.NotFound, "It holds no store. Name one on which the app has run.");
        mark.RequireWhole();
        for (var tries = 1; tries <= MostTries; tries++)
        {
            file.SetLength(0);
            if (await TryWriteAsync(file, cancellation) is { } index)
            {
                Seal.Apply(file);
                return index;
            }
        }

        throw new RefusalException(HttpStatusCode.Conflict, "Its input files keep changing. Back it up when nobody is dropping or erasing files.");
    }

    /// <summary>Null if a file was written, deleted or erased meanwhile.</summary>
    private async Task<BackupIndex?> TryWriteAsync(Stream file, CancellationToken cancellation)
    {
        var madeAt = DateTimeOffset.UtcNow;
        var inputs = await ListInputsAsync();

        // Only an erasure deletes a snapshot. If one of these goes, the rows may name runs that are no more.
        var snapshots = await ListAsync(Store.SnapshotsName, cancellation);
        using var zip = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true) { Comment = Seal.Blank };
        var rows = new Dictionary<string, int>();
        foreach (var table in Store.TableNames.OrderBy(name => name == "runs"))
        {
            rows[table] = await CopyTableAsync(table, zip, cancellation);
        }

        var blobs = new List<BackedUpBlob>();
        foreach (var container in Store.ContainerNames)
        {
            var names = container switch
            {
                Store.InputsName => inputs.Select(input => input.Name),
                Store.SnapshotsName => snapshots.Union(await ListAsync(container, cancellation)),
                _ => await ListAsync(container, cancellation),
            };
            var copies = await CopyBlobsAsync(container, names, zip, cancellation);

            // The purge may take a chunk at any time, and nothing needs one.
            if (copies.Contains(null) && container != Store.WorkName)
            {
                return null;
            }

            blobs.AddRange(copies.OfType<BackedUpBlob>());
        }

        var index = new BackupIndex(madeAt, rows, blobs);
        using (var entry = zip.CreateEntry(BackupIndex.Entry).Open())
        {
            entry.Write(StoredJson.Write(index));
        }

        // A file's bytes and its row must be of one version, or a refused replacement could cost the version that is in force.
        return inputs.SequenceEqual(await ListInputsAsync()) ? index : null;
    }

    /// <summary>In the order of the layers. A blob that no address can reach has been refused, and cannot be copied either.</summary>
    private async Task<List<InputBlob>> ListInputsAsync() =>
    [
        .. (await new Inbox(store.AsFound).ListAsync())
            .Where(input => InputName.IsAddressable(input.Name))
            .OrderBy(input => input.WrittenAt).ThenBy(input => input.Name, StringComparer.Ordinal),
    ];

    private async Task<List<string>> ListAsync(string container, CancellationToken cancellation) =>
        await store.Blobs.GetBlobContainerClient(container).GetBlobsAsync(cancellationToken: cancellation)
            .Select(blob => blob.Name).ToListAsync(cancellation);

    /// <summary>Rows come in the order of their keys, so the runs' history comes before the runs that it names.</summary>
    private async Task<int> CopyTableAsync(string table, ZipArchive zip, CancellationToken cancellation)
    {
        var rows = await store.Tables.GetTableClient(table).QueryAsync<TableEntity>(cancellationToken: cancellation).ToListAsync(cancellation);
        using var entry = zip.CreateEntry(BackupIndex.EntryOfTable(table)).Open();
        RowsJson.Write(rows, entry);
        return rows.Count;
    }

    /// <summary>Null stands for a blob that has gone since it was listed.</summary>
    private async Task<List<BackedUpBlob?>> CopyBlobsAsync(
        string container, IEnumerable<string> names, ZipArchive zip, CancellationToken cancellation)
    {
        var copies = new List<BackedUpBlob?>();
        foreach (var some in names.Chunk(DownloadsAtOnce))
        {
            var downloads = await Task.WhenAll(some.Select(name => OpenAsync(container, name, cancellation)));
            foreach (var (name, download) in some.Zip(downloads))
            {
                using (download)
                {
                    copies.Add(download is null ? null : await CopyBlobAsync(container, name, download, zip, cancellation));
                }
            }
        }

        return copies;
    }

    private static async Task<BackedUpBlob> CopyBlobAsync(
        string container, string name, BlobDownloadStreamingResult download, ZipArchive zip, CancellationToken cancellation)
    {
        var blob = new BackedUpBlob(container, name, download.Details.ETag.ToString("G").Trim('"'), download.Details.Metadata);
        using var entry = zip.CreateEntry(blob.Entry(), CompressionLevel.Fastest).Open();
        await download.Content.CopyToAsync(entry, cancellation);
        return blob;
    }

    private async Task<BlobDownloadStreamingResult?> OpenAsync(string container, string name, CancellationToken cancellation)
    {
        try
        {
            return await store.Blobs.GetBlobContainerClient(container).GetBlobClient(name).DownloadStreamingAsync(cancellationToken: cancellation);
        }
        catch (RequestFailedException gone) when (gone.Status == 404)
        {
            return null;
        }
    }
}
