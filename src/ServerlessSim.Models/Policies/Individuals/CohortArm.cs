using System.Runtime.CompilerServices;
using ServerlessSim.Models.Policies.Kernels;
using ServerlessSim.Models.Smoking.Cohorts;

namespace ServerlessSim.Models.Policies.Individuals;

/// <summary>
/// One birth cohort's chances in one arm. Its former smokers all die at their mean rate, which falls as the years since quitting mount,
/// just as in the exact engine.
/// </summary>
internal sealed class CohortArm
{
    private readonly SurvivalTable starting;
    private readonly SurvivalTable quitting;
    private readonly SurvivalTable dyingNever;
    private readonly SurvivalTable dyingCurrent;
    private readonly SurvivalTable dyingFormer;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public CohortArm(SmokingTables smoking, DeathRates deaths, int born)
    {
        const int Ages = History.Never;
        Span<double> rows = stackalloc double[5 * Ages];
        var shares = Shares.Born;
        for (int age = 0, year = born; age < Ages; age++, year++)
        {
            shares = shares.AfterSmoking(smoking.Initiation[year, age], smoking.Cessation[year, age], deaths.Keep[age]);
            rows[age] = smoking.Initiation[year, age];
            rows[Ages + age] = smoking.Cessation[year, age];
            rows[(2 * Ages) + age] = deaths.Never[year, age];
            rows[(3 * Ages) + age] = deaths.Current[year, age];
            rows[(4 * Ages) + age] = shares.FormerDying(deaths, year, age);
            shares = shares.AfterDeaths(deaths, year, age);
        }

        starting = new SurvivalTable(rows[..Ages]);
        quitting = new SurvivalTable(rows[Ages..]);
        dyingNever = new SurvivalTable(rows[(2 * Ages)..]);
        dyingCurrent = new SurvivalTable(rows[(3 * Ages)..]);
        dyingFormer = new SurvivalTable(rows[(4 * Ages)..]);
    }

    /// <summary>Somebody whose threshold for starting is below this never starts.</summary>
    public double NeverStarts => starting.Lifetime;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NeverSmokersDeath(double frailty) => dyingNever.AgeAt(frailty);

    /// <summary>Bears a never, a current and a former smoker's risk of death in turn. Death cancels the events that would have come after it.</summary>
    /// <param name="diesAsNever">See <see cref="NeverSmokersDeath"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public History Live(double urge, double resolve, double frailty, int diesAsNever)
    {
        var start = starting.AgeAt(urge);
        if (diesAsNever < start || start == History.Never)
        {
            return new History(History.Never, History.Never, diesAsNever);
        }

        var quit = quitting.AgeAt(resolve, start);
        var asCurrent = dyingNever.After(frailty, 0, start);
        var diesAsCurrent = dyingCurrent.AgeAt(asCurrent, start);
        return diesAsCurrent < quit || quit == History.Never
            ? new History(start, History.Never, diesAsCurrent)
            : new History(start, quit, dyingFormer.AgeAt(dyingCurrent.After(asCurrent, start, quit), quit));
    }
}
