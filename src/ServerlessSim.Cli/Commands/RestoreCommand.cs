using System.CommandLine;
using ServerlessSim.Cli.Files;
using ServerlessSim.Cli.Printing;
using ServerlessSim.Cli.Stack;
using ServerlessSim.Models;
using ServerlessSim.Pipeline.Backups;

namespace ServerlessSim.Cli.Commands;

/// <summary><c>restore</c>: a backup into an empty store.</summary>
internal static class RestoreCommand
{
    private const string LocalRemedy = "Name a new folder with --data.";
    private const string AzureRemedy = "Restore into a new environment, after `azd provision` and before `azd deploy`.";

    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FILE") { Description = "A file that `backup` wrote." };
        var target = new StoreOptions();
        var command = new Command("restore", "Fill an empty store from a backup.") { file, target.Data, target.Account };
        command.SetAction(async (given, cancellation) =>
        {
            var path = given.GetRequiredValue(file);
            await using var content = LocalFiles.Open(path);
            using var backup = BackupFile.Open(path, content);
            var folder = target.FolderOf(given);
            if (folder is not null && DataFolder.IsOwned(folder))
            {
                throw new BadInputException(folder, "The store is in use: a stack is running on it.", LocalRemedy);
            }

            var remedy = folder is null ? AzureRemedy : LocalRemedy;
            await target.UseAsync(given, store => new Restorer(store, backup).RestoreAsync(cancellation), remedy, terminal, cancellation);
            terminal.Say($"Restored {BackupText.Contents(backup.Index)}, as of {backup.Index.MadeAt:yyyy-MM-dd HH:mm} UTC.");
            terminal.Say($"{(folder is null ? "`azd deploy`" : $"`up` on {folder}")} starts the app, which finishes any runs that were going.");
        });
        return command;
    }
}
