using System.Globalization;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;
using ServerlessSim.Data;

namespace ServerlessSim.Pipeline.Inputs;

/// <summary>The <c>inputs</c> container.</summary>
internal sealed class Inbox(Store store)
{
    /// <summary>The most that one request may carry: the least that any version of Azure's host lets through.</summary>
    public const long MostUploadBytes = 100L << 20;

    /// <summary>
    /// Storage keeps the time of writing to the second. Our own uploads add the writer's clock, to order those of one
    /// second.
    /// </summary>
    private const string ClockKey = "written";

    private const int BlockBytes = 8 << 20;

    /// <exception cref="BadInputException">The file is too large to be read.</exception>
    public static void CheckSize(string name, long bytes)
    {
        if (bytes > InputLimits.FileBytes)
        {
            throw new BadInputException(
                name, $"It is larger than {InputLimits.FileBytes >> 30} GB.", "Split it, or compress it.");
        }
    }

    /// <summary>Writes a file whole or not at all.</summary>
    public static Task UploadAsync(BlobClient blob, Stream content, CancellationToken cancellation)
    {
        var options = new BlobUploadOptions
        {
            Metadata = Clock(),
            TransferOptions = new() { InitialTransferSize = BlockBytes, MaximumTransferSize = BlockBytes, MaximumConcurrency = 2 },
        };
        return blob.UploadAsync(content, options, cancellation);
    }

    /// <summary>The metadata of a file that is being written now.</summary>
    public static Dictionary<string, string> Clock() =>
        new() { [ClockKey] = DateTimeOffset.UtcNow.ToString("O", CultureInfo.InvariantCulture) };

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

    /// <summary>
    /// False if there is no such file. One that arrived another way, under a name that is not allowed, can be deleted
    /// too.
    /// </summary>
    public async Task<bool> DeleteAsync(string name) => await store.Inputs.DeleteAsync(
        InputName.IsAddressable(name) && (await ListAsync()).Any(blob => blob.Name == name) ? name : InputName.Check(name));

    private static DateTimeOffset WrittenAt(BlobItem blob)
    {
        var second = blob.Properties.LastModified!.Value.ToUniversalTime();
        return blob.Metadata?.TryGetValue(ClockKey, out var text) == true
            && DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, out var clock)
            ? second.AddTicks(Math.Clamp((clock - second).Ticks, 0, TimeSpan.TicksPerSecond - 1))
            : second;
    }
}
