namespace ServerlessSim.Cli.Stack;

/// <summary>How to start a <see cref="LocalStack"/>.</summary>
/// <param name="DataFolder">Where the store lives. It is made if missing.</param>
internal sealed record StackOptions(string DataFolder)
{
    /// <summary>The port of the API; 0 for any free one.</summary>
    public int Port { get; init; }

    /// <summary>App settings, as environment variables. <c>AzureFunctionsJobHost__…</c> overrides host.json, as on Azure.</summary>
    public IReadOnlyDictionary<string, string> Settings { get; init; } = new Dictionary<string, string>();

    /// <summary>The key that routes above the anonymous level demand; by default none, as with Core Tools.</summary>
    public string? FunctionKey { get; init; }

    /// <summary>A second key, which reads, previews and runs but changes no input. It needs <see cref="FunctionKey"/>.</summary>
    public string? ReaderKey { get; init; }

    /// <summary>False to raise no event for a new blob, as when Event Grid loses it.</summary>
    public bool BlobEvents { get; init; } = true;

    /// <summary>Given Azurite's ports, those that host and worker are to use instead: a proxy's, say.</summary>
    public Func<StoragePorts, StoragePorts> RouteStorage { get; init; } = ports => ports;

    /// <summary>The built Functions app.</summary>
    public string AppFolder { get; init; } = Bundle.Functions;

    /// <summary>Takes what a waiting user should be told.</summary>
    public Action<string> Progress { get; init; } = _ => { };

    /// <summary>Takes each line that Azurite, the host or the worker logs, from any thread.</summary>
    public Action<string> Log { get; init; } = _ => { };
}
