using System.Text.RegularExpressions;

namespace ServerlessSim.Data.Tables;

/// <summary>
/// Tells data from the other rows of a table, and refuses rows whose cells cannot be trusted to be in their columns.
/// </summary>
internal sealed partial class RowSorter(Table table, Rows rows, Allowance allowance)
{
    private const int MostNotes = 2_000;
    private const int LongestNote = 2_000;

    private readonly string[] headings = table.Header.Names;
    private readonly bool startsWithProse = table.Header.Keys[0] is "source" or "notes" or "note";
    private int narrowest = int.MaxValue;

    /// <summary>Null until the footer. Then, the columns that somebody has filled down beside it.</summary>
    private int[]? besideFooter;

    public List<string> Notes { get; } = [];

    public List<string> NotesAbove { get; } = [];

    private bool IsInFooter => besideFooter is not null;

    public bool IsData()
    {
        var first = NextFilled(0);
        if (first == rows.Count)
        {
            allowance.CountEmptyRow();
            return false;
        }

        if (!IsInFooter && table.FooterMark is { } mark && rows[first].SequenceEqual(mark))
        {
            besideFooter = [.. Enumerable.Range(first + 1, rows.Count - first - 1).Where(column => !rows[column].IsEmpty)];
        }

        if (!IsInFooter && rows.HasOpenQuote)
        {
            throw table.Fault(
                "A quotation mark is never closed: the file is truncated, or a cell has a stray one.",
                "Download the file again, or remove the mark.");
        }

        var isAlone = NextFilled(first + 1) == rows.Count;
        if (IsInFooter || (isAlone ? IsLoneNote(rows[first]) : IsSplitNote(first)))
        {
            KeepNote();
            return false;
        }

        if (RepeatsHeader(first))
        {
            allowance.CountEmptyRow();
            return false;
        }

        CheckWidth();
        return true;
    }

    [GeneratedRegex(
        @"^(?:(?:sources?|notes?|footnotes?|abbreviations?|(?:suggested )?citation|data source)\s*:|[*†‡§¶#])",
        RegexOptions.IgnoreCase)]
    private static partial Regex NoteStart();

    private int NextFilled(int column)
    {
        while (column < rows.Count && rows[column].IsEmpty)
        {
            column++;
        }

        return column;
    }

    private bool IsLoneNote(ReadOnlySpan<char> cell)
    {
        var separators =
            Math.Max(Math.Max(cell.Count('\t'), cell.Count(',')), Math.Max(cell.Count(';'), cell.Count('|')));
        if (separators >= Math.Max(2, headings.Length - 1) && cell.Count(' ') < separators)
        {
            throw table.Fault(
                "The row is separated differently from the header.", "Use one separator throughout the file.");
        }

        // One word at the very end is more likely the start of a row than a footnote.
        return !rows.IsOpenEnded || cell.Contains(' ') || !cell.ContainsAnyExcept("`-*") || narrowest == int.MaxValue;
    }

    /// <summary>Whether this is a footnote that its own commas have cut into cells.</summary>
    private bool IsSplitNote(int first)
    {
        var cell = rows[first];
        if (first > 0 || char.IsAsciiDigit(cell[0]) && rows.Count == headings.Length)
        {
            return false;
        }

        if (rows.Count == headings.Length)
        {
            return !startsWithProse && (cell.Contains(':') || (cell is ['*' or '†' or '#', ..] && cell.Count(' ') >= 3))
                && NoteStart().IsMatch(cell);
        }

        return NoteStart().IsMatch(cell)
            || (cell.Count(' ') >= 2 && !rows.IsOpenEnded && !Array.Exists(rows.ToArray(), other => NumberText.Read(other).IsNumber));
    }

    private void KeepNote()
    {
        allowance.CountNote();
        var cells = rows.ToArray().Where((cell, column) => cell.Length > 0 && besideFooter?.Contains(column) != true);
        var line = string.Join(rows.Separator is ',' or ';' ? $"{rows.Separator} " : " ", cells).Replace('\u00A0', ' ');
        if (Notes.Count == MostNotes)
        {
            Notes.RemoveAt(MostNotes - 1);
        }

        Notes.Add(line[..Math.Min(line.Length, LongestNote)]);
        if (!IsInFooter)
        {
            NotesAbove.AddRange(NotesAbove.Count < MostNotes ? [Notes[^1]] : []);
            table.Skip(Reasons.Notes, Notes[^1]);
        }
    }

    private bool RepeatsHeader(int first)
    {
        var column = first;
        while (column < Math.Min(rows.Count, headings.Length) && rows[column].Equals(headings[column], StringComparison.OrdinalIgnoreCase))
        {
            column++;
        }

        return column == headings.Length;
    }

    private void CheckWidth()
    {
        if (rows.Count > headings.Length && NextFilled(headings.Length) < rows.Count)
        {
            throw table.Fault(
                $"The row has {rows.Count} cells, but the header has {headings.Length}.",
                "Put quotation marks around any cell that holds the separator, such as a number with a comma.");
        }

        if (rows.Count < Math.Min(narrowest, headings.Length)
            && (rows.Separator == Rows.Aligned || (rows.IsOpenEnded && narrowest != int.MaxValue)))
        {
            throw table.Fault(
                $"The row stops after {rows.Count} of {headings.Length} cells: the file looks truncated, as "
                + "when a download is cut short.",
                "Download it again, or complete the row.");
        }

        narrowest = Math.Min(narrowest, rows.Count);
    }
}
