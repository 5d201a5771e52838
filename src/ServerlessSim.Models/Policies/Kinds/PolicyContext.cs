using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies.Places;
using ServerlessSim.Models.Provenance;
using ServerlessSim.Models.Smoking;

namespace ServerlessSim.Models.Policies.Kinds;

/// <summary>What a policy is read against: the figures, the population that it acts on, and the place's laws.</summary>
internal sealed record PolicyContext(Evidence Evidence, SmokingPopulation Population, TodaysLaws Laws)
{
    public Place Place => Laws.Place;
}
