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
        Span<double> initiation = stackalloc double[AgeYearGrid.Width];
        Span<double> cessation = stackalloc double[AgeYearGrid.Width];
        for (var year = statusQuo.FirstYear; year <= years.Last; year++)
        {
            for (var index = 0; index < strata.Count; index++)
            {
                var stratum = strata[index];
                var lives = baseline[stratum];
                outlook.Rates.Write(stratum, year, initiation, cessation);
                for (var arm = 0; arm < arms.Length; arm++)
                {
                    initiation.CopyTo(rows.Initiation);
                    cessation.CopyTo(rows.Cessation);
                    arms[arm].Apply(stratum, year, lives.OrdinaryQuitting.Row(year), rows.Initiation, rows.Cessation);
                    cohorts[arm][index].Live(year, rows.Initiation, rows.Cessation, lives.Deaths, outlook.Past.LungFade[index], rows);
                    if (year >= years.First)
                    {
                        Count(rows, lives, outlook.Past, statusQuo.Residents[stratum].Row(year), stratum, year, totals[arm]);
                        shares?[arm].Write(stratum, year, rows);
                    }
                }
            }
        }

        foreach (var arm in totals)
        {
            arm.Scale(outlook);
        }

        return totals;
    }

    /// <summary>Turns shares into people and deaths.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Count(YearRows rows, Lives lives, Past past, Span<double> residents, Stratum stratum, int year, ArmTotals totals)
    {
        const int Width = AgeYearGrid.Width;
        Span<double> smokers = stackalloc double[Width];
        Span<double> deaths = stackalloc double[Width];
        Span<double> lung = stackalloc double[Width];
        rows.WriteLungExcess(past.LungExcess[stratum.Index], past.LungFade[stratum.Index], lung);

        var people = Lanes.Of(residents);
        var current = Lanes.Of(rows.Current);
        var former = Lanes.Of(rows.Former);
        var recent = Lanes.Of(rows.RecentForDeath);
        var neverDying = Lanes.Of(lives.Deaths.Never.Row(year));
        var currentDying = Lanes.Of(lives.Deaths.Current.Row(year));
        var formerDying = Lanes.Of(lives.Deaths.Former.Row(year));
        var recentDying = Lanes.Of(lives.Deaths.Recent.Row(year));
        var neverLung = past.NeverSmokersLung(stratum, year);
        var neverLungRates = Lanes.Of(neverLung);
        var smokersOut = Lanes.Of(smokers);
        var deathsOut = Lanes.Of(deaths);
        var lungOut = Lanes.Of(lung);
        for (var ages = 0; ages < people.Length; ages++)
        {
            smokersOut[ages] = people[ages] * current[ages];
            lungOut[ages] *= people[ages] * neverLungRates[ages];
            deathsOut[ages] = people[ages] * ((current[ages] * (currentDying[ages] - neverDying[ages]))
                + (former[ages] * (formerDying[ages] - neverDying[ages]))
                + (recent[ages] * recentDying[ages]));
        }

        var sums = totals.Of(stratum.Part, year);
        sums[ArmTotals.Deaths] += Lanes.Dot(deaths, Lanes.Ones);
        sums[ArmTotals.YearsLost] += Lanes.Dot(deaths, lives.LifeExpectancy.Row(year));
        sums[ArmTotals.Starters] += Lanes.Dot(residents, rows.Starters);
        sums[ArmTotals.NeverSmokersLung] += Lanes.Dot(residents, neverLung);
        AddBands(smokers, ArmTotals.SmokerEdges, sums[ArmTotals.Smokers..]);
        AddBands(lung, ArmTotals.LungEdges, sums[ArmTotals.AttributableLung..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddBands(ReadOnlySpan<double> byAge, int[] edges, Span<double> sums)
    {
        for (var band = 1; band < edges.Length; band++)
        {
            var sum = 0.0;
            foreach (var value in byAge[edges[band - 1]..edges[band]])
            {
                sum += value;
            }

            sums[band - 1] += sum;
        }
    }
}
