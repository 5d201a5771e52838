namespace ServerlessSim.Pipeline.Tests.Rig;

/// <summary>What befalls a write.</summary>
public enum Mishap
{
    /// <summary>It fails, and storage never sees it.</summary>
    Refused,

    /// <summary>It is stored, and the writer is told that it failed.</summary>
    ReplyLost,

    /// <summary>It waits until the trap is disposed of.</summary>
    Held,
}

/// <summary>Catches one write.</summary>
internal sealed class Trap(string text, Mishap mishap, int skip) : IDisposable
{
    private readonly TaskCompletionSource<string> caught = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource released = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private int seen;

    public Mishap Mishap => mishap;

    public bool HasSprung => caught.Task.IsCompleted;

    public Task Released => released.Task;

    /// <summary>The method and path of the write.</summary>
    public Task<string> CaughtAsync() => caught.Task.WaitAsync(TimeSpan.FromMinutes(2));

    public bool Springs(string write) =>
        !Released.IsCompleted && write.Contains(text, StringComparison.Ordinal)
            && Interlocked.Increment(ref seen) == skip + 1 && caught.TrySetResult(write);

    public void Dispose() => released.TrySetResult();
}
