using ServerlessSim.Models.Figures;
using static ServerlessSim.Models.Tests.LungCancer.MadeUp;

namespace ServerlessSim.Models.Tests.Registry;

/// <summary>The annex's scalar from a published count. The made-up country has 10,500 deaths, 9,900 of them at 35 and over.</summary>
public class AttributableTargetTests
{
    [Theory]
    [InlineData(0, 10_500)]
    [InlineData(35, 9_900)]
    public void A_count_is_set_against_the_deaths_at_its_ages(int firstAge, double deaths) =>
        Assert.Equal(0.8 / Levin(20, 25), Run(2010, With([Count(firstAge, 0.8 * deaths)])).Figure("scalar"), 9);

    [Fact]
    public void Rates_by_age_beat_a_count_of_any_year_or_file()
    {
        var rates = ByAge(Measures.AttributableLungDeathsPer100k, Group.All, 2009, _ => 30).ToList();

        Assert.Equal(Run(2010, With(rates)).Figure("scalar"), Run(2010, With(rates, [Count(35, 9_000)])).Figure("scalar"));
    }

    [Fact]
    public void The_starters_count_gives_a_scalar_in_the_annexs_range() =>
        Assert.InRange(Runs.Run("""{"model": "lung-burden", "forecast": "as-published"}""").Figure("scalar"), 1.2, 1.4);

    private static Figure Count(int firstAge, double deaths) =>
        new(Measures.AttributableLungDeaths, deaths) { Age = Band.From(firstAge), Year = Period.Of(2010) };
}
