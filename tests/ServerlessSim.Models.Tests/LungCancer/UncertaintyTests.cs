using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Running;
using ServerlessSim.Models.Scenarios;
using static ServerlessSim.Models.Tests.LungCancer.MadeUp;

namespace ServerlessSim.Models.Tests.LungCancer;

public class UncertaintyTests
{
    /// <summary>Leaves only the limits that a test gives its figures.</summary>
    private const string Narrow = """
        , "draws": 2000, "parameters": {"surveyRespondents": 1e9, "blackSurveyRespondents": 1e9, "riskLimitFactor": 1},
        "ranges": {"banEffect": [1, 1], "forecastFactor": [1, 1], "blackForecastFactor": [1, 1]}
        """;

    private static readonly Figure[] ExactRates =
        [.. Rates(Group.All, 2010, 10).Concat(Rates(Group.NhBlack, 2010, 12)).Select(rate => rate with { Lower = rate.Value, Upper = rate.Value })];

    public static TheoryData<string> StandingScenarios { get; } = ["lung-burden-annex", "lung-burden-latest", "lung-burden-ban-2028"];

    [Fact]
    public void A_risks_limits_carry_through_to_the_rate()
    {
        var result = Run(2010, With([.. ExactRates, new Figure(Measures.RrLungCurrent, 8) { Lower = 4, Upper = 16 }]), Narrow);

        Assert.Equal(AllRate * 1.1 / 2.1, result.Figure("status_quo_all_per_100k_lower"), 0.1);
        Assert.Equal(AllRate * 3.5 / 4.5, result.Figure("status_quo_all_per_100k_upper"), 0.1);
        var driver = result.Tables.Single(table => table.Id == "drivers").Rows[0];
        Assert.Equal("Current smokers' risk of lung cancer", driver[1].Text);
        Assert.InRange(driver[^1].Number!.Value, 99, 100);
    }

    [Fact]
    public void A_surveys_limits_carry_through_to_the_rate()
    {
        var result =
            Run(2010, With([.. ExactRates, Adults(Measures.CurrentSmokingPct, Group.NhBlack, 2010, 30) with { Lower = 25, Upper = 36 }]), Narrow);

        Assert.Equal(BlackRate * Levin(25, 10), result.Figure("status_quo_nh_black_per_100k_lower"), 0.05);
        Assert.Equal(BlackRate * Levin(36, 10), result.Figure("status_quo_nh_black_per_100k_upper"), 0.05);
    }

    [Fact]
    public void Death_rates_without_limits_get_those_of_a_Poisson_count()
    {
        var result = Run(2010, fields: Narrow);

        Assert.Equal(
            1.96 / Math.Sqrt(2520),
            Math.Log(result.Figure("status_quo_nh_black_per_100k_upper") / result.Figure("status_quo_nh_black_per_100k")),
            0.0005);
    }

    [Fact]
    public void Two_groups_that_are_alike_have_an_even_chance_that_the_gap_has_closed()
    {
        var alike = MadeUp.Figures.Where(figure => figure.Group == Group.All && figure.Measure != Measures.Population)
            .Select(figure => figure with { Group = Group.NhBlack });

        var result = Run(2012, With(alike), Narrow);

        Assert.InRange(result.Figure("status_quo_gap_closed_chance_pct"), 47, 53);
        Assert.Equal(2012, result.Figure("status_quo_gap_closes_lower"));
        Assert.Null(result.Summary["status_quo_gap_closes_upper"]);
    }

    [Theory]
    [MemberData(nameof(StandingScenarios))]
    public void A_standing_scenario_has_bands_chances_and_drivers(string name)
    {
        var result = Runs.Run(name);

        Assert.All(
            ["nh_black_deaths_averted", "all_deaths_averted", "policy_rate_ratio", "status_quo_other_per_100k"],
            key => Assert.InRange(result.Figure(key), result.Figure($"{key}_lower") * 1.01, result.Figure($"{key}_upper") / 1.01));
        var chances = result.Yearly("gap_closed_chance_pct", "policy", "nh-black").Values.ToList();
        Assert.Equal(chances.Order(), chances);
        Assert.Equal(result.Figure("policy_gap_closed_chance_pct"), chances[^1]);
        Assert.NotEmpty(result.Charts.Single(chart => chart.Id == "drivers-deaths-averted").Bars);
    }

    [Fact]
    public void The_seed_alone_decides_the_draws()
    {
        static double? Upper(int seed, double chunkSeconds) => Simulation.Run(
            new RunPlan(
                Scenario.Parse($$"""{"model": "lung-burden", "forecast": "modelled", "to": 2035, "draws": 130, "seed": {{seed}} }"""),
                Runs.StarterSet),
            chunkSeconds).Summary["all_deaths_averted_upper"];

        Assert.Equal(Upper(1, 1e-9), Upper(1, 100));
        Assert.NotEqual(Upper(1, 100), Upper(2, 100));
    }
}
