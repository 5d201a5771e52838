using System.Runtime.InteropServices;
using System.Text.Json.Nodes;

namespace ServerlessSim.Cli.Stack;

/// <summary>The programs that the command carries beside itself. Each has its own folder, since their dependencies clash.</summary>
internal static class Bundle
{
    public static string Functions { get; } = PathOf("functions");

    public static string LocalHost { get; } = PathOf("host/ServerlessSim.LocalHost.dll");

    /// <summary>Azurite's launcher, and the manifest from which npm installs it.</summary>
    public static string Azurite { get; } = PathOf("azurite");

    /// <summary>The dotnet command of the runtime that runs us, which need not be on the PATH.</summary>
    public static string Dotnet { get; } =
        Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../..", OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet"));

    /// <summary>The app settings of local.settings.sample.json, so that `up` and `func start` run the app alike.</summary>
    public static Dictionary<string, string> ReadSettings() =>
        JsonNode.Parse(File.ReadAllText(PathOf("settings.json")))!["Values"]!.AsObject()
            .ToDictionary(pair => pair.Key, pair => pair.Value!.ToString());

    /// <summary>The functions that the reader's key opens, here as on Azure.</summary>
    public static IEnumerable<string> ReadReaderFunctions() =>
        JsonNode.Parse(File.ReadAllText(PathOf("reader-functions.json")))!.AsArray().GetValues<string>();

    public static void Require()
    {
        if (!File.Exists(LocalHost))
        {
            throw new StackException("This build does not carry the Functions app and the local host. Build again without -p:SkipStack=true.");
        }
    }

    private static string PathOf(string relative) => Path.GetFullPath(Path.Combine(AppContext.BaseDirectory, "stack", relative));
}
