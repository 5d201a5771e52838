using ServerlessSim.Pipeline.Inputs;

namespace ServerlessSim.Pipeline.Refreshing;

/// <summary>Everything that can call for a refresh, as it was at one moment.</summary>
/// <param name="Blobs">The files in the container.</param>
/// <param name="Fingerprint">Of those, the approvals and the build.</param>
internal sealed record Listing(IReadOnlyList<InputBlob> Blobs, string Fingerprint);

/// <summary>Takes listings.</summary>
internal sealed class Lister(Inbox inbox, Approvals approvals)
{
    public async Task<Listing> ListAsync()
    {
        var blobs = inbox.ListAsync();
        var approved = await approvals.ListAsync();
        return new Listing(await blobs, RefreshState.Fingerprint(await blobs, approved));
    }
}
