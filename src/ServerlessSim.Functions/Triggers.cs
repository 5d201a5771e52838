using Azure.Storage.Blobs;
using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask.Client;
using ServerlessSim.Functions.Orchestration;
using ServerlessSim.Pipeline.Refreshing;
using ServerlessSim.Pipeline.Storage;

namespace ServerlessSim.Functions;

/// <summary>The blob trigger and the timers. They carry no information but "look now".</summary>
internal sealed class Triggers(Reconciler reconciler, Upkeep upkeep)
{
    /// <summary>Binds a client, not the content: the blob may be large, or gone, or from another container.</summary>
    [Function(nameof(InputWritten))]
    public Task InputWritten(
        [BlobTrigger(Store.InputsName + "/{name}", Source = BlobTriggerSource.EventGrid)] BlobClient blob,
        [DurableClient] DurableTaskClient durable) =>
        reconciler.LookAsync(durable.ForPipeline());

    /// <summary>Catches deletions and lost events, and finishes whatever a dead process left.</summary>
    [Function(nameof(Sweep))]
    public Task Sweep([TimerTrigger("%SWEEP_SCHEDULE%", UseMonitor = false)] TimerInfo timer, [DurableClient] DurableTaskClient durable) =>
        upkeep.SweepAsync(durable.ForPipeline(), DateTimeOffset.UtcNow);

    [Function(nameof(YearlyEdition))]
    public Task YearlyEdition([TimerTrigger("%EDITION_SCHEDULE%")] TimerInfo timer, [DurableClient] DurableTaskClient durable) =>
        upkeep.OpenEditionAsync(durable.ForPipeline(), DateTimeOffset.UtcNow.Year);

    [Function(nameof(Purge))]
    public Task Purge([TimerTrigger("%PURGE_SCHEDULE%")] TimerInfo timer, [DurableClient] DurableTaskClient durable) =>
        upkeep.PurgeAsync(durable.ForPipeline(), DateTimeOffset.UtcNow);
}
