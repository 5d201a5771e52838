using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Provenance;

namespace ServerlessSim.Models.Smoking.Places;

/// <summary>The mean of the states' figures, weighted by their people or their smokers.</summary>
/// <param name="Value">The mean over the states that have a figure.</param>
/// <param name="States">How many have one.</param>
/// <param name="Coverage">Their share of the weight of all the states whose population is known.</param>
internal sealed record StateMean(double Value, int States, double Coverage)
{
    /// <summary>Null if no state has both a figure and a population.</summary>
    public static StateMean? Of(Evidence evidence, Band ages, Func<Place, double?> valueOf, Group group = Group.All) =>
        Weighted(People(evidence, ages, group), valueOf);

    /// <summary>For what acts on smokers, who live more often where prices are low and laws weak. A state with no survey has the others' mean rate.</summary>
    public static StateMean? OverSmokers(Evidence evidence, Func<Place, double?> valueOf)
    {
        double? Smoking(Place state) => Latest.Of(evidence, Measures.CurrentSmokingPct, state.Code)?.Value;
        var adults = People(evidence, Band.Adults, Group.All);
        var usual = Weighted(adults, Smoking)?.Value ?? 1;
        return Weighted([.. Place.States.Zip(adults, (state, people) => people * (Smoking(state) ?? usual))], valueOf);
    }

    private static double[] People(Evidence evidence, Band ages, Group group) => evidence.Cached(
        (nameof(StateMean), ages, group), own => Place.States.Select(state => StatePeople.Read(own, state, group)?.Count(ages) ?? 0).ToArray());

    private static StateMean? Weighted(double[] weights, Func<Place, double?> valueOf)
    {
        var sum = 0.0;
        var weight = 0.0;
        var states = 0;
        for (var state = 0; state < weights.Length; state++)
        {
            if (weights[state] > 0 && valueOf(Place.States[state]) is { } value)
            {
                sum += weights[state] * value;
                weight += weights[state];
                states++;
            }
        }

        // Rounded, so that a law that covers every state comes to exactly 100.
        return states == 0 ? null : new StateMean(Math.Round(sum / weight, 6), states, weight / weights.Sum());
    }
}
