using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Provenance;

namespace ServerlessSim.Models.Smoking.Places;

/// <summary>The mean of the states' figures, weighted by population.</summary>
/// <param name="Value">The mean over the states that have a figure.</param>
/// <param name="States">How many have one.</param>
/// <param name="Coverage">Their share of the people of all the states whose population is known.</param>
internal sealed record StateMean(double Value, int States, double Coverage)
{
    /// <summary>Null if no state has both a figure and a population.</summary>
    public static StateMean? Of(Evidence evidence, Band ages, Func<Place, double?> valueOf, Group group = Group.All)
    {
        var people =
            evidence.Cached((nameof(StateMean), ages, group), own => Place.States.Select(state => StatePeople.Read(own, state, group)?.Count(ages) ?? 0).ToArray());
        var (sum, weight, states) = (0.0, 0.0, 0);
        for (var state = 0; state < people.Length; state++)
        {
            if (people[state] > 0 && valueOf(Place.States[state]) is { } value)
            {
                (sum, weight, states) = (sum + (people[state] * value), weight + people[state], states + 1);
            }
        }

        // Rounded, so that a law that covers every state comes to exactly 100.
        return states == 0 ? null : new StateMean(Math.Round(sum / weight, 6), states, weight / people.Sum());
    }
}
