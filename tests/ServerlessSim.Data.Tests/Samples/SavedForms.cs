using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using static ServerlessSim.Data.Tests.Packing;

namespace ServerlessSim.Data.Tests;

/// <summary>The ways in which people and their programs save a table.</summary>
internal static partial class SavedForms
{
    public static Dictionary<string, Func<MadeUp, byte[]>> ByName { get; } = new()
    {
        ["UTF-8 with a mark"] = file => Utf8("\uFEFF" + file.Csv),
        ["UTF-16 with a mark"] = file => Encoding.Unicode.GetBytes("\uFEFF" + file.Write(file.Cells, '\t')),
        ["UTF-16 without a mark"] = file => Encoding.Unicode.GetBytes(file.Csv),
        ["UTF-16, big-endian"] = file => Encoding.BigEndianUnicode.GetBytes("\uFEFF" + file.Csv),
        ["Windows-1252"] = file => CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes(file.Csv),
        ["tabs"] = file => Utf8(file.Write(file.Cells, '\t')),
        ["semicolons"] = file => Utf8(file.Write(file.Cells, ';')),
        ["bars"] = file => Utf8(file.Write(file.Cells, '|')),
        ["every cell quoted"] = file => Utf8(file.Write(file.Cells, quoteAll: true)),
        ["decimal commas"] = file => Utf8(file.Write(Numbers(file, number => number.Replace('.', ',')), ';')),
        ["decimal commas, quoted"] = file => Utf8(file.Write(Numbers(file, number => number.Replace('.', ',')))),
        ["thousands commas"] = file => Utf8(file.Write(Numbers(file, number => Thousands().Replace(number, ",")))),
        ["thousands points"] = file =>
            Utf8(
                file.Write(Numbers(file, number => Thousands().Replace(number, "_").Replace('.', ',').Replace('_', '.') + Cents(number)), ';')),
        ["thousands spaces"] = file =>
            Utf8(file.Write(Numbers(file, number => Thousands().Replace(number, "\u00A0").Replace('.', ',')), ';')),
        ["exponents"] = file =>
            Utf8(
                file.Write(Numbers(file, number => number.Length == 4 && !number.Contains('.') ? $"{number[0]}.{number[1..]}E+03" : number))),
        ["percent signs"] = file =>
            Utf8(
                file.Write(Body(file, cell => cell is "9.125" or "12.5" or "9.9" ? cell + "%" : cell == "0.019" ? "1.9 %" : cell))),
        ["CR LF"] = file => Utf8(file.Csv.Replace("\n", "\r\n")),
        ["CR"] = file => Utf8(file.Csv.Replace('\n', '\r')),
        ["no last line end"] = file => Utf8(file.Csv.TrimEnd('\n')),
        ["titles"] = file => Utf8("sep=,\nExported table, second draft\n\nPrepared by,The office\n\n" + file.Csv),
        ["footnotes"] = file => Utf8(file.Csv + "\n* Rounded, as printed.\nSource: an agency, an office, 2025\n"),
        ["empty rows"] = file =>
            Utf8(file.Write([.. file.Cells.SelectMany(row => new[] { row, [], ["", "", ""], ["  "] })])),
        ["an empty last column"] = file => Utf8(file.Write([.. file.Cells.Select(row => (string[])[.. row, ""])])),
        ["an unknown column"] = file =>
            Utf8(
                file.Write([.. file.Cells.Select(row => (string[])[.. row, row.Length < 2 ? "" : row[0] == file.Cells[0][0] ? "Checked" : "ok"])])),
        ["a repeated header"] = file => Utf8(file.Write([.. file.Cells[..2], file.Cells[0], .. file.Cells[2..]])),
        ["capitals"] = file =>
            Utf8(
                file.Write([.. file.Cells.Select(row => Array.ConvertAll(row, cell => IsSource(cell) ? cell : cell.ToUpperInvariant()))])),
        ["full-width letters"] = file =>
            Utf8(file.Write(Body(file, cell => cell.Replace("KY", "ＫＹ").Replace("Male", "Ｍａｌｅ")))),
        ["spaces"] = file =>
            Utf8(file.Write([.. file.Cells.Select(row => Array.ConvertAll(row, cell => $" {cell} "))])),
        ["columns reversed"] = file =>
            Utf8(file.Write([.. file.Cells.Select(row => Enumerable.Reverse(row).ToArray())])),
        ["rows reversed"] =
            file => Utf8(
                file.Write([file.Cells[0], .. file.Cells[1..].TakeWhile(IsFull).Reverse(), .. file.Cells.SkipWhile(IsFull)])),
        ["en dashes"] = file => Utf8(file.Write(All(file, cell => Range().Replace(cell, "$1–$2")))),
        ["ages in words"] = file =>
            Utf8(
                file.Write(All(file, cell => cell is "65+" or "85+" or "85+ years" ? $"{cell[..2]} years and over" : cell))),
        ["ages as dates"] = file =>
            Utf8(
                file.Write(Body(file, cell => cell switch { "5-9" => "9-May", "10-14" => "Oct-14", "1-4" or "1–2" => $"{cell[2]}-Jan", _ => cell }))),
        ["a workbook"] = file => Workbook(file.Around(file.Cells)),
        ["a workbook with all in column A"] = file =>
            Workbook([.. file.Write(file.Cells, ';').Split('\n').Select(line => new[] { line })]),
        ["gzip"] = file => Gzip(Utf8(file.Csv)),
        ["ZIP"] = file =>
            Zip(
                ("readme.pdf", Utf8("%PDF-1.7")),
                ("__MACOSX/._x", [0, 5, 22, 7]),
                ($"data/{file.Name}.csv", Utf8(file.Csv))),
        ["gzip in a ZIP in a ZIP"] = file => Zip(("inner.zip", Zip(($"{file.Name}.csv.gz", Gzip(Utf8(file.Csv)))))),
    };

