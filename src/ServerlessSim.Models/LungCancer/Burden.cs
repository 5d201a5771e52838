using ServerlessSim.Models.Demography;
using ServerlessSim.Models.LungCancer.Annex;
using ServerlessSim.Models.LungCancer.Modelled;
using ServerlessSim.Models.Smoking;
using ServerlessSim.Models.Smoking.Registry;
using ServerlessSim.Models.Uncertainty;

namespace ServerlessSim.Models.LungCancer;

/// <summary>
/// The annex's arithmetic, for one value of each uncertain input. It is written in terms of the population's excess risk,
/// X = the sum of prevalence x (risk - 1), so that Levin's attributable fraction is X / (1 + X).
/// </summary>
internal sealed class Burden
{
    private readonly Analysis analysis;
    private readonly LungRegistry mortality;
    private readonly Grid excess;
    private readonly Lazy<Prevalence> prevalence;
    private readonly double[] scalars;
    private readonly double blackRateZ;
    private readonly double otherRateZ;

    private Burden(Analysis analysis, Pick pick, Projection? projection)
    {
        (this.analysis, mortality) = (analysis, analysis.Mortality);
        (blackRateZ, otherRateZ) = (pick(analysis.Errors.BlackDeathRate), pick(analysis.Errors.OtherDeathRate));

        // A projection brings its own change in the mix of the groups.
        var levels = analysis.SmokingErrors.Draw(analysis.Smoking, mortality, projection is null ? int.MaxValue : analysis.Smoking.Start, pick);
        excess = ExcessRisks(
            levels, analysis.CurrentRisk.Excess(pick(analysis.Errors.CurrentRisk)), analysis.FormerRisk.Excess(pick(analysis.Errors.FormerRisk)));
        projection?.Carry(excess);
        prevalence = new Lazy<Prevalence>(() =>
        {
            projection?.Carry(levels);
            return levels;
        });

        var targetZ = pick(analysis.Errors.Target);
        scalars = [.. analysis.Targets.Each.Zip(analysis.Targets.Years, (target, year) =>
            UnscaledRate(World.StatusQuo, Subgroup.All, year) is not 0 and var own
                ? target.Standardised * Math.Exp(targetZ * target.Error) / own
                : 1)];
    }

    public Prevalence Prevalence => prevalence.Value;

    public static Burden Central(Analysis analysis) => Each(analysis, [input => input.Value]).Single();

    /// <summary>One for each pick. The smoking model works on many at once much faster than on each alone.</summary>
    public static IEnumerable<Burden> Each(Analysis analysis, IReadOnlyList<Pick> picks)
    {
        var projections = analysis.Model?.Project(picks);
        return picks.Select((pick, index) => new Burden(analysis, pick, projections?[index]));
    }

    /// <summary>Levin's population attributable fraction, PAF.</summary>
    public static double AttributableFraction(double excessRisk) => excessRisk / (1 + excessRisk);

    /// <summary>The target over the model's own rate for all adults: linear between target years, flat outside them, and 1 with no target.</summary>
    public double Scalar(int year) => scalars.Length == 0 ? 1 : Between.Of(analysis.Targets.Years, year).Linear(index => scalars[index]);

    /// <summary>The share of the standardised death rate that smoking causes, before the scalar.</summary>
    public double AttributableFraction(World world, Subgroup group, int year)
    {
        if (analysis.Forecast != Forecast.Modelled)
        {
            return AttributableFraction(excess.ByAge(world, group, year)[0]);
        }

        // The fraction differs by age, and all adults are the two groups together.
        var (attributable, total) = (UnscaledRate(world, group, year), 0.0);
        foreach (var part in group == Subgroup.All ? Subgroups.Compared : [group])
        {
            var (rates, people, whole) = (mortality.Rates(part, year).Per100k, mortality.People(part, year), mortality.People(group, year));
            for (var band = 0; band < AgeBands.Count; band++)
            {
                var change = (1 + excess.ByAge(world, part, year)[band]) / (1 + ExcessBehindRates(part, year)[band]);
                total += mortality.Weights[band] * rates[band] * change * people[band] / whole[band];
            }
        }

        return total > 0 ? attributable / total : 0;
    }

