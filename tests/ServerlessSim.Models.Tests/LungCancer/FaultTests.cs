using ServerlessSim.Models.Figures;
using static ServerlessSim.Models.Tests.LungCancer.MadeUp;

namespace ServerlessSim.Models.Tests.LungCancer;

/// <summary>Figures that are sound in each file, but too few or impossible together.</summary>
public class FaultTests
{
    /// <summary>The annex's two, which find other adults by subtraction.</summary>
    public static TheoryData<string> Forecasts { get; } = ["as-published", "rebased"];

    [Theory]
    [InlineData(0, "20-24")]
    [InlineData(6, "50-54")]
    [InlineData(13, "85+")]
    public void A_missing_age_band_is_named(int band, string ages)
    {
        var problem = Refusal(With([.. Rates(Group.All, 2011, 10), .. Rates(Group.NhBlack, 2011, 12).Where((_, index) => index != band)]));

        Assert.Equal("drop1.csv", problem.Place);
        Assert.Contains($"Ages {ages} are missing from lung_deaths_per_100k for group nh-black in 2011", problem.Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void A_target_with_a_missing_band_is_refused() =>
        Assert.Contains(
            "20-24", Refusal(With(ByAge(Measures.AttributableLungDeathsPer100k, Group.All, 2010, _ => 5).Skip(1))).Cause, StringComparison.Ordinal);

    [Fact]
    public void A_negative_Other_rate_names_both_files() => AssertFault(With(Rates(Group.NhBlack, 2010, 60)), "rate of \"Other\" is negative");

    [Fact]
    public void More_Black_adults_than_adults_names_both_files() =>
        AssertFault(With(ByAge(Measures.Population, Group.NhBlack, 2010, _ => 2e6)), "population of \"Other\"");

    [Theory]
    [MemberData(nameof(Forecasts))]
    public void A_negative_Other_prevalence_names_both_files(string forecast) =>
        AssertFault(With([Adults(Measures.CurrentSmokingPct, Group.All, 2010, 5)]), "negative -1.2% for \"Other\"", forecast);

    [Theory]
    [MemberData(nameof(Forecasts))]
    public void Current_plus_former_above_100_names_both_files(string forecast) =>
        AssertFault(With([Adults(Measures.CurrentSmokingPct, Group.All, 2010, 80)]), "group all add up to 105.0%", forecast);

    [Fact]
    public void A_quit_ratio_that_implies_more_than_everybody_is_refused() =>
        AssertFault(With([Adults(Measures.QuitRatioPct, Group.NhBlack, 2010, 75)]), "120.0%");

    [Fact]
    public void An_impossible_ban_forecast_is_refused() =>
        AssertFault(With([Adults(Measures.BanCurrentSmokingPct, Group.NhBlack, 2014, 20)]), "with the ban");

    [Theory]
    [InlineData(1, 30)]
    [InlineData(85, 80)]
    public void The_fitted_level_does_not_hide_an_impossible_survey(double allPct, double blackPct)
    {
        var figures = OnStarter(Surveyed(Measures.CurrentSmokingPct, 2025, allPct, blackPct));

        Assert.StartsWith("drop1.csv", Refusal(figures, "rebased", 2060).Place, StringComparison.Ordinal);
    }

    [Fact]
    public void A_target_that_no_scalar_can_reach_is_refused() => AssertFault(
        With([new Figure(Measures.RrLungCurrent, 1), new Figure(Measures.RrLungFormer, 1), .. ByAge(Measures.AttributableLungDeathsPer100k, Group.All, 2010, _ => 5)]),
        "no scalar");

    [Theory]
    [MemberData(nameof(Forecasts))]
    public void Too_few_figures_for_a_group_give_the_whole_list_of_what_to_supply(string forecast)
    {
        var figures = new FigureSet(new FigureLayer("base.csv", MadeUp.Figures.Where(figure => figure.Group == Group.All)));

        var error = Assert.Throws<BadInputException>(() => Run(2020, figures, $", \"forecast\": \"{forecast}\""));

        Assert.All(error.Problems, problem => Assert.Contains("group nh-black", problem.Remedy, StringComparison.Ordinal));
        Assert.All(
            [Measures.Population, Measures.LungDeathsPer100k, Measures.CurrentSmokingPct],
            measure => Assert.Contains(error.Problems, problem => problem.Remedy.Contains(measure, StringComparison.Ordinal)));
    }

    private static Problem Refusal(FigureSet figures, string forecast = "as-published", int to = 2020) =>
        Assert.Single(Assert.Throws<BadInputException>(() => Run(to, figures, $", \"forecast\": \"{forecast}\"")).Problems);

    private static void AssertFault(FigureSet figures, string cause, string forecast = "as-published")
    {
        var problem = Refusal(figures, forecast);

        Assert.Equal("drop1.csv with base.csv", problem.Place);
        Assert.Contains(cause, problem.Cause, StringComparison.Ordinal);
    }
}
