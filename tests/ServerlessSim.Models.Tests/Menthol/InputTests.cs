using ServerlessSim.Data;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Menthol.Inputs;
using ServerlessSim.Models.Provenance;
using ServerlessSim.Models.Running;
using ServerlessSim.Models.Scenarios;
using static ServerlessSim.Models.Tests.Runs;

namespace ServerlessSim.Models.Tests.Menthol;

public sealed class InputTests
{
    private const string Header = "measure,group,age,year,value\n";

    [Fact]
    public void The_papers_inputs_are_derived_from_the_starter()
    {
        var inputs = Derive(StarterSet);
        Assert.Equal(1.2 * 0.293, inputs.Initiation(1985), 1e-12);
        Assert.Equal(1.2 * (0.244 + 0.222) / 2, inputs.Initiation(2006), 1e-12);
        Assert.Equal(0.0215, inputs.QuitRate(1989, 40), 1e-12);
        Assert.Equal(0.0597 * 4.5 / 2.59, inputs.QuitRate(2014, 70), 1e-12);
        Assert.Equal(0.0021 * 2.9 / 2.59, inputs.QuitRate(1996, 20), 1e-12);
        Assert.Equal([0.417, 0.517], [inputs.ExperimenterShare(1981), inputs.ExperimenterShare(2018)], (one, other) => Math.Abs(one - other) < 1e-12);
        Assert.Equal([1, 2.32], [inputs.Risks.Current(34), inputs.Risks.Current(35)]);
        Assert.Equal(
            [2.18, 1.96, 1.69, 1.18],
            [inputs.Risks.Former(60)[0], inputs.Risks.Former(60)[1], inputs.Risks.Former(60)[8], inputs.Risks.Former(60)[9]]);

        var people = inputs.Population(1980);
        Assert.Equal(0.288 * 0.378, people.Menthol[30] / PlainMenthol.People(people, 30), 1e-12);
        Assert.Equal(
            0.172,
            (people.Menthol[65..].Sum() + people.NonMenthol[65..].Sum()) / Enumerable.Range(65, 36).Sum(age => PlainMenthol.People(people, age)),
            1e-12);
    }

    [Fact]
    public void Inputs_that_are_given_beat_those_that_could_be_derived()
    {
        var inputs = Derive(Drop("initiation_pct,all,18,1990,5\nquit_rate_pct,all,31-50,1991,9\nmenthol_share_of_smokers_pct,all,18+,1980,10"));
        Assert.Equal(0.05, inputs.Initiation(1990), 1e-12);
        Assert.Equal(1.2 * 0.248, inputs.Initiation(1995), 1e-12);
        Assert.Equal(0.09, inputs.QuitRate(1991, 40), 1e-12);
        Assert.Equal(0.0597 * 2.4 / 2.59, inputs.QuitRate(1991, 60), 1e-12);
        Assert.Equal(1 / 9.0, inputs.Population(1980).Menthol[30] / inputs.Population(1980).NonMenthol[30], 1e-12);
    }

    [Fact]
    public void Figures_for_2025_leave_the_papers_run_alone_and_extend_the_latest()
    {
        var dropped = Drop("""
            current_smoking_pct,all,18+,2025,9
            current_smoking_pct,all,18-24,2025,3
            current_smoking_pct,nh-black,18+,2025,10
            former_smoking_pct,all,18+,2025,22
            former_smoking_pct,nh-black,18+,2025,13
            menthol_share_of_smokers_pct,all,18+,2025,45
            births,all,all,2025,3500000
            """);
        foreach (var name in new[] { "menthol-harm-1980-2018", "menthol-harm-black" })
        {
            Assert.Equal(new RunPlan(Scenario.Parse(name), StarterSet).Id, new RunPlan(Scenario.Parse(name), dropped).Id);
        }

        Assert.Equal(2025, (double)new RunPlan(Scenario.Parse("menthol-harm-latest"), dropped).Filled["to"]!);
    }

    [Theory]
    [InlineData("hispanic", "")]
    [InlineData("nh-aian", """, "banYear": 2028""")]
    public void A_group_with_too_few_figures_is_told_all_that_it_lacks(string group, string fields)
    {
        var error = Assert.Throws<BadInputException>(() => Run($$"""{"model": "menthol-harm", "group": "{{group}}" {{fields}} }"""));
        Assert.All(error.Problems, problem => Assert.Contains(group, problem.Place));
        Assert.All(
            [Measures.Population, Measures.CurrentSmokingPct, Measures.MentholShareOfSmokersPct, Measures.DeathProbability, Measures.Births],
            measure => Assert.Contains(error.Problems, problem => problem.Remedy.Contains(measure, StringComparison.Ordinal)));
    }

    [Fact]
    public void A_start_far_from_any_survey_is_refused() =>
        Assert.Contains(
            "within 10 years of 1930", Assert.Throws<BadInputException>(() => Run("""{"model": "menthol-harm", "from": 1930}""")).Message);

    [Theory]
    [InlineData(Measures.PopulationNever)]
    [InlineData(Measures.DeathProbability)]
    [InlineData(Measures.QuitRatePct)]
    [InlineData(Measures.RrDeathCurrent)]
    [InlineData(Measures.RrDeathFormer)]
    public void A_missing_age_is_refused_with_the_file_and_the_measure(string measure)
    {
        var figures = MadeUp.Set(MadeUp.Figures(1).Where(figure => figure.Measure != measure || !figure.Age.Contains(70)));
        var error = Assert.Throws<BadInputException>(() => Run(MadeUp.Scenario("\"banYear\": 2010"), figures));
        Assert.Equal("made-up.csv", error.Problems[0].Place);
        Assert.Contains(measure, error.Message);
    }

    [Fact]
    public void A_ban_before_the_given_people_is_refused() => Assert.Equal(
        "banYear",
        Assert.Throws<BadInputException>(() => Run(MadeUp.Scenario("\"banYear\": 1999"), MadeUp.Set(MadeUp.Figures(1)))).Problems[0].Place);

    [Theory]
    [InlineData("menthol-harm-black", "Quit rates (group black): the figures of group all stand in")]
    [InlineData("menthol-harm-black", "men's age pattern stands in")]
    [InlineData("menthol-harm-black", "(\"experimenterSharePct\") is assumed")]
    [InlineData("menthol-ban-2028-nh-black", "share of smokers (group nh-black): the figures of group black stand in")]
    [InlineData("menthol-ban-2028-nh-black", "survivors of their years' births")]
    [InlineData("menthol-ban-2028-nh-black", "(\"banCompliancePct\") is assumed")]
    public void Stand_ins_and_assumptions_are_named(string scenario, string words) =>
        Assert.Contains(Run(scenario).Notes, note => note.Text.Contains(words, StringComparison.Ordinal));

    private static FigureSet Drop(string rows) => new(Starter.Layer, Layer(Header + rows));

    private static MentholInputs Derive(FigureSet figures) =>
        new InputRequest(Group.All, 1980, 1980, 2018) { InitiationInflation = 1.2, NeedsExperimenters = true }.Read(new Evidence(figures));
}
