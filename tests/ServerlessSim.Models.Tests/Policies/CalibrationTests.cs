using ServerlessSim.Data;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies;
using ServerlessSim.Models.Policies.Calibration;
using ServerlessSim.Models.Provenance;
using ServerlessSim.Models.Running;
using ServerlessSim.Models.Scenarios;
using static ServerlessSim.Models.Tests.Policies.Worlds;

namespace ServerlessSim.Models.Tests.Policies;

/// <summary>They run alone, since other tests' fits would push theirs out of the process's small cache.</summary>
[CollectionDefinition(nameof(CalibrationTests), DisableParallelization = true)]
[Collection(nameof(CalibrationTests))]
public class CalibrationTests
{
    private static NationalInputs Nation => NationalInputs.Read(new Evidence(Runs.StarterSet));

    [Fact]
    public void The_baseline_is_within_two_points_of_every_adult_total_since_1990()
    {
        var baseline = Run("", "\"from\":1990,\"to\":2024,").Charts.Single(chart => chart.Id == "prevalence-both-18-plus").Lines[0].Points;
        var totals =
            new Evidence(Runs.StarterSet).Find(Measures.CurrentSmokingPct).Aged(Band.Adults).Where(figure => figure.Year.First >= 1990).Read();
        Assert.True(totals.Count > 30);
        Assert.All(totals, survey => Assert.Equal(survey.Value, baseline.Single(point => point.X == survey.Year.First).Y, 2.0));
    }

    [Fact]
    public void The_result_shows_every_survey_cell_and_misses_them_by_about_a_point()
    {
        var result = Runs.Run("policy-baseline");
        var misses = result.Tables.Single(table => table.Id == "fit").Records()
            .Select(row => row["model_pct"].Number!.Value - row["survey_pct"].Number!.Value).ToList();
        var cells = Starter.Layer.Figures.Count(
            figure => figure is { Measure: Measures.CurrentSmokingPct or Measures.FormerSmokingPct, Location: "US", Group: Group.All });
        Assert.True(misses.Count >= cells);
        Assert.Equal(Math.Sqrt(misses.Average(miss => miss * miss)), result.Figure("fit_rmse_points"), 0.001);
        Assert.InRange(result.Figure("fit_rmse_points"), 0.5, 1.1);
        Assert.Contains(result.Warnings, warning => warning.Contains("weakly identified"));
    }

    [Fact]
    public void The_gradient_is_that_of_central_differences()
    {
        var misfit = new Misfit(Nation.Inputs, Nation.Surveys!);
        double[] point = [.. misfit.FirstGuess.Select((guess, index) => guess + (0.2 * Math.Sin(index)))];
        misfit.HoldDeaths(point);
        Assert.All(
            PlainGradient.Of(misfit, Nation.Surveys!, point).Zip(misfit.At(point).Gradient),
            slopes => Assert.Equal(slopes.First, slopes.Second, 1e-3));
    }

    [Fact]
    public void A_new_survey_year_refits_the_model_in_its_own_direction()
    {
        double With(double percent) =>
            Summary("", "\"to\":2025,", OnStarter($"current_smoking_pct,US,both,18+,2025,{percent}"))["baseline_prevalence_pct"];
        var before = Summary("", "\"to\":2025,")["baseline_prevalence_pct"];
        Assert.InRange(With(8), 8, before - 0.1);
        Assert.InRange(With(11), before + 0.1, 11);
    }

    [Fact]
    public void A_survey_that_the_fit_cannot_follow_gets_a_warning() => Assert.Contains(
        Run("", figures: OnStarter("current_smoking_pct,US,both,18+,2025,20")).Warnings,
        warning => warning.Contains("in 2025, where the survey (dropped.csv) has 20.0%"));

    [Fact]
    public void Impossible_surveys_are_planned_but_fail_the_run_and_name_the_file()
    {
        var plan = new RunPlan(Scenario.Parse("policy-baseline"), OnStarter("current_smoking_pct,US,both,18+,2025,95"));
        var failure = Assert.Throws<BadInputException>(() => Simulation.Run(plan)).Message;
        Assert.StartsWith("dropped.csv", failure);
        Assert.Contains("does not converge", failure);
    }

    [Fact]
    public void A_search_that_runs_out_of_steps_fails() =>
        Assert.Contains(
            "does not converge", Assert.Throws<BadInputException>(() => Fitting.Run(Nation.Inputs, Nation.Surveys!, mostSteps: 1)).Message);

    [Fact]
    public void Too_few_surveys_are_refused() =>
        Assert.Contains("needs at least 5", Refusal("", figures: Alone(Without(Measures.InitiationProbability))));

    [Fact]
    public void A_file_about_something_else_does_not_cause_a_second_fit()
    {
        const string Survey = "current_smoking_pct,US,both,18+,2025,9.4\n";
        FigureSet[] sets = [OnStarter(Survey), OnStarter(Survey + "pack_price_usd,KY,both,all,2025,8")];
        var statusQuos = Array.ConvertAll(sets, figures => StatusQuoOf(figures));
        Assert.Same(statusQuos[0].Baseline, statusQuos[1].Baseline);
    }
}
