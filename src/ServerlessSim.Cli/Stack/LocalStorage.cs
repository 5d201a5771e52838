namespace ServerlessSim.Cli.Stack;

/// <summary>Azurite alone on a data folder, for work on a store whose app must not run.</summary>
internal static class LocalStorage
{
    /// <summary>Gives <paramref name="work"/> the connection string, and stops Azurite when it is done.</summary>
    /// <exception cref="StackException">A prerequisite is missing, a stack has the folder, or Azurite failed.</exception>
    public static async Task UseAsync(string path, Func<string, Task> work, Action<string> progress, CancellationToken cancellation)
    {
        var node = await NodeTools.FindNodeAsync(cancellation);
        using var folder = await DataFolder.OwnAsync(path, cancellation);
        var installed = await AzuriteInstall.EnsureAsync(progress, cancellation);
        var ports = LoopbackPorts.Choose(0, 0, 0);
        using var log = new StackLog(folder.LogFile);
        await using var azurite = new AzuriteServer(node, installed, folder.Storage, new StoragePorts(ports[0], ports[1], ports[2]), log.Write);
        await azurite.StartAloneAsync(cancellation);
        await work(azurite.Ports.ConnectionString);
    }
}
