using System.Runtime.CompilerServices;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies.Cohorts;
using ServerlessSim.Models.Policies.Kernels;
using ServerlessSim.Models.Uncertainty;

namespace ServerlessSim.Models.Policies.Individuals;

/// <summary>
/// The people of one sex and birth year. Each has three random numbers, for starting, quitting and dying, which depend only on the seed
/// and on who they are. Both arms use the same three, so a life differs only where a policy changes it.
/// </summary>
internal sealed class SimulatedCohort
{
    private readonly RandomStream starting, quitting, dying;
    private readonly HazardTable baselineStart, baselineQuit, policyStart, policyQuit, deathNever, deathCurrent, deathFormer;

    /// <summary>A random number at or below this never starts in either arm. It spares most people a logarithm.</summary>
    private readonly double neverStarts;

    public SimulatedCohort(Lives lives, Modifiers modifiers, Sex sex, int born, ulong seed)
    {
        RandomStream Stream(string decision) => new RandomStream(seed, decision).For(Sexes.Index(sex)).For(born);
        HazardTable Table(AgeYearGrid probabilities) => new(age => probabilities[born + age, age]);

        (starting, quitting, dying) = (Stream("start"), Stream("quit"), Stream("death"));
        (baselineStart, baselineQuit) = (Table(lives.Smoking.Initiation), Table(lives.Smoking.Cessation));
        (deathNever, deathCurrent, deathFormer) = (Table(lives.Deaths.Never), Table(lives.Deaths.Current), Table(lives.Deaths.Former));
        policyStart = new HazardTable(age => modifiers.Apply(lives.Smoking, sex, born + age, age).Initiation);
        policyQuit = new HazardTable(age => modifiers.Apply(lives.Smoking, sex, born + age, age).Cessation);
        neverStarts = 0.999999 * Math.Exp(-Math.Max(baselineStart.Lifetime, policyStart.Lifetime));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Live(int person, out History baseline, out History policy)
    {
        var (startNumber, frailty) = (starting.Uniform((ulong)person), -Math.Log(dying.Uniform((ulong)person)));
        if (startNumber <= neverStarts)
        {
            baseline = policy = new History(History.Never, History.Never, deathNever.AgeAt(frailty));
            return;
        }

        var (reluctance, persistence) = (-Math.Log(startNumber), -Math.Log(quitting.Uniform((ulong)person)));
        var (start, startUnderPolicy) = (baselineStart.AgeAt(reluctance), policyStart.AgeAt(reluctance));
        var quit = baselineQuit.AgeAt(baselineQuit.Before(start) + persistence);
        var quitUnderPolicy = policyQuit.AgeAt(policyQuit.Before(startUnderPolicy) + persistence);
        baseline = UntilDeath(start, quit, frailty);
        policy = start == startUnderPolicy && quit == quitUnderPolicy ? baseline : UntilDeath(startUnderPolicy, quitUnderPolicy, frailty);
    }

    /// <summary>
    /// Bears a never, a current and a former smoker's hazard of death in turn. Death cancels the events that would have come after it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private History UntilDeath(int start, int quit, double frailty)
    {
        if (frailty < deathNever.Before(start))
        {
            return new History(History.Never, History.Never, deathNever.AgeAt(frailty));
        }

        var asCurrent = frailty - deathNever.Before(start) + deathCurrent.Before(start);
        return asCurrent < deathCurrent.Before(quit)
            ? new History(start, History.Never, deathCurrent.AgeAt(asCurrent))
            : new History(start, quit, deathFormer.AgeAt(asCurrent - deathCurrent.Before(quit) + deathFormer.Before(quit)));
    }
}
