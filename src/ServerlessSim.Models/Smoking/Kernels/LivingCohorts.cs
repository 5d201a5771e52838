using System.Numerics;
using System.Runtime.CompilerServices;
using ServerlessSim.Models.Smoking.Cohorts;
using ServerlessSim.Models.Smoking.Risks;

namespace ServerlessSim.Models.Smoking.Kernels;

/// <summary>
/// One stratum's cohorts in one arm, stepped through a year all at once, a cohort in each lane. The arithmetic is that of
/// <see cref="Shares"/>, with a second fading risk. Cohorts lie youngest first, so a year's ages are a window that slides down each year.
/// </summary>
internal sealed class LivingCohorts
{
    private const int Width = AgeYearGrid.Width;
    private const int Never = 0, Current = 1, Former = 2, RecentForDeath = 3, RecentForLung = 4, Statuses = 5;

    private readonly int oldestBorn;
    private readonly int lastYear;
    private readonly int length;
    private readonly double[] state;

    /// <summary>Sets out from the birth of the oldest cohort that will be counted.</summary>
    public LivingCohorts(int firstYear, int lastYear)
    {
        oldestBorn = firstYear;
        this.lastYear = lastYear;
        length = lastYear - firstYear + Width;
        state = new double[Statuses * length];
        state.AsSpan(Never * length, length).Fill(1);
    }

    /// <summary>Sets out from a <see cref="Copy"/> of <paramref name="firstYear"/>.</summary>
    public LivingCohorts(int firstYear, int lastYear, double[] entering)
        : this(firstYear, lastYear)
    {
        oldestBorn = firstYear - Extent.LastAge;
        for (var status = 0; status < Statuses; status++)
        {
            entering.AsSpan(status * Width, Width).CopyTo(Window(status, firstYear));
        }
    }

    /// <summary>The cohorts as they enter a year, before anybody starts or quits.</summary>
    public double[] Copy(int year)
    {
        var copy = new double[Statuses * Width];
        for (var status = 0; status < Statuses; status++)
        {
            Window(status, year).CopyTo(copy.AsSpan(status * Width));
        }

        return copy;
    }

    /// <summary>What happens in a year, in order: people start, quit, are counted into <paramref name="counted"/>, and die.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Live(int year, Chances chances, DeathRates deaths, Fade lungFade, YearRows counted)
    {
        var never = AgeLanes.Of(Window(Never, year));
        var current = AgeLanes.Of(Window(Current, year));
        var former = AgeLanes.Of(Window(Former, year));
        var recentForDeath = AgeLanes.Of(Window(RecentForDeath, year));
        var recentForLung = AgeLanes.Of(Window(RecentForLung, year));
        var born = Lanes.Padded(Math.Min(year - oldestBorn + 1, Width)) / Vector<double>.Count;
        var one = Vector<double>.One;
        var nobody = Vector.Create(Shares.Nobody);

        var starting = AgeLanes.Of(chances.Initiation);
        var quitting = AgeLanes.Of(chances.Cessation);
        var deathKeep = AgeLanes.Of(deaths.Keep);
        var lungKeep = AgeLanes.Of(lungFade.Keep);
        var startersCounted = AgeLanes.Of(counted.Starters);
        for (nint ages = 0; ages < born; ages++)
        {
            var starters = startersCounted[ages] = never[ages] * starting[ages];
            var quitters = (current[ages] + starters) * quitting[ages];
            never[ages] -= starters;
            current[ages] = current[ages] + starters - quitters;
            former[ages] += quitters;
            recentForDeath[ages] = (recentForDeath[ages] * deathKeep[ages]) + quitters;
            recentForLung[ages] = (recentForLung[ages] * lungKeep[ages]) + quitters;
        }

        var currentCounted = AgeLanes.Of(counted.Current);
        var formerCounted = AgeLanes.Of(counted.Former);
        var deathCounted = AgeLanes.Of(counted.RecentForDeath);
        var lungCounted = AgeLanes.Of(counted.RecentForLung);
        for (nint ages = 0; ages < born; ages++)
        {
            var perSurvivor = one / Vector.MaxNative(never[ages] + current[ages] + former[ages], nobody);
            startersCounted[ages] *= perSurvivor;
            currentCounted[ages] = current[ages] * perSurvivor;
            formerCounted[ages] = former[ages] * perSurvivor;
            deathCounted[ages] = recentForDeath[ages] * perSurvivor;
            lungCounted[ages] = recentForLung[ages] * perSurvivor;
        }

        var neverDying = AgeLanes.Of(deaths.Never.Row(year));
        var currentDying = AgeLanes.Of(deaths.Current.Row(year));
        var formerDying = AgeLanes.Of(deaths.Former.Row(year));
        var recentDying = AgeLanes.Of(deaths.Recent.Row(year));
        for (nint ages = 0; ages < born; ages++)
        {
            var formerSurvival = one - (formerDying[ages] + (recentDying[ages] * (recentForDeath[ages] / Vector.MaxNative(former[ages], nobody))));
            never[ages] *= one - neverDying[ages];
            current[ages] *= one - currentDying[ages];
            former[ages] *= formerSurvival;
            recentForDeath[ages] *= formerSurvival;
            recentForLung[ages] *= formerSurvival;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<double> Window(int status, int year) => state.AsSpan((status * length) + lastYear - year, Width);
}