    /// <summary>Types the cells in as Excel does: numbers become numbers, and some age bands dates.</summary>
    public static byte[] Workbook(params string[][][] sheets)
    {
        using var workbook = new XLWorkbook();
        foreach (var rows in sheets)
        {
            var sheet = workbook.AddWorksheet();
            foreach (var (row, column, text) in rows.SelectMany((cells, row) => cells.Select((text, column) => (row, column, text)))
                .Where(cell => cell.text != ""))
            {
                var cell = sheet.Cell(row + 1, column + 1);
                (cell.Value, cell.Style.NumberFormat.Format) = text switch
                {
                    "5-9" => ((XLCellValue)new DateTime(2021, 5, 9), "d-mmm"),
                    "10-14" => ((XLCellValue)new DateTime(2014, 10, 1), "mmm-yy"),
                    "9.9" => ((XLCellValue)0.099, "0.0%"),
                    _ => (
                        Number().IsMatch(text) ? double.Parse(text, CultureInfo.InvariantCulture) : (XLCellValue)text,
                        ""),
                };
            }
        }

        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return bytes.ToArray();
    }

    private static bool IsFull(string[] row) => row.Length > 1;

    private static bool IsSource(string cell) =>
        cell is "a" or "b" or "c" || cell.StartsWith("Enq", StringComparison.Ordinal);

    /// <summary>Without any decimal comma in a file, its thousands points are rightly refused as ambiguous.</summary>
    private static string Cents(string number) => number.Length > 4 && !number.Contains('.') ? ",0" : "";

    private static string[][] All(MadeUp file, Func<string, string> change) =>
        [.. file.Cells.Select(row => row.Select(change).ToArray())];

    private static string[][] Body(MadeUp file, Func<string, string> change) =>
        [file.Cells[0], .. All(file, change)[1..]];

    private static string[][] Numbers(MadeUp file, Func<string, string> change) =>
        Body(file, cell => Number().IsMatch(cell) ? change(cell) : cell);

    [GeneratedRegex(@"^\d+(\.\d+)?$")]
    private static partial Regex Number();

    [GeneratedRegex(@"(?<=^\d+)(?=(\d{3})+(\.|$))")]
    private static partial Regex Thousands();

    [GeneratedRegex(@"(\d)-(\d)")]
    private static partial Regex Range();
}
