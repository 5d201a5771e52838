using System.Diagnostics;

namespace ServerlessSim.Cli.Printing;

/// <summary>Shows how far long work has come. Short work shows nothing.</summary>
internal sealed class Progress(Terminal terminal) : IDisposable
{
    private readonly Lock gate = new();
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private TimeSpan next = TimeSpan.FromSeconds(1);
    private bool shown;

    /// <summary>Passes on lines of news ever more rarely, so that slow work does not bury its own result.</summary>
    public static Action<string> Sparingly(Terminal terminal)
    {
        var clock = Stopwatch.StartNew();
        var quietUntil = TimeSpan.Zero;
        return line =>
        {
            if (clock.Elapsed >= quietUntil)
            {
                quietUntil = (2 * clock.Elapsed) + TimeSpan.FromSeconds(10);
                terminal.Tell(line);
            }
        };
    }

    public void Report(double share)
    {
        lock (gate)
        {
            if (clock.Elapsed >= next)
            {
                next = clock.Elapsed + TimeSpan.FromSeconds(terminal.IsInteractive ? 0.2 : 5);
                terminal.Error.Write(terminal.IsInteractive ? $"\r{100 * share,3:F0}% done" : $"{100 * share:F0}% done\n");
                shown = true;
            }
        }
    }

    public void Dispose() => terminal.Error.Write(shown && terminal.IsInteractive ? "\r         \r" : "");
}
