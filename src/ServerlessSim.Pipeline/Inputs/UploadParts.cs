using System.Globalization;
using System.Net;
using System.Text;
using Azure;
using Azure.Storage.Blobs.Models;
using Azure.Storage.Blobs.Specialized;
using ServerlessSim.Data;

namespace ServerlessSim.Pipeline.Inputs;

/// <summary>
/// Takes a file in several requests. A browser always declares a body's length, and Azure's host then holds the body in memory several times.
/// </summary>
internal sealed class UploadParts(Store store)
{
    public const int PartBytes = 8 << 20;

    private const int MostParts = (int)(InputLimits.FileBytes / PartBytes);

    /// <summary>
    /// Stores one part, and with the last makes the file of them all. Until then any earlier file of that name stays.
    /// </summary>
    /// <returns>Whether the file is complete.</returns>
    public async Task<bool> PutAsync(string name, Part part, Stream content, CancellationToken cancellation)
    {
        var whole = await store.Inputs.BlobAsync(InputName.Check(name));
        var blob = whole.GetParentBlobContainerClient().GetBlockBlobClient(name);
        await blob.StageBlockAsync(part.BlockId(part.Number), content, cancellationToken: cancellation);
        if (part.Number < part.Count)
        {
            return false;
        }

        try
        {
            var blocks = Enumerable.Range(1, part.Count).Select(part.BlockId);
            await blob.CommitBlockListAsync(blocks, new CommitBlockListOptions { Metadata = Inbox.Clock() }, cancellation);
            return true;
        }
        catch (RequestFailedException refused) when (refused.ErrorCode == BlobErrorCode.InvalidBlockList)
        {
            throw new RefusalException(
                HttpStatusCode.Conflict, "A part of this upload is missing, or the file was written meanwhile. Upload it again, the last part last.");
        }
    }

    /// <summary>
    /// Part <paramref name="Number"/> of <paramref name="Count"/>, from 1, of the upload that its sender named.
    /// </summary>
    internal sealed record Part(string Upload, int Number, int Count)
    {
        /// <exception cref="BadInputException">These do not name a part.</exception>
        public static Part Parse(string upload, string? number, string? count) =>
            int.TryParse(number, CultureInfo.InvariantCulture, out var part) && int.TryParse(count, CultureInfo.InvariantCulture, out var parts)
            && part >= 1 && part <= parts && parts <= MostParts
                ? new Part(upload, part, parts)
                : throw new BadInputException(
                    "part", "This does not name a part.", $"Give \"parts\", at most {MostParts}, and \"part\", from 1 to that number.");

        /// <summary>A blob's block ids must all have one length. This is that of the SDK's own.</summary>
        public string BlockId(int number) =>
            Convert.ToBase64String(Encoding.ASCII.GetBytes($"{StoredJson.Hash(Upload)[..42]}{number:D6}"));
    }
}
