using System.Collections.Concurrent;
using System.Diagnostics;

namespace ServerlessSim.Cli.Stack;

/// <summary>A process of the stack. We hold its standard input open, and it ends itself when that closes, so it cannot outlive us.</summary>
internal sealed class ChildProcess : IAsyncDisposable
{
    private const int LinesKept = 15;

    private readonly Process process;
    private readonly ConcurrentQueue<string> lastLines = new();

    /// <summary>Starts the process. <paramref name="hear"/> takes each line of its output and errors, from any thread.</summary>
    public ChildProcess(ProcessStartInfo start, Action<string> hear)
    {
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        process = new Process { StartInfo = start };
        process.OutputDataReceived += Receive;
        process.ErrorDataReceived += Receive;
        process.Start();
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        Id = process.Id;
        Exited = WaitAsync();

        void Receive(object sender, DataReceivedEventArgs received)
        {
            if (received.Data is { Length: > 0 } line)
            {
                lastLines.Enqueue(line);
                _ = lastLines.Count > LinesKept && lastLines.TryDequeue(out _);
                hear(line);
            }
        }
    }

    public int Id { get; }

    /// <summary>The exit code, once the process has ended and its output is read.</summary>
    public Task<int> Exited { get; }

    /// <summary>Its last lines, to explain a failure.</summary>
    public string LastWords => string.Join(Environment.NewLine, lastLines);

    /// <summary>Writes a line to its standard input, unless it has ended.</summary>
    public void Tell(string line)
    {
        try
        {
            process.StandardInput.WriteLine(line);
        }
        catch (IOException)
        {
            // Exited reports that.
        }
    }

    /// <summary>Waits for <paramref name="ready"/>.</summary>
    /// <exception cref="StackException">The process ended first, or takes minutes.</exception>
    public async Task AwaitStartAsync(Task ready, string name, CancellationToken cancellation)
    {
        var first = await Task.WhenAny(ready, Exited, Task.Delay(TimeSpan.FromMinutes(4), cancellation));
        cancellation.ThrowIfCancellationRequested();
        if (first != ready)
        {
            throw new StackException(
                $"{name} {(first == Exited ? "stopped while starting" : "did not start in time")}. It said:{Environment.NewLine}{LastWords}");
        }
    }

    /// <summary>Ends the process and its descendants at once, as a crash would.</summary>
    public async Task KillAsync()
    {
        if (!Exited.IsCompleted)
        {
            process.Kill(entireProcessTree: true);
            await Exited;
        }
    }

    public async ValueTask DisposeAsync()
    {
        await KillAsync();
        process.Dispose();
    }

    private async Task<int> WaitAsync()
    {
        await process.WaitForExitAsync();
        return process.ExitCode;
    }
}
