using System.CommandLine;
using ServerlessSim.Cli.Files;
using ServerlessSim.Cli.Printing;
using ServerlessSim.Cli.Stack;
using ServerlessSim.Models;
using ServerlessSim.Pipeline.Backups;
using ServerlessSim.Pipeline.Storage;

namespace ServerlessSim.Cli.Commands;

/// <summary><c>backup</c>: a whole store as one file.</summary>
internal static class BackupCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FILE") { Description = "The file to write, a ZIP. An earlier backup of that name is replaced." };
        var source = new StoreOptions();
        var command = new Command("backup", "Save a whole store, running or not, as one file.") { file, source.Data, source.Account };
        command.SetAction(async (given, cancellation) =>
        {
            var path = given.GetRequiredValue(file);
            RequireReplaceable(path);
            if (source.FolderOf(given) is { } folder && !DataFolder.HasStore(folder))
            {
                throw new BadInputException(folder, "It holds no store.", "Name the folder of one with --data.");
            }

            await source.UseAsync(given, store => SaveAsync(store, path, terminal, cancellation), remedy: "", terminal, cancellation);
        });
        return command;
    }

    /// <summary>The file gets its name last, so that a failure leaves the earlier backup as it was.</summary>
    private static async Task SaveAsync(Store store, string path, Terminal terminal, CancellationToken cancellation)
    {
        var draft = $"{path}.{Path.GetRandomFileName()}.partial";
        try
        {
            BackupIndex index;
            await using (var file = new FileStream(draft, FileMode.CreateNew, FileAccess.ReadWrite))
            {
                index = await new BackupWriter(store).WriteAsync(file, cancellation);
                file.Flush(flushToDisk: true);
            }

            Renames.Replace(draft, path);
            terminal.Say($"Saved {BackupText.Contents(index)} in {path} ({new FileInfo(path).Length / 1e6:N1} MB).");
        }
        finally
        {
            File.Delete(draft);
        }
    }

    private static void RequireReplaceable(string path)
    {
        if (path is "" || Directory.Exists(path) || !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
        {
            throw new BadInputException(path, "The file cannot be written.", "Name a file in a folder that exists, such as store.zip.");
        }

        using var earlier = File.Exists(path) ? LocalFiles.Open(path) : null;
        if (earlier is not null && (!earlier.CanSeek || (earlier.Length > 0 && Seal.Read(earlier) is null)))
        {
            throw new BadInputException(path, "This file exists, and is not a backup.", "Choose another name, or delete it first.");
        }
    }
}
