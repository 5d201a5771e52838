using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Menthol;
using ServerlessSim.Models.Menthol.Forward;
using ServerlessSim.Models.Provenance;
using ServerlessSim.Models.Results;
using ServerlessSim.Models.Scenarios;

namespace ServerlessSim.Models.Tests.LungCancer;

public class ModelledForecastTests
{
    private const string Tax = """ "policies": [{"kind": "tax", "start": 2027, "increase": 2}] """;

    [Fact]
    public void A_plain_calculation_from_the_smoking_models_shares_gives_the_same_deaths_averted()
    {
        // Round inputs for 2023: Black adults are a fifth of 1,000,000 in each band, and their excess risk is 0.12 x 10 + 0.15 x 2 = 1.5.
        IEnumerable<Figure> People(int year) =>
            [.. MadeUp.ByAge(Measures.Population, Group.All, year, _ => 1e6), .. MadeUp.ByAge(Measures.Population, Group.NhBlack, year, _ => 2e5)];
        var figures = MadeUp.OnStarter(
        [
            .. Enumerable.Range(2023, 8).SelectMany(People),
            .. MadeUp.Rates(Group.All, 2023, 10),
            .. MadeUp.Rates(Group.NhBlack, 2023, 12),
            .. Enumerable.Range(2014, 10).SelectMany(year => MadeUp.Surveyed(Measures.CurrentSmokingPct, year, 12, 12)),
            .. Enumerable.Range(2014, 10).SelectMany(year => MadeUp.Surveyed(Measures.FormerSmokingPct, year, 15, 15)),
            new Figure(Measures.RrLungCurrent, 11),
            new Figure(Measures.RrLungFormer, 3),
        ]);
        double Averted(double people, double rateStep, Func<World, int, int, double> exposure) => (
            from year in Enumerable.Range(2023, 8)
            from band in Enumerable.Range(0, 14)
            let neverSmokersDeaths = people * rateStep * (band + 1) / 100_000 / (1 + 1.5)
            let fall = (exposure(World.StatusQuo, year, band) - exposure(World.Changed, year, band)) / exposure(World.StatusQuo, 2023, band)
            select neverSmokersDeaths * 1.5 * fall).Sum();
        var (black, all) = (Exposure(figures, Group.NhBlack), Exposure(figures, Group.All));

        var result = Modelled(""" "banYear": 2026, "from": 2023, "to": 2030, "parameters": {"riskHalfLife": 5} """, figures);

        Assert.Equal(Averted(2e5, 12, black), result.Figure("nh_black_deaths_averted"), 6);
        Assert.Equal(
            Averted(8e5, 9.5, (world, year, band) => (all(world, year, band) - (0.2 * black(world, year, band))) / 0.8),
            result.Figure("other_deaths_averted"),
            6);
    }

    [Fact]
    public void It_starts_from_the_surveys_level_without_a_step()
    {
        var (modelled, rebased) = (Modelled(""" "to": 2030"""), Runs.Run("""{"model": "lung-burden", "forecast": "rebased"}"""));

        foreach (var group in new[] { "nh-black", "other" })
        {
            var (smoking, rates) = (
                modelled.Yearly(Measures.CurrentSmokingPct, "status-quo", group),
                modelled.Yearly(Measures.AttributableLungDeathsPer100k, "status-quo", group));
            Assert.Equal(rebased.Yearly(Measures.CurrentSmokingPct, "status-quo", group)[2023], smoking[2023], 9);
            Assert.All(Enumerable.Range(2024, 4), year => Assert.InRange(rates[year] / rates[year - 1], 0.93, 1.01));
        }
    }

    [Fact]
    public void Never_smokers_rate_is_held_so_the_total_falls_with_smoking()
    {
        var result = Modelled(""" "to": 2060""");
        var (rates, fractions) =
            (result.Yearly(Measures.AttributableLungDeathsPer100k, "policy", "nh-black"), result.Yearly("attributable_fraction", "policy", "nh-black"));
        double NeverSmokers(int year) => rates[year] * (1 - fractions[year]) / fractions[year];

        Assert.Equal(NeverSmokers(2017), NeverSmokers(2060), 9);
        Assert.True(rates[2060] < 0.8 * rates[2017]);
    }

