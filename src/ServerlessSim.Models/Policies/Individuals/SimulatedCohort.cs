using System.Runtime.CompilerServices;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Smoking.Cohorts;
using ServerlessSim.Models.Uncertainty;

namespace ServerlessSim.Models.Policies.Individuals;

/// <summary>
/// The people of one stratum and birth year. Each has three random numbers, for starting, quitting and dying, which depend only on the
/// seed and on who they are. Both arms use the same three, so a life differs only where a policy changes it.
/// </summary>
internal sealed class SimulatedCohort
{
    private readonly RandomStream starting;
    private readonly RandomStream quitting;
    private readonly RandomStream dying;
    private readonly CohortArm baselineArm;
    private readonly CohortArm policyArm;
    private readonly double neverStarts;

    public SimulatedCohort(SmokingTables baseline, SmokingTables policy, DeathRates deaths, Sex sex, int born, ulong seed)
    {
        RandomStream Stream(string decision) => new RandomStream(seed, decision).For(Sexes.Index(sex)).For(born);

        starting = Stream("start");
        quitting = Stream("quit");
        dying = Stream("death");
        baselineArm = new CohortArm(baseline, deaths, born);
        policyArm = new CohortArm(policy, deaths, born);
        neverStarts = Math.Min(baselineArm.NeverStarts, policyArm.NeverStarts);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Live(int person, out History baseline, out History policy)
    {
        var urge = starting.Uniform((ulong)person);
        var frailty = dying.Uniform((ulong)person);
        var diesAsNever = baselineArm.NeverSmokersDeath(frailty);
        if (urge < neverStarts)
        {
            baseline = policy = new History(History.Never, History.Never, diesAsNever);
            return;
        }

        var resolve = quitting.Uniform((ulong)person);
        baseline = baselineArm.Live(urge, resolve, frailty, diesAsNever);
        policy = policyArm.Live(urge, resolve, frailty, diesAsNever);
    }
}
