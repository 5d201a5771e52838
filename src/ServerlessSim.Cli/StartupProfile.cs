using System.Runtime;

namespace ServerlessSim.Cli;

/// <summary>
/// The runtime's multicore JIT: a spare core compiles the methods that the same command needed last time, and this time's are recorded.
/// Unlike precompiling, it keeps the tool portable.
/// </summary>
internal sealed class StartupProfile(string shared, string own) : IDisposable
{
    /// <summary>Null for a command that mostly waits, or if the cache cannot be used.</summary>
    public static StartupProfile? Play(string[] arguments)
    {
        if (arguments is not ["run" or "policy" or "check" or "compare", ..])
        {
            return null;
        }

        // The runtime rewrites its file in place and trusts what it reads, so each process works on a copy of its own.
        var folder = Path.Combine(UserCache.Folder, "startup");
        var (shared, own) = (Path.Combine(folder, arguments[0]), Path.Combine(folder, Path.GetRandomFileName()));
        try
        {
            Directory.CreateDirectory(folder);
            if (File.Exists(shared))
            {
                File.Copy(shared, own);
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }

        ProfileOptimization.SetProfileRoot(folder);
        ProfileOptimization.StartProfile(Path.GetFileName(own));
        return new StartupProfile(shared, own);
    }

    public void Dispose()
    {
        // Ends the recording and writes it.
        ProfileOptimization.StartProfile(null);
        try
        {
            File.Move(own, shared, overwrite: true);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // On one core nothing is recorded. At worst the next start is slower.
        }
    }
}
