using System.Runtime.CompilerServices;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies.Kernels;
using ServerlessSim.Models.Smoking.Cohorts;
using ServerlessSim.Models.Uncertainty;

namespace ServerlessSim.Models.Policies.Individuals;

/// <summary>
/// The people of one stratum and birth year. Each has three random numbers, for starting, quitting and dying, which depend only on the
/// seed and on who they are. Both arms use the same three, so a life differs only where a policy changes it.
/// </summary>
internal sealed class SimulatedCohort
{
    private readonly RandomStream startingAndDying;
    private readonly RandomStream quitting;
    private readonly CohortArm baselineArm;
    private readonly CohortArm policyArm;
    private readonly double neverStarts;

    public SimulatedCohort(SmokingTables baseline, SmokingTables policy, DeathRates deaths, Sex sex, int born, ulong seed)
    {
        RandomStream Stream(string decision) => new RandomStream(seed, decision).For(Sexes.Index(sex)).For(born);

        startingAndDying = Stream("start and death");
        quitting = Stream("quit");
        baselineArm = new CohortArm(baseline, deaths, born);
        policyArm = new CohortArm(policy, deaths, born);
        neverStarts = Math.Min(baselineArm.NeverStarts, policyArm.NeverStarts);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Live(int person, out History baseline, out History policy)
    {
        var (urge, frailty) = startingAndDying.TwoUniforms((ulong)person);
        var resolve = quitting.Uniform((ulong)person);
        baseline = baselineArm.Live(urge, resolve, frailty);
        policy = policyArm.Live(urge, resolve, frailty);
    }

    /// <summary>
    /// Counts these people's lives in both arms. Those who never start in either are sorted out first, without a branch, since the
    /// processor cannot guess who they are. They need only their age at death. <paramref name="people"/> is overwritten.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Count(Span<int> people, Census baseline, Census policy)
    {
        Span<double> urges = stackalloc double[people.Length];
        Span<double> frailties = stackalloc double[people.Length];
        Span<double> othersFrailties = stackalloc double[people.Length];
        var mayStart = 0;
        var others = 0;
        foreach (var person in people)
        {
            var (urge, frailty) = startingAndDying.TwoUniforms((ulong)person);
            var isNever = urge < neverStarts ? 1 : 0;
            people[mayStart] = person;
            urges[mayStart] = urge;
            frailties[mayStart] = othersFrailties[others] = frailty;
            mayStart += 1 - isNever;
            others += isNever;
        }

        CountNeverSmokers(othersFrailties[..others], baseline, policy);
        Span<double> resolves = stackalloc double[mayStart];
        for (var index = 0; index < resolves.Length; index++)
        {
            resolves[index] = quitting.Uniform((ulong)people[index]);
        }

        baselineArm.Count(urges[..mayStart], resolves, frailties, baseline);
        policyArm.Count(urges[..mayStart], resolves, frailties, policy);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountNeverSmokers(ReadOnlySpan<double> frailties, Census baseline, Census policy)
    {
        Span<int> deaths = stackalloc int[History.Never + 1];
        foreach (var frailty in frailties)
        {
            deaths[baselineArm.NeverSmokersDeath(frailty)]++;
        }

        baseline.AddNeverSmokers(deaths);
        policy.AddNeverSmokers(deaths);
    }
}
