using System.Net.Http.Json;
using Azure;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;
using ServerlessSim.LocalHost.Workers;

namespace ServerlessSim.LocalHost.Triggers;

/// <summary>
/// Stands in for Event Grid, which Azurite lacks: lists a container, and raises BlobCreated for each blob that is new or rewritten.
/// Like the deployed subscription it says nothing of deletions. A host that starts announces every blob, so delivery is at least once.
/// </summary>
internal sealed class BlobEventSource(FunctionDefinition function, BlobContainerClient container, WebHooks webHooks, ILogger log)
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(500);

    private HashSet<(string Name, ETag? Version)> announced = [];

    public static bool Serves(FunctionDefinition function) =>
        function.TriggerType == "blobTrigger" && string.Equals(function["source"], "EventGrid", StringComparison.OrdinalIgnoreCase);

    public async Task RunAsync(CancellationToken stopping)
    {
        using var timer = new PeriodicTimer(Interval);
        var failing = false;
        do
        {
            try
            {
                await ScanAsync(stopping);
                failing = false;
            }
            catch (RequestFailedException missing) when (missing.ErrorCode == BlobErrorCode.ContainerNotFound)
            {
                announced = [];
            }
            catch (Exception exception) when (!stopping.IsCancellationRequested)
            {
                if (!failing)
                {
                    log.BlobScanFailed(container.Name, exception.Message);
                }

                failing = true;
            }
        }
        while (await timer.WaitForNextTickAsync(stopping));
    }

    private async Task ScanAsync(CancellationToken stopping)
    {
        List<BlobItem> blobs = [];
        await foreach (var page in container.GetBlobsAsync(cancellationToken: stopping).AsPages())
        {
            blobs.AddRange(page.Values);
        }

        var events = blobs.Where(blob => !announced.Contains((blob.Name, blob.Properties.ETag))).Select(EventFor).ToList();
        if (events.Count > 0)
        {
            using var response =
                await webHooks.DeliverBlobEventsAsync($"{FunctionStubs.TypeName}.{function.Name}", JsonContent.Create(events), stopping);
            response.EnsureSuccessStatusCode();
        }

        announced = [.. blobs.Select(blob => (blob.Name, blob.Properties.ETag))];
    }

    private object EventFor(BlobItem blob) => new
    {
        id = Guid.NewGuid(),
        eventType = "Microsoft.Storage.BlobCreated",
        subject = $"/blobServices/default/containers/{container.Name}/blobs/{blob.Name}",
        eventTime = blob.Properties.LastModified,
        data = new
        {
            api = "PutBlob",
            url = container.GetBlobClient(blob.Name).Uri.AbsoluteUri,
            eTag = blob.Properties.ETag?.ToString("G").Trim('"'),
            blobType = $"{blob.Properties.BlobType}Blob",
        },
    };
}
