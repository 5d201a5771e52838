using ServerlessSim.Data;
using ServerlessSim.Models.Figures;
using static ServerlessSim.Models.Tests.Policies.PolicyRuns;

namespace ServerlessSim.Models.Tests.Policies;

public class RevenueTests
{
    private const string Kentucky = "\"location\":\"KY\",\"to\":2040,";
    private const string Rise = """{"kind":"tax","start":2027,"increase":1.5}""";

    private static FigureSet WithoutKentuckys(params string[] measures) =>
        Alone(Starter.Layer.Figures.Where(figure => figure.Location != "KY" || !measures.Contains(figure.Measure)));

    [Fact]
    public void Revenue_is_packs_times_tax()
    {
        // 200,000 people, whose smoking is the same in every year, buy 30 packs each.
        var country = Alone([.. Tables, new Figure(Measures.PacksSoldPerPerson, 30) { Year = Period.Of(2020) }]);
        var summary = Summary("""{"kind":"tax","start":2027,"packPrice":9,"increase":2,"stateTax":1}""", figures: country);

        AssertClose(6e6, summary["baseline_revenue_usd_year_1"]);
        AssertClose((6e6 * 3 * Math.Exp(-0.52 * 0.2)) - 6e6, summary["revenue_change_usd_year_1"]);
    }

    [Fact]
    public void A_state_in_the_year_of_its_last_sales_gets_about_its_real_revenue()
    {
        var real = Starter.Layer.Figures.Single(figure => figure is { Measure: Measures.CigaretteTaxRevenueUsd, Location: "KY", Year.Last: 2022 });

        AssertClose(real.Value, Summary("""{"kind":"tax","start":2022}""", Kentucky)["baseline_revenue_usd_year_1"], 0.05);
    }

    [Fact]
    public void It_runs_for_ten_years_with_limits_and_other_policies_lower_it()
    {
        var years = Run(Rise, Kentucky + "\"draws\":50,").Tables.Single(table => table.Id == "revenue").Records().ToList();
        var withLaw = Run($$"""{{Rise}},{"kind":"smoke-free"}""", Kentucky).Tables.Single(table => table.Id == "revenue").Records().Last();

        Assert.Equal(Enumerable.Range(2027, 10), years.Select(year => (int)year["year"].Number!));
        Assert.All(years, year => Assert.InRange(
            year["revenue_change_usd"].Number!.Value, 1.05 * year["revenue_change_usd_lower"].Number!.Value, year["revenue_change_usd_upper"].Number!.Value / 1.05));
        Assert.True(withLaw["revenue_change_usd"].Number < years[^1]["revenue_change_usd"].Number);
        Assert.Equal(years[^1]["baseline_revenue_usd"], withLaw["baseline_revenue_usd"]);
    }

    [Theory]
    [InlineData(Measures.PackPriceUsd)]
    [InlineData(Measures.StateTaxPerPackUsd)]
    [InlineData(Measures.PacksSoldPerPerson)]
    public void Without_a_price_tax_or_sales_the_rest_is_given_and_the_result_says_what_revenue_needs(string measure)
    {
        var result = Run(Rise, Kentucky, WithoutKentuckys(measure));

        Assert.True(result.Figure("deaths_avoided") > 0);
        Assert.DoesNotContain("revenue_change_usd_year_1", result.Summary.Keys);
        Assert.Contains(result.Warnings, warning => warning.Contains("revenue") && warning.Contains(measure));
    }

    [Fact]
    public void A_price_is_carried_forward_by_consumer_prices_and_later_tax_rises()
    {
        var figures = OnStarter("consumer_price_index,US,both,all,2025,300\nconsumer_price_index,US,both,all,2027,330\n"
            + "pack_price_usd,KY,both,all,2025,8\nstate_tax_per_pack_usd,KY,both,all,2026,1.6");

        Assert.Equal((8 * 1.1) + 0.5, (double)Run(Rise, Kentucky, figures).Scenario["policies"]![0]!["packPrice"]!, 9);
    }

    [Fact]
    public void The_shares_of_a_packages_policies_add_up_to_its_effect()
    {
        var result = Run(Package, Kentucky);
        var shares = result.Tables.Single(table => table.Id == "by-policy").Records().ToList();

        AssertClose(result.Figure("deaths_avoided"), shares.Sum(row => row["deaths_avoided"].Number!.Value));
        AssertClose(result.Figure("fewer_smokers_year_5"), shares.Sum(row => row["fewer_smokers_year_5"].Number!.Value));
        AssertClose(Summary(Tax, Kentucky)["deaths_avoided"], shares[0]["deaths_avoided_alone"].Number!.Value);
    }
}
