using System.Diagnostics;
using System.Runtime.InteropServices;

namespace ServerlessSim.Cli.Stack;

/// <summary>`dotnet run` or `dotnet tool run`, which the user takes for the command itself but which is only its parent.</summary>
internal static class Launcher
{
    /// <summary>
    /// Cancels <paramref name="stop"/> if the launcher dies. Any other parent is not watched, so that `nohup serverless-sim up &amp;`
    /// outlives its shell.
    /// On Windows the launcher ends its children itself.
    /// </summary>
    public static async Task WatchAsync(CancellationTokenSource stop)
    {
        var stopped = stop.Token;
        var parent = OperatingSystem.IsWindows() ? 0 : GetParentId();
        if (!IsDotnet(parent))
        {
            return;
        }

        // An orphan is adopted, so its parent's id changes.
        while (GetParentId() == parent)
        {
            await Task.Delay(250, stopped);
        }

        await stop.CancelAsync();
    }

    private static bool IsDotnet(int processId)
    {
        try
        {
            using var process = processId == 0 ? null : Process.GetProcessById(processId);
            return process?.ProcessName == "dotnet";
        }
        catch (Exception gone) when (gone is ArgumentException or InvalidOperationException)
        {
            return false;
        }
    }

    [DllImport("libc", EntryPoint = "getppid")]
    private static extern int GetParentId();
}
