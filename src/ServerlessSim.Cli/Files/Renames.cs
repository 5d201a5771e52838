namespace ServerlessSim.Cli.Files;

/// <summary>On Windows an antivirus or an indexer opens whatever is new, and a rename fails until it lets go.</summary>
internal static class Renames
{
    /// <summary>With waits that double from 10 ms, about ten seconds in all.</summary>
    private const int MostTries = 11;

    /// <summary>Puts a file in the place of another, if there is one.</summary>
    public static void Replace(string from, string to) => Persist(() => File.Move(from, to, overwrite: true));

    public static void MoveFolder(string from, string to) => Persist(() => Directory.Move(from, to));

    private static void Persist(Action rename)
    {
        for (var tries = 1; ; tries++)
        {
            try
            {
                rename();
                return;
            }
            catch (Exception failure) when (tries < MostTries && MayPass(failure))
            {
                Thread.Sleep(5 << tries);
            }
        }
    }

    private static bool MayPass(Exception failure) =>
        failure is UnauthorizedAccessException or (IOException and not (FileNotFoundException or DirectoryNotFoundException));
}
