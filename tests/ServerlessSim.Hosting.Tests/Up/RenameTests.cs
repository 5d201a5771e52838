using ServerlessSim.Cli.Stack;

namespace ServerlessSim.Hosting.Tests.Up;

/// <summary>Renames that fail for a moment, as when an antivirus has the file open.</summary>
public sealed class RenameTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task The_notice_of_a_stack_is_written_once_the_obstacle_has_gone()
    {
        var running = new RunningStack(new Uri("http://127.0.0.1:7071/"), "storage", 42);
        using var folder = await DataFolder.OwnAsync(scratch.Folder, CancellationToken.None);
        File.Delete(scratch.PathOf("stack.json"));
        var obstacle = Directory.CreateDirectory(scratch.PathOf("stack.json"));

        var announcing = Task.Run(() => folder.Announce(running));
        SpinWait.SpinUntil(() => File.Exists(scratch.PathOf("stack.json~")) || announcing.IsCompleted);
        await Task.WhenAny(announcing, Task.Delay(100));
        obstacle.Delete();
        await announcing;

        Assert.Equal(running, DataFolder.FindStack(scratch.Folder));
    }

    [Fact]
    public async Task A_database_of_azurite_is_saved_once_the_obstacle_has_gone()
    {
        var script = scratch.Write("save.cjs", """
            const fs = require("node:fs");
            const [journal, filename] = process.argv.slice(2);
            const rename = fs.renameSync;
            let refusals = 3;
            fs.renameSync = (from, to) => {
              if (refusals-- > 0) throw Object.assign(new Error("in use"), { code: "EPERM" });
              rename(from, to);
            };
            class Loki { static Collection = class {}; filename = filename; serialize = () => "saved"; }
            require(journal).install(Loki, () => {});
            new Loki().saveDatabase();
            """);

        await Started.OutputAsync("node", [script, Path.Combine(Bundle.Azurite, "journal.cjs"), scratch.PathOf("db.json")]);

        Assert.Equal("saved", File.ReadAllText(scratch.PathOf("db.json")));
    }
}