    /// <summary>Standardised deaths due to smoking per 100,000 adults, before the scalar.</summary>
    public double UnscaledRate(World world, Subgroup group, int year)
    {
        Span<double> rates = stackalloc double[AgeBands.Count];
        UnscaledRates(world, group, year, rates);
        return Dot(mortality.Weights, rates);
    }

    /// <summary>The same by age band, with the scalar.</summary>
    public double[] RatesByAge(World world, Subgroup group, int year)
    {
        var (rates, scalar) = (new double[AgeBands.Count], Scalar(year));
        UnscaledRates(world, group, year, rates);
        return Array.ConvertAll(rates, rate => rate * scalar);
    }

    /// <summary>Deaths due to smoking in a year, with never smokers' rate held. Those of all adults are the two groups' added up.</summary>
    public double Deaths(World world, Subgroup group, int year)
    {
        if (group == Subgroup.All)
        {
            return Deaths(world, Subgroup.NhBlack, year) + Deaths(world, Subgroup.Other, year);
        }

        Span<double> rates = stackalloc double[AgeBands.Count];
        HoldingNeverSmokers(world, group, year, rates);
        var scalar = Scalar(analysis.Forecast == Forecast.Modelled ? year : Math.Min(year, mortality.LastRateYear));
        return scalar * Dot(mortality.People(group, year), rates) / AgeRates.Per;
    }

    public double Averted(Subgroup group, int year) => Deaths(World.StatusQuo, group, year) - Deaths(World.Policy, group, year);

    private static double Dot(ReadOnlySpan<double> weights, ReadOnlySpan<double> values)
    {
        var sum = 0.0;
        for (var band = 0; band < values.Length; band++)
        {
            sum += weights[band] * values[band];
        }

        return sum;
    }

    private Grid ExcessRisks(Prevalence shares, double current, double former)
    {
        var grid = new Grid(mortality.Years, AgeBands.Count);
        foreach (var world in Worlds.Each)
        {
            foreach (var group in Subgroups.Each)
            {
                for (var year = mortality.Years.First; year <= mortality.Years.Last; year++)
                {
                    grid.ByAge(world, group, year)
                        .Fill((shares.Current[world, group, year] * current) + (shares.Former[world, group, year] * former));
                }
            }
        }

        return grid;
    }

    private void UnscaledRates(World world, Subgroup group, int year, Span<double> rates)
    {
        if (analysis.Forecast != Forecast.Modelled)
        {
            // The annex: the total rate, held after its last year, times this year's PAF.
            Attribute(group, year, excess.ByAge(world, group, year), excess.ByAge(world, group, year), rates);
        }
        else if (group != Subgroup.All)
        {
            HoldingNeverSmokers(world, group, year, rates);
        }
        else
        {
            Span<double> other = stackalloc double[AgeBands.Count];
            HoldingNeverSmokers(world, Subgroup.NhBlack, year, rates);
            HoldingNeverSmokers(world, Subgroup.Other, year, other);
            var (black, all) = (mortality.People(Subgroup.NhBlack, year), mortality.People(Subgroup.All, year));
            for (var band = 0; band < rates.Length; band++)
            {
                rates[band] = other[band] + ((rates[band] - other[band]) * black[band] / all[band]);
            }
        }
    }

    /// <summary>Never smokers die at the total rate over 1 + X, as X was in the last year with rates.</summary>
    private void HoldingNeverSmokers(World world, Subgroup group, int year, Span<double> rates) =>
        Attribute(group, year, excess.ByAge(world, group, year), ExcessBehindRates(group, year), rates);

    private Span<double> ExcessBehindRates(Subgroup group, int year) => excess.ByAge(World.StatusQuo, group, Math.Min(year, mortality.LastRateYear));

    /// <summary>The rate due to an excess risk of <paramref name="now"/>, where the total rate arose under one of <paramref name="then"/>.</summary>
    private void Attribute(Subgroup group, int year, ReadOnlySpan<double> now, ReadOnlySpan<double> then, Span<double> rates)
    {
        // Other adults are nine tenths of the total's deaths, so the total errs with them.
        var total = mortality.Rates(group, year);
        var error = Math.Exp(total.Error * (group == Subgroup.NhBlack ? blackRateZ : otherRateZ));
        for (var band = 0; band < rates.Length; band++)
        {
            rates[band] = error * total.Per100k[band] * now[band] / (1 + then[band]);
        }
    }
}
