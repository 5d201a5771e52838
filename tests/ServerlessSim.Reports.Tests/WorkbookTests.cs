using ClosedXML.Excel;
using ServerlessSim.Models.Results;

namespace ServerlessSim.Reports.Tests;

public class WorkbookTests
{
    private static XLWorkbook Open(Result result)
    {
        var bytes = new MemoryStream();
        Workbook.Write(result, result.Series!(), bytes);
        return new XLWorkbook(bytes);
    }

    [Fact]
    public void It_holds_the_summary_as_numbers_and_every_series_row()
    {
        using var book = Open(Samples.Lung);
        var row = book.Worksheet("Summary").RowsUsed().Single(row => row.Cell(7).GetString() == "all_deaths_averted");
        Assert.Equal(Samples.Lung.Summary["all_deaths_averted"]!.Value, row.Cell(3).GetDouble(), 6);
        Assert.Equal(Samples.Lung.Summary["all_deaths_averted_upper"]!.Value, row.Cell(5).GetDouble(), 6);
        Assert.Equal(Samples.Lung.Series!().Rows.Count + 2, book.Worksheet("Series").LastRowUsed()!.RowNumber());
    }

    [Fact]
    public void The_first_sheet_cites_the_run_and_its_rows_are_tall_enough_for_their_text()
    {
        using var book = Open(Samples.Lung);
        var sheet = book.Worksheet(1);
        var cells = sheet.Column(1).CellsUsed().Skip(2).ToList();

        Assert.Contains(Citation.Of(Samples.Lung), cells[^1].GetString());
        Assert.All(cells, cell => Assert.True(
            cell.WorksheetRow().Height >= 15 * Math.Ceiling(cell.GetString().Length / sheet.Column(1).Width), cell.GetString()));
    }

    [Fact]
    public void Users_text_stays_text()
    {
        using var book = Open(Samples.Awkward);
        var cells = book.Worksheets.SelectMany(sheet => sheet.CellsUsed()).ToList();
        Assert.DoesNotContain(cells, cell => cell.HasFormula);
        Assert.Contains(cells, cell => cell.GetString() == Samples.Formula + Samples.Markup);
        Assert.All(cells.Where(cell => cell.GetString().StartsWith('=')), cell => Assert.True(cell.Style.IncludeQuotePrefix));
    }
}
