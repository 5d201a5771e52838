using System.Text;

namespace ServerlessSim.Data.Tests;

public class SavedFormTests
{
    public static TheoryData<string> Forms => [.. SavedForms.ByName.Keys];

    [Theory]
    [MemberData(nameof(Forms))]
    public void Every_layout_gives_what_the_clean_file_does(string form) =>
        Assert.All(MadeUp.ByLayout.Values, file =>
            Assert.Equal(file.Read().WithoutRows(), Sample.Read(SavedForms.ByName[form](file), file.Name + ".csv").WithoutRows()));

    [Theory]
    [MemberData(nameof(Forms))]
    public void A_stream_that_cannot_seek_and_a_misleading_extension_change_nothing(string form)
    {
        var file = MadeUp.ByLayout["tidy"];
        using var stream = new Data.Files.WatchedStream(null, new MemoryStream(SavedForms.ByName[form](file)));

        Assert.Equal(file.Read().WithoutRows(), InputFile.Read("figures.xlsx", stream).WithoutRows());
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    [InlineData("windows-1252")]
    public void A_scenario_is_decoded_from_any_encoding(string name)
    {
        const string Json = "// Café – €\r\n/* draft */ {\"model\": \"lung-burden\",}";
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        byte[] bytes = [.. encoding.Preamble, .. encoding.GetBytes(Json)];

        Assert.Equal(Json, ScenarioText.Decode("s.json", new MemoryStream(bytes)));
        Assert.Equal(Json, Sample.Read(bytes, "s.txt").ScenarioJson);
        Assert.Null(Sample.Read(bytes, "s.txt").Layer);
    }

    [Theory]
    [InlineData("{\"modle\": \"policy\", \"from\": 2016}")]
    [InlineData("{\"model\": \"policy\" \"from\": 2016")]
    public void A_faulty_scenario_is_left_for_the_scenario_parser_to_explain(string json) =>
        Assert.Equal(json + "\n", Sample.Read(json).ScenarioJson);

    [Theory]
    [InlineData("population;2020;1.234", "\"1.234\" is ambiguous")]
    [InlineData("pack_price_usd;2020;5,015", "\"5,015\" is ambiguous")]
    [InlineData("current_smoking_pct;2020;0,125", "fraction or a percent?")]
    public void An_ambiguous_number_is_refused_with_its_row(string row, string cause)
    {
        var message = Sample.Refusal("measure;year;value\n" + row);

        Assert.StartsWith("download.csv, row 2: ", message);
        Assert.Contains(cause, message);
    }

    [Theory]
    [InlineData("12,5", 1234)]
    [InlineData("12.5", 1.234)]
    public void Other_numbers_in_the_file_settle_an_ambiguous_one(string other, double expected) =>
        Assert.Equal(expected, Sample.Read($"measure;year;value\nbirths;2020;1.234\nquit_rate_pct;2020;{other}").Layer!.Figures[0].Value);

    [Fact]
    public void Guesses_about_dates_and_encodings_are_reported()
    {
        var tidy = MadeUp.ByLayout["tidy"];

        Assert.Empty(tidy.Read().Warnings);
        Assert.Contains("dates", Assert.Single(Sample.Read(SavedForms.ByName["ages as dates"](tidy)).Warnings));
        Assert.Contains("Windows-1252", Assert.Single(Sample.Read(SavedForms.ByName["Windows-1252"](tidy)).Warnings));
    }

    [Fact]
    public void Every_sheet_is_read_and_one_of_notes_is_reported()
    {
        var workbook = SavedForms.Workbook([["About", "this"]], MadeUp.ByLayout["tax"].Cells, MadeUp.ByLayout["births"].Cells);
        var file = Sample.Read(workbook, "book.xlsx");

        Assert.Equal("The Tax Burden on Tobacco; NCHS births", file.Layout);
        Assert.Contains(file.Skipped, line => line.StartsWith("book.xlsx > Sheet1", StringComparison.Ordinal));
    }
}
