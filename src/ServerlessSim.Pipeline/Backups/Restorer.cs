using System.Net;
using Azure;
using Azure.Data.Tables;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;
using ServerlessSim.Pipeline.Inputs;

namespace ServerlessSim.Pipeline.Backups;

/// <summary>
/// Fills an empty store from a backup. The store's mark is written first, saying so, and last, as it was. Until then the app
/// refuses the store, and the same restore may be run again.
/// </summary>
internal sealed class Restorer(Store store, BackupFile backup)
{
    private const int RowsAtOnce = 8;
    private const int BlockBytes = 8 << 20;

    private BlobClient Mark => store.Blobs.GetBlobContainerClient(Store.SnapshotsName).GetBlobClient(Store.MarkName);

    /// <exception cref="RefusalException">The store is in use. Nothing in it has been changed.</exception>
    public async Task RestoreAsync(CancellationToken cancellation)
    {
        await ClaimAsync(cancellation);
        var newVersions = new Dictionary<string, string>();
        foreach (var blob in backup.Index.Blobs.Where(blob => !IsMark(blob)))
        {
            var version = await UploadAsync(blob, cancellation);
            if (blob.Container == Store.InputsName)
            {
                newVersions[blob.Version] = version;
            }
        }

        var options = new ParallelOptions { MaxDegreeOfParallelism = RowsAtOnce, CancellationToken = cancellation };
        foreach (var name in backup.Index.Rows.Keys)
        {
            var table = store.Tables.GetTableClient(name);
            var rows = backup.ReadRows(name).Select(row => WithNewVersions(row, newVersions));
            await Parallel.ForEachAsync(rows, options, async (row, stop) => await table.UpsertEntityAsync(row, TableUpdateMode.Replace, stop));
        }

        await UploadAsync(backup.Index.Blobs.Single(IsMark), cancellation);
    }

    private static bool IsMark(BackedUpBlob blob) => blob is { Container: Store.SnapshotsName, Name: Store.MarkName };

    /// <summary>Storage chooses a blob's ETag. A row that kept the old one would take its file for new, and lose its place and its status.</summary>
    private static TableEntity WithNewVersions(TableEntity row, Dictionary<string, string> newVersions)
    {
        foreach (var (name, column) in row.ToList())
        {
            if (column is string text)
            {
                row[name] = newVersions.Aggregate(text, (changed, pair) => changed.Replace(pair.Key, pair.Value, StringComparison.Ordinal));
            }
        }

        return row;
    }

    private static RefusalException InUse() => new(HttpStatusCode.Conflict, "The store is in use, and a restore needs an empty one.");

    private async Task ClaimAsync(CancellationToken cancellation)
    {
        if (await store.FindMarkAsync() is { } mark)
        {
            if (mark.Restoring != backup.Checksum)
            {
                throw InUse();
            }

            return;
        }

        await store.CreateMissingAsync();
        if (await HoldsAnythingAsync(cancellation))
        {
            throw InUse();
        }

        try
        {
            var claim = new StoreMark(DateTimeOffset.UtcNow) { Restoring = backup.Checksum };
            await Mark.UploadAsync(StoredJson.Write(claim), overwrite: false, cancellation);
        }
        catch (RequestFailedException beaten) when (beaten.Status is 409 or 412)
        {
            throw InUse();
        }
    }

    private async Task<bool> HoldsAnythingAsync(CancellationToken cancellation)
    {
        var blobs = Store.ContainerNames.ToAsyncEnumerable()
            .SelectMany(name => store.Blobs.GetBlobContainerClient(name).GetBlobsAsync(cancellationToken: cancellation));
        var rows = Store.TableNames.ToAsyncEnumerable()
            .SelectMany(name => store.Tables.GetTableClient(name).QueryAsync<TableEntity>(cancellationToken: cancellation));
        return await blobs.AnyAsync(cancellation) || await rows.AnyAsync(cancellation);
    }

    private async Task<string> UploadAsync(BackedUpBlob blob, CancellationToken cancellation)
    {
        // Files that had not been read take their order from the clock.
        var clock = blob.Container == Store.InputsName ? Inbox.Clock() : [];
        var options = new BlobUploadOptions
        {
            Metadata = clock.UnionBy(blob.Metadata, pair => pair.Key).ToDictionary(),
            TransferOptions = new() { InitialTransferSize = BlockBytes, MaximumTransferSize = BlockBytes, MaximumConcurrency = 2 },
        };
        await using var content = backup.Open(blob);
        var written = await store.Blobs.GetBlobContainerClient(blob.Container).GetBlobClient(blob.Name).UploadAsync(content, options, cancellation);
        return written.Value.ETag.ToString("G").Trim('"');
    }
}
