using ServerlessSim.Models;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies.Revenue;

namespace ServerlessSim.Cli.Validation;

/// <summary>The large, lone rises in states' cigarette taxes in the Tax Burden on Tobacco, each with the year before and the year after.</summary>
internal sealed class RevenueRises
{
    public const int FirstYear = 2000;
    public const int LastYear = 2017;

    /// <summary>The elasticity has seen the rises up to this year.</summary>
    public const int LastFittedYear = 2008;

    public const double LeastRiseUsd = 0.40;

    /// <summary>A smaller change, such as a yearly indexation, counts as none.</summary>
    public const double NegligibleUsd = 0.02;

    private static readonly string[] Needed =
        [Measures.StateTaxPerPackUsd, Measures.PackPriceUsd, Measures.PacksSoldPerPerson, Measures.CigaretteTaxRevenueUsd];

    private readonly Dictionary<(string State, int Year), Market> markets;

    /// <exception cref="BadInputException">The table has no such rise before or after <see cref="LastFittedYear"/>.</exception>
    public RevenueRises(FigureLayer taxBurden)
    {
        markets = taxBurden.Figures
            .Where(figure => figure.Location != Place.Nation && figure.Year.IsSingleYear && figure.Value > 0 && Needed.Contains(figure.Measure))
            .GroupBy(figure => (figure.Location, figure.Year.First))
            .Where(figures => figures.Select(figure => figure.Measure).Order().SequenceEqual(Needed.Order()))
            .ToDictionary(figures => figures.Key, Market.Of);
        var rises = markets.Keys.Order().Select(key => RiseIn(key.State, key.Year)).OfType<Rise>().ToLookup(rise => rise.Year <= LastFittedYear);
        Seen = [.. rises[true]];
        Unseen = [.. rises[false]];
        if (Seen.Count == 0 || Unseen.Count == 0)
        {
            throw new BadInputException(
                taxBurden.Name,
                $"It does not have states' taxes, prices, packs and revenue around tax rises both up to {LastFittedYear} and after.",
                "Give the whole of CDC's table \"The Tax Burden on Tobacco\".");
        }
    }

    public IReadOnlyList<Rise> Seen { get; }

    public IReadOnlyList<Rise> Unseen { get; }

    public static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }

    private Rise? RiseIn(string state, int year)
    {
        if (year is < FirstYear or > LastYear
            || TaxChange(state, year - 1, year) is not >= LeastRiseUsd - 1e-9
            || !IsSteady(state, year - 2, year - 1)
            || !IsSteady(state, year, year + 1))
        {
            return null;
        }

        var others = markets.Keys.Where(key => key.Year == year && IsSteady(key.State, year - 1, year + 1))
            .Select(key => markets[(key.State, year + 1)].Packs / markets[(key.State, year - 1)].Packs)
            .ToList();
        return others.Count == 0 ? null : new Rise(state, year, markets[(state, year - 1)], markets[(state, year + 1)], Median(others));
    }

    private double? TaxChange(string state, int from, int to) =>
        markets.GetValueOrDefault((state, to))?.Tax - markets.GetValueOrDefault((state, from))?.Tax;

    private bool IsSteady(string state, int from, int to) => TaxChange(state, from, to) is > -NegligibleUsd and < NegligibleUsd;

    /// <summary>One state in one year: dollars a pack, packs a resident, and dollars.</summary>
    internal sealed record Market(double Tax, double Price, double Packs, double Revenue)
    {
        public static Market Of(IEnumerable<Figure> figures)
        {
            var values = figures.ToDictionary(figure => figure.Measure, figure => figure.Value);
            return new Market(
                values[Measures.StateTaxPerPackUsd],
                values[Measures.PackPriceUsd],
                values[Measures.PacksSoldPerPerson],
                values[Measures.CigaretteTaxRevenueUsd]);
        }
    }

    /// <param name="Trend">The multiple of packs over the same two years in the median state whose tax stayed.</param>
    internal sealed record Rise(string State, int Year, Market Before, Market After, double Trend)
    {
        public double Increase => After.Tax - Before.Tax;

        /// <summary>The elasticity with which the model's formula gives the packs that were sold.</summary>
        public double Elasticity => Math.Log(After.Packs / Before.Packs / Trend) / Math.Log(TaxedPacks.Change(1, Before.Price, Increase));

        /// <summary>Predicted over actual revenue in the year after, less 1.</summary>
        public double Error(double elasticity, bool withTrend = true)
        {
            var packs = TaxedPacks.Change(elasticity, Before.Price, Increase) * (withTrend ? Trend : 1);
            return (Before.Revenue * packs * After.Tax / Before.Tax / After.Revenue) - 1;
        }
    }
}
