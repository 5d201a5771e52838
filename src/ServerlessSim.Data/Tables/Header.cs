namespace ServerlessSim.Data.Tables;

/// <summary>
/// One of a table's first rows, seen as its header. Columns are found by <see cref="Words.Key"/>: case, spaces and punctuation aside.
/// </summary>
/// <param name="sample">The first <see cref="SampleRows"/> rows.</param>
internal sealed class Header(List<string[]> sample, int index, char separator)
{
    public const int SampleRows = 400;

    /// <summary>The index of a column that is not there. Its cells are empty.</summary>
    public const int Absent = -1;

    public int Index => index;

    public string[] Names => sample[index];

    public string[] Keys { get; } = Array.ConvertAll(sample[index], KeyOf);

    /// <summary>The columns that are not blank in the header.</summary>
    public IEnumerable<int> Named => Enumerable.Range(0, Keys.Length).Where(column => Names[column].Length > 0);

    public IEnumerable<string[]> RowsAbove => sample.Take(index);

    public Spanners Spanners => field ??= new Spanners(this);

    /// <summary>The lines above the header that speak of the whole table.</summary>
    public IEnumerable<string> Titles =>
        RowsAbove.SkipLast(Spanners.Count)
            .Select(row => string.Join(IsAligned ? " " : ", ", row.Where(cell => cell is not "")))
            .Where(line => line is not "");

    /// <summary>Whether spaces separate the cells, so that every word of a title is a cell.</summary>
    public bool IsAligned => separator == Rows.Aligned;

    /// <summary>The first rows under the header, without the empty ones and its own repeats.</summary>
    public IEnumerable<string[]> Below =>
        sample.Skip(index + 1).Where(row => Array.Exists(row, cell => cell.Length > 0) && !row.SequenceEqual(Names));

    /// <summary>The column of the first of <paramref name="keys"/> that is present.</summary>
    public int Find(params ReadOnlySpan<string> keys)
    {
        foreach (var key in keys)
        {
            if (Array.IndexOf(Keys, key) is >= 0 and var column)
            {
                return column;
            }
        }

        return Absent;
    }

    public bool HasAny(params ReadOnlySpan<string> keys) => Find(keys) != Absent;

    /// <summary>The cells of <see cref="Below"/> in one column, without the empty ones.</summary>
    public IEnumerable<string> CellsBelow(int column) =>
        Below.Select(row => row.ElementAtOrDefault(column) ?? "").Where(cell => cell.Length > 0);

    /// <summary>CDC abbreviates a heading in one release, and spells it out in the next.</summary>
    private static string KeyOf(string name) =>
        Words.Key(name).Replace("description", "desc").Replace("abbreviation", "abbr");
}
