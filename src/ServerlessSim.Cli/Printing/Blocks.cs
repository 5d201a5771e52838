namespace ServerlessSim.Cli.Printing;

/// <summary>Lists and tables at a terminal. An empty one prints nothing.</summary>
internal static class Blocks
{
    public static void Section(this Terminal terminal, string? title, IReadOnlyList<string> lines)
    {
        if (lines.Count > 0)
        {
            terminal.Say(title is null ? "" : $"\n{title}");
            terminal.Say(string.Join('\n', lines.Select(line => title is null ? line : $"  - {line}")));
        }
    }

    public static void Columns(this Terminal terminal, IReadOnlyList<string[]> rows, string? title = null)
    {
        if (rows.Count > 0)
        {
            var widths = rows[0].Select((_, column) => rows.Max(row => row[column].Length)).ToArray();
            terminal.Say((title is null ? "\n" : $"\n{title}\n") + string.Join(
                '\n', rows.Select(row => "  " + string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd())));
        }
    }
}
