using ServerlessSim.Pipeline.Inputs;

namespace ServerlessSim.Pipeline.Refreshing;

/// <summary>
/// The last refresh. Writing it, on condition that nobody else has, is what puts a set of inputs in force.
/// </summary>
/// <param name="Generation">Counts refreshes from 1.</param>
/// <param name="Listing">The fingerprint of the container that it saw.</param>
/// <param name="Manifest">The hash of the files in force.</param>
/// <param name="At">When it began.</param>
/// <param name="Written">The files that were new, rewritten or approved.</param>
/// <param name="Removed">The files that had gone.</param>
/// <param name="IsComplete">Whether every standing run has been claimed, and every file's status recorded.</param>
internal sealed record RefreshState(
    int Generation, string Listing, string Manifest, DateTimeOffset At, IReadOnlyList<string> Written, IReadOnlyList<string> Removed, bool IsComplete)
{
    public const string BlobName = "refresh.json";

    /// <summary>The build is part of it, so that an upgrade brings a refresh.</summary>
    public static string Fingerprint(IEnumerable<InputBlob> blobs, params IEnumerable<string> approvals) =>
        StoredJson.Hash(string.Join('\n', [InputReader.Build, .. blobs.Select(blob => $"{blob.Version} {blob.Name}"), .. approvals]));
}
