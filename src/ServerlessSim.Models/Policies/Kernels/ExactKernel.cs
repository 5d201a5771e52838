using System.Numerics;
using System.Runtime.CompilerServices;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies.Cohorts;
using ServerlessSim.Models.Policies.Engines;

namespace ServerlessSim.Models.Policies.Kernels;

/// <summary>
/// The exact engine's yearly totals, fast enough for sweeps and draws. It takes over the baseline's cohorts in the first policy's year and
/// steps them all at once, a cohort in each lane. Its arithmetic is that of <see cref="Shares"/>, step for step, so a cohort
/// that no policy touches differs from the baseline by exactly 0.
/// </summary>
internal static class ExactKernel
{
    private const int Width = AgeYearGrid.Width;

    public static Gains Run(StatusQuo statusQuo, Modifiers modifiers)
    {
        var residents = statusQuo.Residents;
        var gains = new Gains(new double[Gains.Series * residents.Years]);
        if (modifiers.FirstYear > residents.To)
        {
            return gains;
        }

        foreach (var sex in Sexes.Each)
        {
            Follow(statusQuo, modifiers, sex, gains);
        }

        var (deaths, lifeYears) = (0.0, 0.0);
        for (var year = 0; year < residents.Years; year++)
        {
            gains.PrevalenceFall[year] *= 100 * residents.SmokingRatio / residents.Adults(residents.From + year);
            gains.DeathsAvoided[year] = deaths += gains.DeathsAvoided[year] * residents.SmokingRatio;
            gains.LifeYearsGained[year] = lifeYears += gains.LifeYearsGained[year] * residents.SmokingRatio;
        }

        return gains;
    }

    /// <summary>Adds one sex's fewer adult smokers, deaths avoided and life-years gained to each year, unscaled.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Follow(StatusQuo statusQuo, Modifiers modifiers, Sex sex, Gains gains)
    {
        var (lives, people, from, to) = (statusQuo.Baseline[sex], statusQuo.Residents[sex], statusQuo.Residents.From, statusQuo.Residents.To);

        // Cohorts lie youngest first, so a year's ages are a window that slides down by one each year.
        var unborn = to - modifiers.FirstYear;
        Span<double> allNever = stackalloc double[unborn + Width], allCurrent = stackalloc double[unborn + Width];
        Span<double> allFormer = stackalloc double[unborn + Width];
        allNever.Fill(1);
        for (var age = 0; age <= Extent.LastAge; age++)
        {
            (allNever[unborn + age], allCurrent[unborn + age], allFormer[unborn + age]) = lives.Entering(modifiers.FirstYear, age);
        }

        Span<double> fewerSmokers = stackalloc double[Width], fewerDeaths = stackalloc double[Width];
        Span<Vector<double>> starting = Lanes.Of(stackalloc double[Width]), quitting = Lanes.Of(stackalloc double[Width]);
        for (var year = modifiers.FirstYear; year <= to; year++)
        {
            EffectTable.Multiply(modifiers.Effects, sex, year, starting, quitting);
            Span<Vector<double>> never = Window(allNever, to - year), current = Window(allCurrent, to - year), former = Window(allFormer, to - year);
            Span<Vector<double>> initiation = Row(lives.Smoking.Initiation, year), cessation = Row(lives.Smoking.Cessation, year);
            Span<Vector<double>> neverDying = Row(lives.Deaths.Never, year), currentDying = Row(lives.Deaths.Current, year);
            var formerDying = Row(lives.Deaths.Former, year);
            Span<Vector<double>> currentBefore = Row(lives.CurrentShare, year), formerBefore = Row(lives.FormerShare, year);
            var counts = Row(people, Math.Max(year, from));
            Span<Vector<double>> smokersOut = Lanes.Of(fewerSmokers), deathsOut = Lanes.Of(fewerDeaths);
            var one = Vector<double>.One;
            for (var ages = 0; ages < never.Length; ages++)
            {
                var starters = never[ages] * Vector.MinNative(initiation[ages] * starting[ages], one);
                var quitters = (current[ages] + starters) * Vector.MinNative(cessation[ages] * quitting[ages], one);
                var (nevers, smokers, formers) = (never[ages] - starters, current[ages] + starters - quitters, former[ages] + quitters);
                var alive = Vector.MaxNative(nevers + smokers + formers, Vector.Create(Shares.Nobody));
                var (fewerCurrent, fewerFormer) =
                    ((currentBefore[ages] - (smokers / alive)) * counts[ages], (formerBefore[ages] - (formers / alive)) * counts[ages]);
                smokersOut[ages] = fewerCurrent;
                deathsOut[ages] = (fewerCurrent * (currentDying[ages] - neverDying[ages])) + (fewerFormer * (formerDying[ages] - neverDying[ages]));
                (never[ages], current[ages], former[ages]) =
                    (nevers * (one - neverDying[ages]), smokers * (one - currentDying[ages]), formers * (one - formerDying[ages]));
            }

            if (year >= from)
            {
                // One age at a time, so that the sums do not depend on the width of a vector.
                var (smokers, deaths, lifeYears) = (0.0, 0.0, 0.0);
                var expectancy = lives.LifeExpectancy.Row(year);
                for (var age = 0; age <= Extent.LastAge; age++)
                {
                    smokers += age >= Extent.AdultAge ? fewerSmokers[age] : 0;
                    deaths += fewerDeaths[age];
                    lifeYears += fewerDeaths[age] * expectancy[age];
                }

                gains.PrevalenceFall[year - from] += smokers;
                gains.DeathsAvoided[year - from] += deaths;
                gains.LifeYearsGained[year - from] += lifeYears;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<Vector<double>> Window(Span<double> cohorts, int newborn) => Lanes.Of(cohorts.Slice(newborn, Width));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<Vector<double>> Row(AgeYearGrid grid, int year) => Lanes.Of(grid.Row(year));
}
