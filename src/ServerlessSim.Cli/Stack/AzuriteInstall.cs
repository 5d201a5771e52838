using System.Diagnostics;
using System.Security.Cryptography;
using ServerlessSim.Cli.Files;

namespace ServerlessSim.Cli.Stack;

/// <summary>The user's copy of the pinned Azurite. No other copy will do, since the launcher reaches into its databases.</summary>
internal static class AzuriteInstall
{
    private const string LockFile = "package-lock.json";

    /// <summary>Installs Azurite unless that is done. The folder gets its final name last, so a half-made one is never used.</summary>
    /// <returns>The folder that holds node_modules.</returns>
    public static async Task<string> EnsureAsync(Action<string> progress, CancellationToken cancellation)
    {
        var pinned = await File.ReadAllBytesAsync(Path.Combine(Bundle.Azurite, LockFile), cancellation);
        var folder = Path.Combine(UserCache.Folder, $"azurite-{Convert.ToHexStringLower(SHA256.HashData(pinned))[..12]}");
        if (Directory.Exists(folder))
        {
            return folder;
        }

        var npm = NodeTools.FindNpm();
        progress($"Installing the storage emulator Azurite into {folder}. This happens once.");
        try
        {
            Directory.CreateDirectory(UserCache.Folder);
            await using var turn = await FileLock.TakeAsync($"{folder}.lock", TimeSpan.FromMinutes(20), cancellation)
                ?? throw new StackException($"Another process has been installing Azurite into {folder} for 20 minutes. Stop it and try again.");
            if (!Directory.Exists(folder))
            {
                await InstallAsync(npm, folder, cancellation);
            }

            return folder;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new StackException(
                $"Cannot install Azurite into {folder}: {failure.Message} Set {UserCache.Variable} to a folder that you can write.", failure);
        }
    }

    private static async Task InstallAsync(string npm, string folder, CancellationToken cancellation)
    {
        // A draft of its own: the npm of an `up` that was killed may still be writing to an earlier one.
        var draft = Directory.CreateDirectory($"{folder}.draft-{Path.GetRandomFileName()}").FullName;
        try
        {
            File.Copy(Path.Combine(Bundle.Azurite, "package.json"), Path.Combine(draft, "package.json"));
            File.Copy(Path.Combine(Bundle.Azurite, LockFile), Path.Combine(draft, LockFile));
            string[] arguments =
            [
                "ci", "--ignore-scripts", "--no-audit", "--no-fund", "--no-update-notifier",
                "--engine-strict=false", "--prefer-offline", "--loglevel=error",
            ];
            await using (var install = new ChildProcess(new ProcessStartInfo(npm, arguments) { WorkingDirectory = draft }, _ => { }))
            {
                if (await install.Exited.WaitAsync(cancellation) != 0)
                {
                    throw new StackException(
                        "npm could not install Azurite. Check that it reaches its registry, then try again. "
                        + $"It said:{Environment.NewLine}{install.LastWords}");
                }
            }

            Renames.MoveFolder(draft, folder);
        }
        finally
        {
            if (Directory.Exists(draft))
            {
                Directory.Delete(draft, recursive: true);
            }
        }
    }
}
