using ServerlessSim.Cli.Stack;

namespace ServerlessSim.Hosting.Tests.Up;

public sealed class StoppingTests
{
    [UnixTheory]
    [InlineData("INT", "", "")] // Ctrl+C: the terminal signals them all.
    [InlineData("TERM", "ServerlessSim.Cli.dll", "")]
    [InlineData("KILL", "ServerlessSim.Cli.dll", "")]
    [InlineData("KILL", "ServerlessSim.LocalHost.dll", "The local host stopped unexpectedly")]
    [InlineData("KILL", "launch.cjs", "Azurite stopped unexpectedly")]
    public async Task No_process_is_left_after_a_signal(string signal, string target, string complaint)
    {
        using var scratch = new Scratch();

        // A test run in the background has SIGINT ignored, which its children would inherit and a shell cannot undo.
        const string HeedInterrupts = "$SIG{INT} = 'DEFAULT'; exec @ARGV";
        using var up = new Started("perl", ["-e", HeedInterrupts, Bundle.Dotnet, .. Started.Command, "up", "--port", "0", "--data", scratch.Folder]);

        await SignalAsync(up, scratch.Folder, signal, target, members: 4);

        var errors = (await up.EndAsync()).Errors;
        Assert.Contains(complaint, errors);
        Assert.Equal(complaint != "", errors.Contains("unexpectedly"));
        Assert.DoesNotContain("Exception", errors);
    }

    [UnixTheory]
    [InlineData("KILL")]
    public async Task No_process_is_left_when_dotnet_run_dies(string signal)
    {
        using var scratch = new Scratch();
        string[] run = ["run", "--no-build", "-c", Build.Configuration, "--project", Repository.PathOf("src/ServerlessSim.Cli")];
        using var launcher = new Started(Bundle.Dotnet, [.. run, "--", "up", "--port", "0", "--data", scratch.Folder]);

        await SignalAsync(launcher, scratch.Folder, signal, "--no-build", members: 5);
    }

    private static async Task SignalAsync(Started root, string folder, string signal, string target, int members)
    {
        await UntilAsync(() => Task.FromResult(root.HasEnded || IsUp(folder)), "The stack did not start.", seconds: 600);
        Assert.False(root.HasEnded, root.HasEnded ? (await root.EndAsync()).Errors : null);
        var family = (await ProcessTable.ReadAsync()).Family(root.Id);
        Assert.Equal(members, family.Count);

        var targets = family.Where(member => member.Command.Contains(target)).Select(member => member.Id);
        await Started.OutputAsync("sh", ["-c", $"kill -{signal} {string.Join(' ', targets)}"]);

        await UntilAsync(
            async () => await ProcessTable.ReadAsync() is var now && !family.Any(member => now.Has(member.Id)),
            "A process was left behind.",
            seconds: 60);
        Assert.False(IsUp(folder));
    }

    private static bool IsUp(string folder)
    {
        try
        {
            return DataFolder.FindStack(folder) is not null;
        }
        catch (StackException)
        {
            return false;
        }
    }

    private static async Task UntilAsync(Func<Task<bool>> holds, string otherwise, int seconds)
    {
        var deadline = DateTime.UtcNow.AddSeconds(seconds);
        while (!await holds())
        {
            Assert.True(DateTime.UtcNow < deadline, otherwise);
            await Task.Delay(100);
        }
    }
}
