using ServerlessSim.Cli.Files;
using ServerlessSim.Cli.Validation;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies.Revenue;

namespace ServerlessSim.Cli.Tests;

public class RevenueValidationTests
{
    [ReferenceFact]
    public void The_early_rises_give_the_models_elasticity_and_it_predicts_the_later_ones()
    {
        var rises = new RevenueRises(LocalFiles.Read(Reference.PathOf("files/states/tax-burden-1970-2019.csv")).Layer!);

        Assert.Equal(TaxedPacks.StateElasticity, RevenueRises.Median(rises.Seen.Select(rise => rise.Elasticity)), 0.01);
        Assert.InRange(rises.Unseen.Count, 20, 25);
        Assert.InRange(RevenueRises.Median(rises.Unseen.Select(rise => Math.Abs(rise.Error(TaxedPacks.StateElasticity)))), 0, 0.08);
    }

    [Fact]
    public void A_known_elasticity_is_found_net_of_the_trend_and_only_in_lone_rises()
    {
        var rises = new RevenueRises(new FigureLayer("made-up", [.. State("KY", 2004), .. State("OH", 2012), .. State("TN", 2006, 2007), .. State("AL")]));

        Assert.Equal(-1, Assert.Single(rises.Seen).Elasticity, 9);
        Assert.Equal(0, Assert.Single(rises.Unseen).Error(-1), 9);
        Assert.Equal(Math.Exp(1 / 5.5) - 1, rises.Unseen[0].Error(0), 9);
    }

    [Fact]
    public void A_table_without_such_rises_is_refused()
    {
        var error = Assert.Throws<Models.BadInputException>(() => new RevenueRises(new FigureLayer("short.csv", State("KY", 2004))));

        Assert.Equal("short.csv", Assert.Single(error.Problems).Place);
    }

    /// <summary>Packs fall 3% a year everywhere. Each rise of $1 on a price of $5 cuts them with an elasticity of -1.</summary>
    private static IEnumerable<Figure> State(string code, params int[] riseYears) =>
        from year in Enumerable.Range(2000, 18)
        let rises = riseYears.Count(rise => rise <= year)
        let packs = 100 * Math.Pow(0.97, year - 2000) * Math.Exp(-rises / 5.5)
        from figure in new Figure[]
        {
            new(Measures.StateTaxPerPackUsd, 1 + rises),
            new(Measures.PackPriceUsd, 5 + rises),
            new(Measures.PacksSoldPerPerson, packs),
            new(Measures.CigaretteTaxRevenueUsd, 1e6 * packs * (1 + rises)),
        }
        select figure with { Location = code, Year = Period.Of(year) };
}
