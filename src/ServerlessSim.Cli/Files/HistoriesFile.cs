using System.IO.Compression;
using ServerlessSim.Models;
using ServerlessSim.Models.Running;

namespace ServerlessSim.Cli.Files;

/// <summary>The file that <c>run --histories</c> writes.</summary>
internal sealed class HistoriesFile(string path, Action<Stream> write)
{
    /// <summary>Checked before the run, so that a bad request does not cost its work.</summary>
    public static HistoriesFile For(string path, RunPlan plan)
    {
        var write = (plan.Computation as IHasHistories)?.WriteHistories ?? throw new BadInputException(
            "--histories",
            "This scenario simulates no individual people.",
            "Give one policy scenario, not a sweep, with \"engine\": \"microsimulation\".");
        return path is not "" && !Directory.Exists(path) && Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path)))
            ? new HistoriesFile(path, write)
            : throw Unwritable(path);
    }

    public void Write()
    {
        using var file = Create();
        using Stream output = path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? new GZipStream(file, CompressionLevel.Fastest) : file;
        write(output);
    }

    private static BadInputException Unwritable(string path) =>
        new($"--histories {path}", "The file cannot be written.", "Give a file in a folder that exists and that you can write to.");

    private FileStream Create()
    {
        try
        {
            return File.Create(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Unwritable(path);
        }
    }
}
