using ServerlessSim.Models.Smoking.Cohorts;

namespace ServerlessSim.Models.Smoking.Multipliers;

/// <summary>What a policy does to the yearly probabilities of starting and quitting, as shares of them, by stratum and age.</summary>
/// <param name="InitiationFall">Ie. It lasts.</param>
/// <param name="CessationRise">Ce, in the policy's first year.</param>
/// <param name="Decay">d: the share of the rise in quitting that is lost each year.</param>
internal sealed record PolicyEffect(Func<Stratum, int, double> InitiationFall, Func<Stratum, int, double> CessationRise, double Decay)
{
    /// <summary>Whether the rise acts on all quitting, and not only on <see cref="Lives.OrdinaryQuitting"/>.</summary>
    public bool ActsOnAllQuitting { get; init; }

    /// <summary>Whether the rise goes by age in the first year, and stays with each cohort. Later cohorts get that of age 0.</summary>
    public bool FollowsCohorts { get; init; }

    /// <summary>The share of those who would go on smoking who quit in the first year; null for none.</summary>
    public Func<Stratum, int, double>? QuitAtOnce { get; init; }
}
