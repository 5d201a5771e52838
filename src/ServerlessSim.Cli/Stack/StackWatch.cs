namespace ServerlessSim.Cli.Stack;

/// <summary>Blames the process that died, not the request that failed because of it.</summary>
internal sealed class StackWatch(Task azuriteExited, Task hostExited, string logFile)
{
    /// <summary>How long one sign of an ending may lag the other.</summary>
    public TimeSpan Grace { get; init; } = TimeSpan.FromSeconds(2);

    /// <summary>Waits for <paramref name="work"/>.</summary>
    /// <exception cref="StackException">Azurite or the host died, and the work neither succeeded nor was cancelled.</exception>
    public async Task<T> WhileAliveAsync<T>(Task<T> work)
    {
        var death = Task.WhenAny(azuriteExited, hostExited);
        await Task.WhenAny(death, work);

        // A death can fail the work before we hear of it, and Ctrl+C reaches the children before it cancels the work.
        await Task.WhenAny(work.IsFaulted ? death : work, Task.Delay(Grace));
        if (work.IsCompletedSuccessfully || work.IsCanceled || !death.IsCompleted)
        {
            return await work;
        }

        var name = azuriteExited.IsCompleted ? "Azurite" : "The local host";
        throw new StackException($"{name} stopped unexpectedly; see {logFile}. What was stored is kept, and `up` will take up unfinished runs.");
    }
}
