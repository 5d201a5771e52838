namespace ServerlessSim.Data.Tables;

/// <summary>
/// The rows just above a header whose cells each head several columns, as "Men" and "Women" may head three each.
/// </summary>
internal sealed class Spanners
{
    private const int MostRows = 3;

    /// <summary>From the lowest up. A cell that is blank is null.</summary>
    private readonly List<Description?[]> rows = [];

    public Spanners(Header header)
    {
        foreach (var row in header.RowsAbove.Reverse().Take(header.IsAligned ? 0 : MostRows))
        {
            if (Read(row) is not { } cells)
            {
                break;
            }

            rows.Add(cells);
        }
    }

    public int Count => rows.Count;

    /// <summary>
    /// What the cells above <paramref name="column"/> say of it. A cell reaches no further than the one above it does.
    /// </summary>
    public Description Of(int column)
    {
        var said = Description.None;
        var start = 0;
        foreach (var row in Enumerable.Reverse(rows))
        {
            var at = Array.FindLastIndex(row[..Math.Min(row.Length, column + 1)], cell => cell is not null);
            if (at >= start)
            {
                said = row[at]!.Over(said);
                start = at;
            }
        }

        return said;
    }

    /// <summary>
    /// Null if the row is a title. One that its own commas have cut into cells starts in the first, and they differ in
    /// kind.
    /// </summary>
    private static Description?[]? Read(string[] row)
    {
        if (row.Length < 2 || row.Skip(1).All(cell => cell is ""))
        {
            return null;
        }

        var cells = row.Select(
            (cell, column) => cell is "" || (column == 0 && Breakdowns.IsStub(cell)) ? null : Description.Parse(cell)).ToArray();
        var filled = cells.OfType<Description>().ToArray();
        var isAlike = cells[0] is null
            || filled.Where(cell => cell != Description.None).DistinctBy(KindOf).Count() == 1;
        return isAlike && Array.TrueForAll(filled, cell => cell.IsUnderstood) ? cells : null;
    }

    private static (bool, bool, bool, bool, bool, bool) KindOf(Description cell) =>
        (
            cell.Who.NamesGroup,
            cell.Who.Sex is null,
            cell.Who.Age is null,
            cell.Who.Year is null,
            cell.Who.Location is null,
            cell.Topic == Topic.None);
}