    [Fact]
    public void Gains_arrive_with_a_lag_that_follows_the_half_life()
    {
        static Dictionary<int, double> Averted(double halfLife) =>
            Modelled($$""" "parameters": {"riskHalfLife": {{halfLife}} }""").Yearly("deaths_averted", "difference", "nh-black");
        var (slow, quick) = (Averted(10), Averted(1));

        Assert.InRange(slow[2028] / slow[2040], 0.001, 0.25);
        Assert.True(quick[2029] > 3 * slow[2029]);
    }

    [Fact]
    public void With_neither_a_ban_year_nor_policies_the_ban_is_in_2028() =>
        Assert.Equal(Modelled(""" "banYear": 2028""").Summary, Modelled(""" "policies": []""").Summary);

    [Fact]
    public void Policies_alone_mean_no_ban_and_with_one_they_save_more_than_either()
    {
        var (tax, ban, both) = (Modelled(Tax), Modelled(""" "banYear": 2028"""), Modelled($"""{Tax}, "banYear": 2028"""));

        Assert.Null(tax.Scenario["banYear"]);
        Assert.True(tax.Figure("all_deaths_averted") > 0);
        Assert.InRange(
            both.Figure("all_deaths_averted"),
            1.01 * Math.Max(tax.Figure("all_deaths_averted"), ban.Figure("all_deaths_averted")),
            tax.Figure("all_deaths_averted") + ban.Figure("all_deaths_averted"));
        Assert.Equal(ban.Figure("status_quo_nh_black_per_100k"), tax.Figure("status_quo_nh_black_per_100k"), 9);
    }

    [Fact]
    public void Policies_choose_the_modelled_forecast_and_the_others_refuse_them()
    {
        Assert.Equal("modelled", (string?)Runs.Run($$"""{"model": "lung-burden", {{Tax}} }""").Scenario["forecast"]);
        var error = Assert.Throws<BadInputException>(() => Runs.Run($$"""{"model": "lung-burden", "forecast": "rebased", {{Tax}} }"""));
        Assert.Equal("policies", error.Problems[0].Place);
    }

    [Fact]
    public void It_warns_when_Black_smokers_come_to_outnumber_all_smokers()
    {
        static bool Warns(FigureSet figures) =>
            Modelled(""" "to": 2060""", figures).Warnings.Any(warning => warning.Contains("as many Black smokers", StringComparison.Ordinal));

        Assert.True(Warns(MadeUp.OnStarter(
            [MadeUp.Adults(Measures.QuitRatePct, Group.All, 2024, 25), MadeUp.Adults(Measures.QuitRatePct, Group.NhBlack, 2023, 0.5)])));
        Assert.False(Warns(Runs.StarterSet));
    }

    [Fact]
    public void Without_the_smoking_models_figures_it_lists_them()
    {
        var error = Assert.Throws<BadInputException>(() => Modelled(""" "from": 2010""", MadeUp.With()));

        Assert.All(
            [Measures.Births, Measures.DeathProbability, Measures.MentholShareOfSmokersPct],
            measure => Assert.Contains(measure, error.Message, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(2005, 2005, 2028)]
    [InlineData(2000, 2020, 2010)]
    [InlineData(2050, 2100, 2024)]
    public void Any_years_can_be_asked_for(int from, int to, int banYear)
    {
        var result = Modelled($""" "from": {from}, "to": {to}, "banYear": {banYear}, "draws": 5""");

        Assert.Equal(Enumerable.Range(from, to - from + 1), result.Yearly(Measures.AttributableLungDeathsPer100k, "policy", "all").Keys);
        Assert.Equal(banYear <= to, result.Figure("all_deaths_averted") > 0);
    }

    private static Result Modelled(string fields, FigureSet? figures = null) =>
        Runs.Run($$"""{"model": "lung-burden", "forecast": "modelled", {{fields}} }""", figures);

    /// <summary>Smokers, and former smokers weighted by an excess risk that halves in five years.</summary>
    private static Func<World, int, int, double> Exposure(FigureSet figures, Group group)
    {
        var evidence = new Evidence(figures);
        var model = ForwardModel.Prepare(new Settings([], evidence), evidence, group, 2023, 2030, 2026);
        var shares = model.Project([new ForwardCase(input => input.Value, yearsQuit => Math.Exp(-Math.Log(2) * yearsQuit / 5))])[0];
        return (world, year, band) => shares.Current(world, year, band) + shares.WeightedFormer(world, year, band);
    }
}
