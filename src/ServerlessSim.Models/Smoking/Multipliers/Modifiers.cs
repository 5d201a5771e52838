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
    /// Turns one year's probabilities with no new policy into those under the policies, at every age. Policies multiply each other, and the
    /// products are capped at 1. Of those who still smoke, some may then quit at once.
    /// </summary>
    /// <param name="ordinaryShare">See <see cref="Lives.OrdinaryQuitting"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(Stratum stratum, int year, Span<double> ordinaryShare, Span<double> initiation, Span<double> cessation)
    {
        if (year < FirstYear)
        {
            return;
        }

        var starting = Lanes.Of(initiation);
        var quitting = Lanes.Of(cessation);
        var ordinary = Lanes.Of(stackalloc double[AgeYearGrid.Width]);
        var one = Vector<double>.One;
        ordinary.Fill(one);
        foreach (var effect in effects)
        {
            if (year >= effect.Start)
            {
                var multiples = Lanes.Of(effect.Initiation(stratum));
                var rises = Lanes.Of(effect.CessationRise(stratum, year));
                var target = effect.ActsOnAllQuitting ? quitting : ordinary;
                var remaining = effect.Remaining(year);
                for (var ages = 0; ages < starting.Length; ages++)
                {
                    starting[ages] *= multiples[ages];
                    target[ages] *= Vector.MaxNative(one + (rises[ages] * remaining), Vector<double>.Zero);
                }
            }
        }

        var shares = Lanes.Of(ordinaryShare);
        for (var ages = 0; ages < starting.Length; ages++)
        {
            starting[ages] = Vector.MinNative(starting[ages], one);
            quitting[ages] = Vector.MinNative(quitting[ages] * (one + (shares[ages] * (ordinary[ages] - one))), one);
        }

        foreach (var effect in effects)
        {
            var atOnce = Lanes.Of(effect.QuitAtOnce(stratum, year));
            for (var ages = 0; ages < atOnce.Length; ages++)
            {
                quitting[ages] += (one - quitting[ages]) * atOnce[ages];
            }
        }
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
            lives.Smoking.Initiation.Row(year).CopyTo(tables.Initiation.Row(year));
            lives.Smoking.Cessation.Row(year).CopyTo(tables.Cessation.Row(year));
            Apply(stratum, year, lives.OrdinaryQuitting.Row(year), tables.Initiation.Row(year), tables.Cessation.Row(year));
        }

        return tables;
    }
}
