using ServerlessSim.Models.Results;
using static ServerlessSim.Models.Tests.Runs;

namespace ServerlessSim.Models.Tests.Menthol;

public sealed class AgreesWithThePaperTests
{
    private static readonly Lazy<Result> Paper = new(() => Run("menthol-harm-1980-2018"));

    [ReferenceFact]
    public void Every_reference_case_matches() => AssertReferenceCases("menthol-harm");

    [Theory]
    [InlineData("excess_initiators", 10_137_808, 0.10)]
    [InlineData("excess_deaths", 377_528, 0.10)]
    [InlineData("life_years_lost", 2_951_533, 0.10)]
    public void The_starter_comes_near_the_first_row_of_Table_2(string key, double published, double tolerance) =>
        Assert.InRange(Paper.Value.Figure(key) / published, 1 - tolerance, 1 + tolerance);

    [Fact]
    public void Black_Americans_deaths_come_within_35_percent_of_the_published_figure() =>
        Assert.InRange(Run("""{"model": "menthol-harm", "group": "black", "to": 2018}""").Figure("excess_deaths") / 157_000, 0.65, 1.35);

    [Fact]
    public void It_fits_the_surveys_overall_and_says_where_it_does_not()
    {
        Assert.InRange(Paper.Value.Figure("pseudo_r2"), 0.97, 1);
        Assert.Contains(Paper.Value.Warnings, warning => warning.Contains("aged 65+", StringComparison.Ordinal));
    }

    [Fact]
    public void The_sensitivity_rows_are_those_of_Table_2()
    {
        var rows = Paper.Value.Tables.Single(table => table.Id == "sensitivity").Rows;
        Assert.Equal(
            [
                " ", "yieldRatio 1.02", "yieldRatio 3.16", "quitRatio 0.63", "quitRatio 0.91",
                "mortalityRatio 0.8", "mortalityRatio 1.2", "switchToNonMentholPct 1.35",
                "switchToNonMentholPct 2.25", "switchToMentholPct 0.6", "switchToMentholPct 1", "yieldRatio 1", "quitRatio 1",
            ],
            rows.Select(row => $"{row[2]} {row[3]}"));
        Assert.All(rows.Skip(1), row => Assert.Equal(
            Run($$"""{"model": "menthol-harm", "to": 2018, "parameters": {"{{row[2]}}": {{row[3]}} } }""").Figure("excess_deaths"), row[5].Number));
    }
}
