using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Results;
using ServerlessSim.Models.Uncertainty;
using static ServerlessSim.Models.Tests.Policies.PolicyRuns;

namespace ServerlessSim.Models.Tests.Policies;

public class OutcomeTests
{
    [Theory]
    [InlineData("")]
    [InlineData("\"engine\":\"microsimulation\",\"peoplePerCohort\":500,")]
    public void Every_breakdown_adds_up_to_the_summary(string engine)
    {
        var result = Run(Package, engine + "\"location\":\"KY\",\"to\":2030,");
        var (series, total) = (result.Series!().Records().ToList(), result.Figure("deaths_avoided"));
        double Sum(Func<string, string, string, bool> keep) => series
            .Where(row => row["measure"].Text == "deaths_avoided" && keep(row["sex"].Text!, row["age"].Text!, row["cohort"].Text!))
            .Sum(row => row["value"].Number!.Value);
        AssertClose(total, Sum((sex, age, cohort) => (sex, age, cohort) == ("both", "all", "")));
        AssertClose(total, Sum((sex, age, _) => sex != "both" && age != "all"));
        AssertClose(total, Sum((sex, _, cohort) => sex == "both" && cohort.Contains('-')));
        AssertClose(total, Sum((sex, _, cohort) => sex == "both" && cohort.Length == 4));
        AssertClose(total, result.Tables.Single(table => table.Id == "by-cohort").Records().Sum(row => row["deaths_avoided"].Number!.Value));
        AssertClose(result.Figure("life_years_gained"), result.Charts.Single(chart => chart.Id == "life-years-gained").Lines[0].Points[^1].Y, 1e-6);
        var running = series.Last(row => row["measure"].Text == "cumulative_deaths_avoided");
        Assert.Equal(result.Summary.GetValueOrDefault("deaths_avoided_se"), running["se"].Number);
    }

    [Fact]
    public void Draws_give_limits_around_an_unchanged_estimate_and_label_their_ranges_as_assumed()
    {
        var result = Run(Package, "\"draws\":120,");
        Assert.Equal(Summary(Package)["deaths_avoided"], result.Figure("deaths_avoided"));
        Assert.All(new[] { "deaths_avoided", "life_years_gained", "policy_prevalence_pct" }, key =>
            Assert.True(result.Figure(key + "_lower") < result.Figure(key) && result.Figure(key) < result.Figure(key + "_upper")));
        Assert.All(new[] { "cessationElasticity", "decayPct", "smokeFreeCessationPct", "spendingEffect", "legalAgeEffect" }, name =>
            Assert.Contains(result.Assumptions, note => note.Contains(name) && note.Contains("assumed range")));
        Assert.Equal(
            result.Figure("deaths_avoided_upper"),
            result.Charts.Single(chart => chart.Id == "deaths-avoided").Lines[0].Points[^1].Upper!.Value,
            0.001);
    }

    [Fact]
    public void With_one_uncertain_number_the_limits_are_the_results_at_its_limits()
    {
        double At(double size) =>
            Summary($$"""{"kind":"legal-age","age":25,"effects":{"legalAgeEffect":{{size}} } }""", figures: MadeUp)["policy_prevalence_pct"];
        var drawn = Summary("""{"kind":"legal-age","age":25}""", """ "draws":1000,"ranges":{"legalAgeEffect":[0.8,1.6]}, """, MadeUp);
        Assert.Equal(At(1.6), drawn["policy_prevalence_pct_lower"], 0.005);
        Assert.Equal(At(0.8), drawn["policy_prevalence_pct_upper"], 0.005);
    }

    [Fact]
    public void Draws_form_a_Latin_hypercube()
    {
        var package = PackageOf("""{"kind":"legal-age","start":2016,"age":19,"covered19Pct":0,"covered21Pct":0}""");
        var slices = Enumerable.Range(0, 20)
            .Select(draw => (1 - package.With(Draw.Of(1, draw, 20).Pick).Initiation(Sex.Male, 2016, 16)) / 0.1)
            .Select(size => (int)(20 * MathNet.Numerics.Distributions.Normal.CDF(1, 0.5 / 1.959964, size)));
        Assert.Equal(Enumerable.Range(0, 20), slices.Order());
    }

    [Theory]
    [InlineData("tax-grid.json", 780, """{"kind":"tax","start":2020,"packPrice":10,"increase":6}""")]
    [InlineData("smoke-free-grid.json", 1080, """{"kind":"smoke-free","start":2020,"coveredPct":{"workplace":100,"restaurant":100,"bar":100}}""")]
    public void The_authors_grids_have_their_published_sizes(string example, int scenarios, string lastRow)
    {
        var rows = Runs.Run(File.ReadAllText(Repository.PathOf("examples/" + example))).Tables.Single().Records().ToList();
        Assert.Equal(scenarios, rows.Count);
        Assert.Equal((Datum)Summary(lastRow)["deaths_avoided"], rows[^1]["deaths_avoided"]);
    }
}
