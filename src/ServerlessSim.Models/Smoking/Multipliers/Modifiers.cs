using System.Numerics;
using System.Runtime.CompilerServices;
using ServerlessSim.Models.Smoking.Cohorts;
using ServerlessSim.Models.Smoking.Kernels;

namespace ServerlessSim.Models.Smoking.Multipliers;

/// <summary>What a package of policies does to the probabilities of starting and quitting: Im and Cm. Immutable.</summary>
internal sealed class Modifiers
{
    private readonly EffectTable[] effects;

    public Modifiers(IEnumerable<(int Start, PolicyEffect Effect)> policies, IReadOnlyList<Stratum> strata)
    {
        effects = [.. policies.Select(policy => new EffectTable(policy.Start, policy.Effect, strata))];
        FirstYear = effects.Length == 0 ? int.MaxValue : effects.Min(effect => effect.Start);
    }

    public static Modifiers None { get; } = new([], []);

    /// <summary>The first year in which anything changes; <see cref="int.MaxValue"/> if nothing ever does.</summary>
    public int FirstYear { get; }

    /// <summary>
    /// One year's probabilities under the policies, at every age. Policies multiply each other, and the products are capped at 1. Of those
    /// who still smoke, some may then quit at once.
    /// </summary>
    /// <param name="usual">Those with no new policy, which are returned as they are before the first policy starts.</param>
    /// <param name="ordinaryShare">See <see cref="Lives.OrdinaryQuitting"/>.</param>
    /// <param name="changed">Where any others are written.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Chances Apply(Stratum stratum, int year, Chances usual, Span<double> ordinaryShare, Chances changed)
    {
        if (year < FirstYear)
        {
            return usual;
        }

        var starting = AgeLanes.Of(changed.Initiation);
        var quitting = AgeLanes.Of(changed.Cessation);
        var usualStarting = AgeLanes.Of(usual.Initiation);
        var usualQuitting = AgeLanes.Of(usual.Cessation);
        var shares = AgeLanes.Of(ordinaryShare);
        var one = Vector<double>.One;
        for (nint ages = 0; ages < AgeLanes.Count; ages++)
        {
            starting[ages] = usualStarting[ages];
            quitting[ages] = one;
        }

        Multiply(stratum, year, starting, quitting, onAllQuitting: false);
        for (nint ages = 0; ages < AgeLanes.Count; ages++)
        {
            quitting[ages] = usualQuitting[ages] * (one + (shares[ages] * (quitting[ages] - one)));
        }

        Multiply(stratum, year, starting, quitting, onAllQuitting: true);
        for (nint ages = 0; ages < AgeLanes.Count; ages++)
        {
            starting[ages] = Vector.MinNative(starting[ages], one);
            quitting[ages] = Vector.MinNative(quitting[ages], one);
        }

        foreach (var effect in effects)
        {
            var atOnce = Lanes.Of(effect.QuitAtOnce(stratum, year));
            for (var ages = 0; ages < atOnce.Length; ages++)
            {
                quitting[ages] += (one - quitting[ages]) * atOnce[ages];
            }
        }

        return changed;
    }

    /// <summary>One stratum's probabilities under the policies, in every year.</summary>
    public SmokingTables Apply(Stratum stratum, Lives lives)
    {
        if (effects.Length == 0)
        {
            return lives.Smoking;
        }

        var tables = new SmokingTables(new(), new());
        for (var year = Extent.FirstCohort; year <= Extent.LastLivedYear; year++)
        {
            Apply(stratum, year, lives.Smoking.In(year), lives.OrdinaryQuitting.Row(year), tables.In(year)).CopyTo(tables.In(year));
        }

        return tables;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Multiply(Stratum stratum, int year, AgeLanes starting, AgeLanes quitting, bool onAllQuitting)
    {
        foreach (var effect in effects)
        {
            if (year >= effect.Start && effect.ActsOnAllQuitting == onAllQuitting)
            {
                var multiples = AgeLanes.Of(effect.Initiation(stratum));
                var rises = AgeLanes.Of(effect.CessationRise(stratum, year));
                var remaining = Vector.Create(effect.Remaining(year));
                for (nint ages = 0; ages < AgeLanes.Count; ages++)
                {
                    starting[ages] *= multiples[ages];
                    quitting[ages] *= Vector.MaxNative(Vector<double>.One + (rises[ages] * remaining), Vector<double>.Zero);
                }
            }
        }
    }
}
