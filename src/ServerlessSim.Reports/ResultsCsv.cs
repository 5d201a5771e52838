using System.Globalization;
using nietras.SeparatedValues;
using ServerlessSim.Models;
using ServerlessSim.Models.Results;

namespace ServerlessSim.Reports;

/// <summary><c>results.csv</c>: one tidy table, with every digit of every number.</summary>
internal static class ResultsCsv
{
    public static void Write(Table table, TextWriter writer)
    {
        writer.Write(string.Join(',', table.Columns.Select(SpreadsheetText.CsvCell)) + "\n");
        foreach (var row in table.Rows)
        {
            writer.Write(string.Join(',', row.Select(cell => cell.Text is { } text ? SpreadsheetText.CsvCell(text) : cell.ToString())) + "\n");
        }
    }

    /// <summary>Reads what <see cref="Write"/> wrote. A column is one of numbers if all that it holds are numbers.</summary>
    public static Table Read(TextReader reader)
    {
        using var csv = new Sep(',').Reader(options => options with { HasHeader = false, Unescape = true }).From(reader);
        var lines = new List<string[]>();
        foreach (var line in csv)
        {
            lines.Add(line[..].ToStringsArray());
        }

        var (header, rows) = (lines[0], lines[1..]);
        var isNumber = header.Select((_, column) => rows.TrueForAll(row => row[column] is "" || ParseNumber(row[column]) is not null)).ToArray();
        return new Table("series", "Every series", [.. header.Select(SpreadsheetText.Unguard)], [.. rows.Select(row => row
            .Select((cell, column) => isNumber[column] ? (Datum)ParseNumber(cell) : SpreadsheetText.Unguard(cell))
            .ToArray())]);
    }

    private static double? ParseNumber(string text) =>
        double.TryParse(
            text,
            NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent,
            CultureInfo.InvariantCulture,
            out var number)
        && double.IsFinite(number) ? number : null;
}
