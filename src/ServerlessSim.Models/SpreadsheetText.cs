namespace ServerlessSim.Models;

/// <summary>Keeps text text in a spreadsheet. Stored figures and results are written with it, so what it writes must stay readable.</summary>
internal static class SpreadsheetText
{
    /// <summary>A spreadsheet runs a cell that starts with one of these, unless an apostrophe stands in front.</summary>
    private const string GuardedStarts = "=+-@\t\r'";

    public static string Guard(string text) => text is [var first, ..] && GuardedStarts.Contains(first) ? "'" + text : text;

    /// <summary>Takes off the apostrophe that <see cref="Guard"/> put there, and no other.</summary>
    public static string Unguard(string text) => text is ['\'', var next, ..] && GuardedStarts.Contains(next) ? text[1..] : text;

    /// <summary>Guarded, and quoted if either of the usual separators would cut it.</summary>
    public static string CsvCell(string text) =>
        text.AsSpan().ContainsAny(",;\"\r\n") ? $"\"{Guard(text).Replace("\"", "\"\"")}\"" : Guard(text);
}
