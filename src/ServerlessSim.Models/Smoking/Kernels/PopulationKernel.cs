using System.Runtime.CompilerServices;
using ServerlessSim.Models.Smoking.Cohorts;
using ServerlessSim.Models.Smoking.Multipliers;
using ServerlessSim.Models.Smoking.Outcomes;

namespace ServerlessSim.Models.Smoking.Kernels;

/// <summary>
/// The exact engine: follows the arms of one outlook side by side. Every arm has the same arithmetic, so one that no policy touches
/// differs from the status quo by exactly 0.
/// </summary>
internal static class PopulationKernel
{
    /// <summary>The yearly totals of each arm.</summary>
    /// <param name="shares">If given, one for each arm, to be filled in.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ArmTotals[] Run(StatusQuo statusQuo, Outlook outlook, Modifiers[] arms, ArmShares[]? shares = null)
    {
        var strata = statusQuo.Strata;
        var years = statusQuo.Years;
        var baseline = statusQuo.Baseline;
        var totals = Array.ConvertAll(arms, _ => new ArmTotals(years, strata.Count / 2));
        var cohorts = Array.ConvertAll(
            arms, _ => Array.ConvertAll(outlook.Past.Entering, entering => new LivingCohorts(statusQuo.FirstYear, years.Last, entering)));
        var rows = new YearRows();
        var changed = new Chances(stackalloc double[AgeYearGrid.Width], stackalloc double[AgeYearGrid.Width]);
        Span<double> scratch = stackalloc double[3 * AgeYearGrid.Width];
        for (var year = statusQuo.FirstYear; year <= years.Last; year++)
        {
            for (var index = 0; index < strata.Count; index++)
            {
                var stratum = strata[index];
                var lives = baseline[stratum];
                var usual = outlook.Rates.In(stratum, year);
                for (var arm = 0; arm < arms.Length; arm++)
                {
                    var chances = arms[arm].Apply(stratum, year, usual, lives.OrdinaryQuitting.Row(year), changed);
                    cohorts[arm][index].Live(year, chances, lives.Deaths, outlook.Past.LungFade[index], rows);
                    if (year >= years.First)
                    {
                        Count(rows, lives, outlook.Past, statusQuo.Residents[stratum].Row(year), stratum, year, totals[arm], scratch);
                        shares?[arm].Write(stratum, year, rows);
                    }
                }
            }
        }

        foreach (var arm in totals)
        {
            arm.Finish(outlook);
        }

        return totals;
    }

    /// <summary>Turns shares into people and deaths.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Count(
        YearRows rows, Lives lives, Past past, Span<double> residents, Stratum stratum, int year, ArmTotals totals, Span<double> scratch)
    {
        const int Width = AgeYearGrid.Width;
        var smokers = scratch[..Width];
        var deaths = scratch.Slice(Width, Width);
        var lung = scratch.Slice(2 * Width, Width);
        rows.WriteLungExcess(past.LungExcess[stratum.Index], past.LungFade[stratum.Index], lung);

        var people = AgeLanes.Of(residents);
        var current = AgeLanes.Of(rows.Current);
        var former = AgeLanes.Of(rows.Former);
        var recent = AgeLanes.Of(rows.RecentForDeath);
        var neverDying = AgeLanes.Of(lives.Deaths.Never.Row(year));
        var currentDying = AgeLanes.Of(lives.Deaths.Current.Row(year));
        var formerDying = AgeLanes.Of(lives.Deaths.Former.Row(year));
        var recentDying = AgeLanes.Of(lives.Deaths.Recent.Row(year));
        var neverLung = past.NeverSmokersLung(stratum, year);
        var neverLungRates = AgeLanes.Of(neverLung);
        var smokersOut = AgeLanes.Of(smokers);
        var deathsOut = AgeLanes.Of(deaths);
        var lungOut = AgeLanes.Of(lung);
        for (nint ages = 0; ages < AgeLanes.Count; ages++)
        {
            smokersOut[ages] = people[ages] * current[ages];
            lungOut[ages] *= people[ages] * neverLungRates[ages];
            deathsOut[ages] = people[ages] * ((current[ages] * (currentDying[ages] - neverDying[ages]))
                + (former[ages] * (formerDying[ages] - neverDying[ages]))
                + (recent[ages] * recentDying[ages]));
        }

        var sums = totals.Of(stratum.Part, year);
        sums[ArmTotals.Deaths] += Lanes.Sum(deaths);
        sums[ArmTotals.YearsLost] += Lanes.Dot(deaths, lives.LifeExpectancy.Row(year));
        sums[ArmTotals.Starters] += Lanes.Dot(residents, rows.Starters);
        sums[ArmTotals.NeverSmokersLung] += Lanes.Dot(residents, neverLung);
        AddBands(smokers, ArmTotals.SmokerEdges, sums[ArmTotals.SmokerBands..]);
        AddBands(lung, ArmTotals.LungEdges, sums[ArmTotals.LungBands..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddBands(ReadOnlySpan<double> byAge, int[] edges, Span<double> sums)
    {
        for (var band = 1; band < edges.Length; band++)
        {
            sums[band - 1] += Lanes.Sum(byAge[edges[band - 1]..edges[band]]);
        }
    }
}
