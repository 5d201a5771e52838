namespace ServerlessSim.Cli.Files;

/// <summary>A full disk shows as a dead process or a failed request, and cannot even be logged. So we look for ourselves.</summary>
internal static class FullDisk
{
    /// <summary>A write that fails can leave the last few blocks free.</summary>
    private const long LeastFreeBytes = 1 << 20;

    /// <summary>The cause and the remedy, if the disk that holds <paramref name="folder"/> is full; otherwise null.</summary>
    public static string? Explain(string folder)
    {
        if (!Directory.Exists(folder))
        {
            return null;
        }

        var path = Path.GetFullPath(folder);
        try
        {
            return new DriveInfo(path).AvailableFreeSpace < LeastFreeBytes
                ? $"The disk that holds {path} is full. Free some space, then run `up` again."
                : null;
        }
        catch (Exception unknown) when (unknown is IOException or UnauthorizedAccessException or ArgumentException)
        {
            // A network share on Windows is no drive.
            return null;
        }
    }
}
