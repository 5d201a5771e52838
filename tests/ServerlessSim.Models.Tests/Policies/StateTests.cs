using ServerlessSim.Data;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies;
using ServerlessSim.Models.Policies.Places;
using static ServerlessSim.Models.Tests.Policies.Worlds;

namespace ServerlessSim.Models.Tests.Policies;

public class StateTests
{
    private static string In(string location) => $"\"location\":\"{location}\",";

    /// <summary>A field of the first policy, as the result fills it in.</summary>
    private static double Filled(string location, string policy, string path, FigureSet? figures = null) =>
        (double)path.Split('.').Aggregate(Run(policy, In(location) + "\"to\":2030,", figures).Scenario["policies"]![0]!, (node, name) => node[name]!);

    [Fact]
    public void Kentucky_and_Utah_differ_as_their_surveys_do()
    {
        double Smoking(string state) => Summary("", In(state) + "\"from\":2015,\"to\":2015,")["baseline_prevalence_pct"];

        // Not exactly, since Utah has fewer old people, who smoke least.
        AssertClose(25.9 / 9.1, Smoking("KY") / Smoking("UT"), 0.05);
        Assert.Equal(25.9, Smoking("KY"), 2.0);
        Assert.Equal(9.1, Smoking("UT"), 2.0);
    }

    [Fact]
    public void The_states_add_up_to_the_nation()
    {
        var states = Run(Tax, "\"sweep\":{\"location\":\"states\"},").Tables.Single().Records().ToList();
        Assert.Equal(51, states.Count);
        AssertClose(Summary(Tax)["deaths_avoided"], states.Sum(row => row["deaths_avoided"].Number!.Value), 0.01);
    }

    [Fact]
    public void A_state_is_the_nation_scaled_by_its_people_and_its_smoking()
    {
        Figure Count(Sex sex, Band age, double people) =>
            new(Measures.Population, people) { Location = "KY", Sex = sex, Age = age, Year = Period.Of(2016) };
        Figure Survey(string location, double percent) =>
            new(Measures.CurrentSmokingPct, percent) { Location = location, Age = Band.Adults, Year = Period.Of(2016) };
        var world = Alone(
        [
            .. Tables, Survey("US", 20), Survey("KY", 30),
            Count(Sex.Male, new(0, 39), 999), Count(Sex.Male, Band.From(40), 6000),
            Count(Sex.Female, new(0, 39), 5), Count(Sex.Female, Band.From(40), 6000),
        ]);

        // Smoking kills only from 40, where the state has a tenth of the people.
        AssertClose(0.15 * Summary(Tax, figures: world)["deaths_avoided"], Summary(Tax, In("KY"), world)["deaths_avoided"]);
        Assert.Contains("no population of Utah", Refusal(Tax, In("UT"), world));
    }

    [Fact]
    public void One_states_newer_survey_is_compared_with_the_national_survey_on_the_states_scale()
    {
        // Kentucky keeps its 2015 ratio to the national survey: 25.9 is to 15.1 as this is to 10.8.
        var figures = OnStarter($"current_smoking_pct,KY,both,18+,2023,{25.9 / 15.1 * 10.8}");
        AssertClose(Summary("", In("KY"))["baseline_prevalence_pct"], Summary("", In("KY"), figures)["baseline_prevalence_pct"]);
    }

    [Theory]
    [InlineData("KY", """{"kind":"tax"}""", "packPrice", 5.882)]
    [InlineData("KY", """{"kind":"tax","packPrice":7}""", "packPrice", 7)]
    [InlineData("KY", """{"kind":"spending"}""", "fromPct", 4.2)]
    [InlineData("KY", """{"kind":"smoke-free"}""", "coveredPct.restaurant", 38.2)]
    [InlineData("KY", """{"kind":"smoke-free"}""", "coveredPct.bar", 31.4)]
    [InlineData("UT", """{"kind":"legal-age","start":2019}""", "covered19Pct", 100)]
    [InlineData("UT", """{"kind":"legal-age","start":2020}""", "covered19Pct", 0)]
    [InlineData("KY", """{"kind":"legal-age","start":2020}""", "covered21Pct", 100)]
    [InlineData("KY", """{"kind":"legal-age","start":2020,"covered21Pct":0}""", "covered21Pct", 0)]
    [InlineData("KY", """{"kind":"legal-age","start":2020,"covered19Pct":30}""", "covered21Pct", 70)]
    public void What_a_policy_leaves_out_is_filled_in_from_the_latest_figures(string location, string policy, string field, double expected) =>
        Assert.Equal(expected, Filled(location, policy, field));

    [Fact]
    public void The_nations_price_is_the_states_mean_until_a_later_file_gives_its_own()
    {
        double People(string state) => Starter.Layer.Figures
            .Where(figure => (figure.Measure, figure.Location, figure.Age) == (Measures.Population, state, Band.All)).Sum(figure => figure.Value);
        var prices = Starter.Layer.Figures.Where(figure => figure is { Measure: Measures.PackPriceUsd, Year.First: 2019 }).ToList();
        Assert.Equal(
            prices.Sum(price => price.Value * People(price.Location)) / prices.Sum(price => People(price.Location)),
            Filled("US", """{"kind":"tax"}""", "packPrice"),
            1e-6);
        Assert.Equal(10.5, Filled("US", """{"kind":"tax"}""", "packPrice", OnStarter("pack_price_usd,US,both,all,2025,10.5")));
    }

    [Fact]
    public void Coverage_of_all_three_venues_is_a_floor_and_a_later_file_wins()
    {
        var figures = OnStarter("smokefree_all_venues_pct,KY,both,all,2025,50\nsmokefree_restaurant_pct,KY,both,all,,70");
        Assert.Equal(50, Filled("KY", """{"kind":"smoke-free"}""", "coveredPct.workplace", figures));
        Assert.Equal(70, Filled("KY", """{"kind":"smoke-free"}""", "coveredPct.restaurant", figures));
    }

    [Fact]
    public void An_old_or_missing_default_is_a_warning_and_a_missing_price_a_refusal()
    {
        Assert.Contains(Run("""{"kind":"tax","start":2027}""", In("KY")).Warnings, warning => warning.Contains("that of 2019"));
        Assert.Contains(Run("""{"kind":"spending"}""", figures: MadeUp).Warnings, warning => warning.Contains("taken to be 0"));
        Assert.StartsWith("policies[0].packPrice:", Refusal("""{"kind":"tax"}""", figures: MadeUp));
    }

    [Fact]
    public void Every_place_has_each_of_todays_figures_with_its_year()
    {
        var places = Place.All.ToDictionary(place => place.Code, place => LawSurvey.Of(Runs.StarterSet, place));
        Assert.Equal(52, places.Count);
        Assert.All(places.Values, laws => Assert.Equal(places["KY"].Keys, laws.Keys));
        Assert.Superset(
            new HashSet<string> { "legal_age_21_pct", "programme_spending_pct_of_cdc", "smokefree_bar_pct" }, places["KY"].Keys.ToHashSet());
        Assert.Equal((new LawFigure(5.882, 2019), 25.9), (places["KY"]["pack_price_usd"], places["KY"]["current_smoking_pct"].Value));
        Assert.Null(places["KY"]["smokefree_workplace_pct"].Year);
    }
}
