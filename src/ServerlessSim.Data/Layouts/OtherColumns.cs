namespace ServerlessSim.Data.Layouts;

/// <summary>Passes over the columns that a layout does not know, unless that would turn a subgroup into everybody.</summary>
internal static class OtherColumns
{
    /// <summary>Whether any of the column's first cells is a sex, a group, an age band or a state.</summary>
    public static bool NamesSubgroups(Header header, int column) =>
        header.CellsBelow(column).Distinct().Any(cell => !NumberText.Read(cell).IsNumber && Label.Parse(cell).IsSubgroup);

    /// <param name="known">The headings that the layout wants, for the message.</param>
    /// <param name="mayMatter">Whether the layout lacks a column for what a label says.</param>
    public static void Skip(Table table, int[] used, string known, Func<Label, bool> mayMatter)
    {
        var header = table.Header;
        foreach (var column in header.Named.Except(used))
        {
            var labels = header.CellsBelow(column).Distinct().Where(cell => !NumberText.Read(cell).IsNumber);
            if (labels.FirstOrDefault(cell => Label.Parse(cell) is { IsSubgroup: true } label && mayMatter(label)) is { } subgroup)
            {
                throw table.Refusal(
                    $"The column \"{Words.Excerpt(header.Names[column])}\" is unknown, "
                    + $"but \"{Words.Excerpt(subgroup)}\" in it says whom a row describes.",
                    $"Rename it, or delete it if it does not matter. The columns are {known}.");
            }

            table.Skip(Reasons.OtherColumn, header.Names[column]);
        }
    }
}
