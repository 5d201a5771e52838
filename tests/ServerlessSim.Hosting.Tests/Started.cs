using System.Diagnostics;
using ServerlessSim.Cli.Stack;

namespace ServerlessSim.Hosting.Tests;

/// <summary>A program that a test runs as a user would. Disposing of it kills whatever is left.</summary>
internal sealed class Started : IDisposable
{
    private readonly Process process;
    private readonly Task<string> output;
    private readonly Task<string> errors;

    public Started(string program, string[] arguments, string? folder = null, Dictionary<string, string>? environment = null)
    {
        var start =
            new ProcessStartInfo(program, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true, RedirectStandardError = true };

        // `dotnet test` sets these for its own MSBuild, and a reused node would hold our pipes open.
        foreach (var name in start.Environment.Keys.Where(name => name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase)).ToList())
        {
            start.Environment.Remove(name);
        }

        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1";
        environment?.ToList().ForEach(pair => start.Environment[pair.Key] = pair.Value);
        process = Process.Start(start)!;
        (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
    }

    /// <summary>The arguments with which dotnet runs the command.</summary>
    public static string[] Command { get; } = [Path.Combine(AppContext.BaseDirectory, "ServerlessSim.Cli.dll")];

    public int Id => process.Id;

    public bool HasEnded => process.HasExited;

    /// <summary>Runs a program that must succeed, and gives its standard output.</summary>
    public static async Task<string> OutputAsync(string program, string[] arguments, string? folder = null)
    {
        using var started = new Started(program, arguments, folder);
        var (exit, text, errors) = await started.EndAsync();
        Assert.True(exit == 0, $"{program} {string.Join(' ', arguments)} ended with {exit}:\n{text}\n{errors}");
        return text;
    }

    public static async Task<(int Exit, string Output, string Errors)> CommandAsync(
        string[] arguments, Dictionary<string, string>? environment = null)
    {
        using var started = new Started(Bundle.Dotnet, [.. Command, .. arguments], environment: environment);
        return await started.EndAsync();
    }

    public async Task<(int Exit, string Output, string Errors)> EndAsync()
    {
        await process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(15));
        return (process.ExitCode, await output, await errors);
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.Dispose();
    }
}
