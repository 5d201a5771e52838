using ServerlessSim.Pipeline.Backups;
using ServerlessSim.Pipeline.Storage;

namespace ServerlessSim.Cli.Printing;

internal static class BackupText
{
    /// <summary>What a backup holds, as the object of a sentence.</summary>
    public static string Contents(BackupIndex index)
    {
        var inputs = index.Blobs.Count(blob => blob.Container == Store.InputsName);
        return $"{index.Blobs.Count:N0} blobs, {inputs:N0} of them input files, and {index.Rows.Values.Sum():N0} rows";
    }
}
