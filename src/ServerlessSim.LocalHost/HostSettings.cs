using System.Globalization;

namespace ServerlessSim.LocalHost;

/// <summary>The app's folder, its settings (the environment, as on Azure) and its host.json.</summary>
internal sealed record HostSettings(string AppFolder, IConfiguration App, IConfiguration HostJson)
{
    /// <summary>What differs from Azure: one partition, quick polling, the shortest waits for the work of a dead host, and a quieter log.</summary>
    private static readonly Dictionary<string, string?> LocalOverrides = new()
    {
        ["extensions:durableTask:maxConcurrentActivityFunctions"] = Math.Max(2, Environment.ProcessorCount).ToString(CultureInfo.InvariantCulture),
        ["extensions:durableTask:useAppLease"] = "false",
        ["extensions:durableTask:storageProvider:partitionCount"] = "1",
        ["extensions:durableTask:storageProvider:maxQueuePollingInterval"] = "00:00:00.5",
        ["extensions:durableTask:storageProvider:workItemQueueVisibilityTimeout"] = "00:00:10",
        ["logging:logLevel:Function"] = "Warning",
        ["logging:logLevel:Host.Aggregator"] = "None",
        ["logging:logLevel:Host.Results"] = "None",
    };

    public string RoutePrefix => HostJson["extensions:http:routePrefix"] ?? "api";

    /// <summary>False when no blob events are to be raised, as when Event Grid loses them.</summary>
    public bool RaisesBlobEvents => App.GetValue("LOCALHOST_BLOB_EVENTS", true);

    /// <summary>The key that routes above the anonymous level demand, or null when none is demanded, as with Core Tools.</summary>
    private string? FunctionKey => App["LOCALHOST_FUNCTION_KEY"] is { Length: > 0 } key ? key : null;

    /// <summary>The keys that open one function: the host's own, and the reader's if it is scoped to that function.</summary>
    public IReadOnlyList<string> KeysOf(string function)
    {
        var isForReaders = App["LOCALHOST_READER_FUNCTIONS"]?.Split(',').Contains(function) == true;
        return FunctionKey is null ? []
            : isForReaders && App["LOCALHOST_READER_KEY"] is { Length: > 0 } readerKey ? [FunctionKey, readerKey]
            : [FunctionKey];
    }

    public static HostSettings Read(string appFolder)
    {
        var app = new ConfigurationBuilder().AddEnvironmentVariables().Build();
        var hostJson = new ConfigurationBuilder()
            .AddJsonStream(new MemoryStream(File.ReadAllBytes(Path.Combine(appFolder, "host.json"))))
            .AddInMemoryCollection(LocalOverrides)
            .AddConfiguration(app.GetSection("AzureFunctionsJobHost"))
            .Build();
        return new HostSettings(appFolder, app, hostJson);
    }
}
