using System.Diagnostics;

namespace ServerlessSim.Cli.Stack;

/// <summary>Finds Node.js and npm, or says how to get them.</summary>
internal static class NodeTools
{
    private const int OldestMajorVersion = 20;

    private static readonly string Remedy =
        $"Install Node.js {OldestMajorVersion} or later, with npm, from https://nodejs.org. `run` and `check` work without it.";

    public static async Task<string> FindNodeAsync(CancellationToken cancellation)
    {
        var node = Find(OperatingSystem.IsWindows() ? "node.exe" : "node")
            ?? throw new StackException($"Node.js is not on the PATH, and the storage emulator Azurite runs on it. {Remedy}");
        await using var asked = new ChildProcess(new ProcessStartInfo(node, "--version"), _ => { });
        await asked.Exited.WaitAsync(cancellation);
        return Version.TryParse(asked.LastWords.TrimStart('v'), out var version) && version.Major < OldestMajorVersion
            ? throw new StackException($"{node} is Node.js {version}, which is too old for the storage emulator Azurite. {Remedy}")
            : node;
    }

    public static string FindNpm() => Find(OperatingSystem.IsWindows() ? "npm.cmd" : "npm")
        ?? throw new StackException($"npm is not on the PATH, and is needed once to install the storage emulator Azurite. {Remedy}");

    private static string? Find(string command) => (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
        .Select(folder => Path.GetFullPath(Path.Combine(folder.Trim('"'), command)))
        .FirstOrDefault(File.Exists);
}
