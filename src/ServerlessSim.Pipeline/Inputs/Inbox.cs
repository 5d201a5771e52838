using System.Globalization;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;
using ServerlessSim.Data;

namespace ServerlessSim.Pipeline.Inputs;

/// <summary>The <c>inputs</c> container.</summary>
internal sealed class Inbox(Store store)
{
    /// <summary>Storage keeps the time of writing to the second. Our own uploads add the writer's clock, to order those of one second.</summary>
    private const string ClockKey = "written";

    private const int BlockBytes = 8 << 20;

    /// <exception cref="BadInputException">The file is too large to be read.</exception>
    public static void CheckSize(string name, long bytes)
    {
        if (bytes > InputLimits.FileBytes)
        {
            throw new BadInputException(name, $"It is larger than {InputLimits.FileBytes >> 30} GB.", "Split it, or compress it.");
        }
    }

    /// <summary>Writes a file whole or not at all.</summary>
    public static Task UploadAsync(BlobClient blob, Stream content, CancellationToken cancellation)
    {
        var options = new BlobUploadOptions
        {
            Metadata = new Dictionary<string, string> { [ClockKey] = DateTimeOffset.UtcNow.ToString("O", CultureInfo.InvariantCulture) },
            TransferOptions = new() { InitialTransferSize = BlockBytes, MaximumTransferSize = BlockBytes, MaximumConcurrency = 2 },
        };
        return blob.UploadAsync(content, options, cancellation);
    }

    /// <summary>Every file, by name. The empty blobs that stand for folders are no files.</summary>
    public async Task<IReadOnlyList<InputBlob>> ListAsync() =>
    [
        .. (await store.Inputs.ListAsync())
            .Where(blob => blob.Properties.ContentLength > 0 || !(blob.Name.EndsWith('/') || blob.Metadata?.ContainsKey("hdi_isfolder") == true))
            .Select(blob => new InputBlob(
                blob.Name, blob.Properties.ETag!.Value.ToString("G").Trim('"'), WrittenAt(blob), blob.Properties.ContentLength ?? 0))
            .OrderBy(blob => blob.Name, StringComparer.Ordinal),
    ];

    public async Task PutAsync(string name, Stream content, CancellationToken cancellation) =>
        await UploadAsync(await store.Inputs.BlobAsync(InputName.Check(name)), content, cancellation);

    /// <summary>False if there is no such file.</summary>
    public Task<bool> DeleteAsync(string name) => store.Inputs.DeleteAsync(InputName.Check(name));

    private static DateTimeOffset WrittenAt(BlobItem blob)
    {
        var second = blob.Properties.LastModified!.Value.ToUniversalTime();
        return blob.Metadata?.TryGetValue(ClockKey, out var text) == true
            && DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, out var clock)
            ? second.AddTicks(Math.Clamp((clock - second).Ticks, 0, TimeSpan.TicksPerSecond - 1))
            : second;
    }
}
