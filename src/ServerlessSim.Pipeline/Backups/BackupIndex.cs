namespace ServerlessSim.Pipeline.Backups;

/// <summary>What a backup holds: its entry <c>backup.json</c>.</summary>
/// <param name="MadeAt">When the copying began.</param>
/// <param name="Rows">For each table, how many rows it has.</param>
/// <param name="Blobs">Every blob. The inputs stand in the order of their layers.</param>
internal sealed record BackupIndex(DateTimeOffset MadeAt, IReadOnlyDictionary<string, int> Rows, IReadOnlyList<BackedUpBlob> Blobs)
{
    public const string Entry = "backup.json";

    public static string EntryOfTable(string table) => $"tables/{table}.json";
}

/// <param name="Version">The ETag that it had, by which rows refer to it.</param>
internal sealed record BackedUpBlob(string Container, string Name, string Version, IDictionary<string, string> Metadata)
{
    /// <summary>Escaped, so that any system can unpack it, and only inside the folder that it is given.</summary>
    public string Entry() => $"blobs/{Container}/{string.Join('/', Name.Split('/').Select(Escape))}";

    private static string Escape(string part) => part is "" or "." or ".." ? $"%{part.Length}" : Uri.EscapeDataString(part);
}
