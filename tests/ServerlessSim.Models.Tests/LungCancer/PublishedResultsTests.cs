using ServerlessSim.Models.Figures;
using static ServerlessSim.Models.Tests.Runs;

namespace ServerlessSim.Models.Tests.LungCancer;

/// <summary>Agreement with the annex and with independent implementations of it.</summary>
public class PublishedResultsTests
{
    /// <summary>The prototype had Black death rates to 2017 only. The later ones are lower, and close the gap sooner.</summary>
    private static readonly FigureSet RatesTo2017 = new(new FigureLayer(
        "starter",
        Data.Starter.Layer.Figures.Where(figure => figure.Year.Last <= 2017 || !figure.Measure.StartsWith(Measures.LungDeaths, StringComparison.Ordinal))));

    [ReferenceFact]
    public void Reference_cases_match() => AssertReferenceCases("lung-burden");

    [Fact]
    public void The_starter_gives_the_closing_years_of_an_independent_prototype()
    {
        var result = Run("""{"model": "lung-burden"}""", RatesTo2017);

        Assert.InRange(result.Figure("status_quo_gap_closes"), 2032, 2034);
        Assert.InRange(result.Figure("policy_gap_closes"), 2022, 2024);
    }

    [Fact]
    public void The_Black_rate_halves_with_the_ban_as_the_annex_reports()
    {
        var first = Run("""{"model": "lung-burden", "to": 2021}""");
        var last = Run("""{"model": "lung-burden"}""");

        Assert.InRange(last.Figure("policy_nh_black_per_100k") / first.Figure("policy_nh_black_per_100k"), 0.4, 0.6);
    }
}
