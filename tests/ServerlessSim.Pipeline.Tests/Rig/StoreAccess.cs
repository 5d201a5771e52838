using Azure.Data.Tables;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using ServerlessSim.Pipeline.Inputs;
using ServerlessSim.Pipeline.Refreshing;
using ServerlessSim.Pipeline.Storage;

namespace ServerlessSim.Pipeline.Tests.Rig;

/// <summary>Ways into an app's store that pass by its API.</summary>
internal static class StoreAccess
{
    /// <summary>The pipeline's own classes, in this process, on the app's store.</summary>
    public static ServiceProvider Services(this App app) => new ServiceCollection()
        .AddLogging()
        .AddPipeline(new ConfigurationBuilder().AddInMemoryCollection([new("AzureWebJobsStorage", app.Stack.StorageConnectionString)]).Build())
        .BuildServiceProvider();

    /// <summary>The status of each orchestration that Durable knows.</summary>
    public static async Task<Dictionary<string, string>> OrchestrationsAsync(this App app) =>
        await new TableClient(app.Stack.StorageConnectionString, "ServerlessSimInstances").QueryAsync<TableEntity>()
            .ToDictionaryAsync(row => row.PartitionKey, row => row.GetString("RuntimeStatus"));

    /// <summary>
    /// Records the empty container as refreshed, which spares a test of posted runs the standing ones. The sweep must be off until then.
    /// </summary>
    public static async Task SkipStandingAsync(this App app)
    {
        await using var services = app.Services();
        var manifest = await services.GetRequiredService<Snapshots>().KeepAsync(new Manifest([]));
        var state = new RefreshState(1, RefreshState.Fingerprint([]), manifest, DateTimeOffset.UtcNow, [], [], IsComplete: true);
        await services.GetRequiredService<Store>().Snapshots.WriteAsync(RefreshState.BlobName, StoredJson.Write(state));
    }
}
