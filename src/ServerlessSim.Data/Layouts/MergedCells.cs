namespace ServerlessSim.Data.Layouts;

/// <summary>
/// Refuses an empty label under a filled one. It may mean everybody, or, as a merged cell is saved, the same as above. A column that
/// starts with an empty cell shows that it means everybody.
/// </summary>
internal sealed class MergedCells(Table table, IEnumerable<int> labelColumns)
{
    private readonly int[] columns = [.. labelColumns.Where(column => StartsFilled(table.Header, column))];

    public void Check()
    {
        foreach (var column in columns)
        {
            if (table[column].IsEmpty)
            {
                throw table.Fault(
                    $"The cell under \"{Words.Excerpt(table.Header.Names[column])}\" is empty: is that the "
                    + "same as above, or all together?",
                    "Fill it in on every row, with \"All\" for a total.");
            }
        }
    }

    private static bool StartsFilled(Header header, int column)
    {
        var firstRow = header.Below.FirstOrDefault(row => row.Count(cell => cell is not "") > 1);
        var namesSexes = header.CellsBelow(column).Any(cell => Label.SexOf(cell) is Sex.Male or Sex.Female);
        return firstRow?.ElementAtOrDefault(column) is not (null or "")
            && (namesSexes || OtherColumns.NamesSubgroups(header, column));
    }
}
