using Azure.Storage.Blobs;
using Microsoft.Azure.WebJobs;
using Microsoft.Azure.WebJobs.Extensions.DurableTask;
using Microsoft.Azure.WebJobs.Host;
using Microsoft.Azure.WebJobs.Host.Config;
using ServerlessSim.LocalHost.Workers;

namespace ServerlessSim.LocalHost.Triggers;

/// <summary>The WebJobs SDK with the same blob, timer and Durable extensions that Azure's host loads. All scheduling is theirs.</summary>
internal sealed class TriggerHost : IDisposable
{
    /// <summary>Names the timers' stored state and the blob trigger's queue, so it must never change, and all hosts on a store share it.</summary>
    private const string HostId = "local";

    private readonly CancellationTokenSource stopping = new();
    private readonly HostSettings settings;
    private readonly FunctionInvoker invoker;
    private readonly ILoggerFactory logs;
    private readonly IHost host;

    public TriggerHost(HostSettings settings, FunctionInvoker invoker, ILoggerFactory logs)
    {
        this.settings = settings;
        this.invoker = invoker;
        this.logs = logs;
        host = new HostBuilder()
            .ConfigureWebJobs(webJobs =>
            {
                webJobs.UseHostId(HostId);
                webJobs.AddAzureStorageCoreServices();
                webJobs.AddAzureStorageBlobs();
                webJobs.AddTimers();
                webJobs.AddDurableTask();
            })
            .ConfigureAppConfiguration(configuration =>
            {
                // The SDK would also read, and watch, an appsettings.json.
                configuration.Sources.Clear();
                configuration
                    .AddInMemoryCollection(
                        settings.HostJson.AsEnumerable().Select(pair => KeyValuePair.Create($"AzureWebJobs:{pair.Key}", pair.Value)))
                    .AddConfiguration(settings.App);
            })
            .ConfigureServices(AddServices)
            .Build();
    }

    public WebHooks WebHooks { get; } = new();

    public async Task StartAsync()
    {
        await host.StartAsync();
        await host.Services.GetRequiredService<IJobHost>().CallAsync(nameof(DurableClientSource.ConnectDurableClient));
        foreach (var function in invoker.Workers.Functions.Where(function => settings.RaisesBlobEvents && BlobEventSource.Serves(function)))
        {
            _ = new BlobEventSource(function, ContainerOf(function), WebHooks, logs.CreateLogger<BlobEventSource>()).RunAsync(stopping.Token);
        }
    }

    public void Dispose()
    {
        stopping.Cancel();
        stopping.Dispose();
        host.Dispose();
    }

    private void AddServices(IServiceCollection services)
    {
        services.AddSingleton(logs).AddSingleton(invoker).AddSingleton<IHostLifetime, SignalFreeLifetime>();
        services.AddSingleton<ITypeLocator>(new FunctionStubs(invoker.Workers.Functions));
#pragma warning disable CS0618 // See WebHooks.
        services.AddSingleton<IWebHookProvider>(WebHooks);
#pragma warning restore CS0618

        // A timer belongs to the host that holds its lease. These are the shortest waits allowed for that of a host that died.
        services.PostConfigure<SingletonOptions>(singleton =>
        {
            singleton.ListenerLockPeriod = TimeSpan.FromSeconds(15);
            singleton.ListenerLockRecoveryPollingInterval = TimeSpan.FromSeconds(15);
        });
    }

    private BlobContainerClient ContainerOf(FunctionDefinition function)
    {
        var path = host.Services.GetRequiredService<INameResolver>().ResolveWholeString(function["path"]);
        var setting = function["connection"] is { Length: > 0 } named ? named : "Storage";

        // The next scan is the retry.
        var options = new BlobClientOptions { Retry = { MaxRetries = 0 } };
        return new BlobContainerClient(settings.App[$"AzureWebJobs{setting}"] ?? settings.App[setting], path.Split('/')[0], options);
    }
}
