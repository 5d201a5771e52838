namespace ServerlessSim.Data.Layouts.Nhis;

/// <summary>
/// A column of a survey's records, and the codes that its codebook gives it. Any other code means that somebody has
/// recoded it.
/// </summary>
internal sealed class Codebook(Table table, Func<int, bool> isCode, params string[] keys)
{
    public const int Blank = -1;

    private readonly int column = table.Find(keys);

    public bool IsPresent => column != Header.Absent;

    public string Name => Words.Excerpt(table.Header.Names[column]);

    /// <summary>The current record's code; <see cref="Blank"/> if the cell is empty or the column absent.</summary>
    public int Code => table.Number(column, Quantity.Count) switch
    {
        null => Blank,
        >= 0 and < 10_000 and var code when code % 1 == 0 && isCode((int)code) => (int)code,
        _ => throw table.Fault(
            $"{Words.Excerpt(table[column])} is not a code that the survey has for {Name}: the column "
            + "seems to have been recoded.",
            "Drop the records with their codes as they were downloaded."),
    };
}
