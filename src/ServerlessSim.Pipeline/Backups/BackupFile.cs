using System.IO.Compression;
using System.Text.Json;
using Azure.Data.Tables;

namespace ServerlessSim.Pipeline.Backups;

/// <summary>A backup that has been checked from end to end, and can be restored by this release.</summary>
internal sealed class BackupFile(ZipArchive zip, BackupIndex index, string checksum) : IDisposable
{
    public BackupIndex Index => index;

    public string Checksum => checksum;

    /// <param name="name">For messages.</param>
    /// <param name="file">Seekable. It stays the caller's.</param>
    /// <exception cref="BadInputException">The file is damaged, is no backup, or is of a newer release.</exception>
    public static BackupFile Open(string name, Stream file)
    {
        if (!file.CanSeek || Seal.Read(file) is not { } checksum)
        {
            throw new BadInputException(name, "It is not a backup, or it has been cut short or repacked.", "Give a file as `backup` wrote it.");
        }

        if (checksum != Seal.Compute(file))
        {
            throw new BadInputException(name, "It is damaged: its bytes do not match its checksum.", "Copy it again, or use another backup.");
        }

        var zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
        using var json = Entry(zip, BackupIndex.Entry);
        try
        {
            var index = StoredJson.Read<BackupIndex>(BinaryData.FromStream(json), name);
            var isKnown = index.Rows.Keys.All(Store.TableNames.Contains) && index.Blobs.All(blob => Store.ContainerNames.Contains(blob.Container));
            return isKnown ? new BackupFile(zip, index, checksum) : throw OfNewerRelease(name);
        }
        catch (Exception unknown) when (unknown is NewerStoreException or JsonException)
        {
            throw OfNewerRelease(name);
        }
    }

    public Stream Open(BackedUpBlob blob) => Entry(zip, blob.Entry());

    public List<TableEntity> ReadRows(string table)
    {
        using var json = Entry(zip, BackupIndex.EntryOfTable(table));
        return RowsJson.Read(json);
    }

    public void Dispose() => zip.Dispose();

    private static Stream Entry(ZipArchive zip, string name) =>
        zip.GetEntry(name)?.Open() ?? throw new InvalidDataException($"The backup lacks {name}.");

    private static BadInputException OfNewerRelease(string name) => new(name, "A newer release wrote it.", "Upgrade ServerlessSim.");
}
