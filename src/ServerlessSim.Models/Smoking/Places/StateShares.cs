using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Provenance;
using ServerlessSim.Models.Smoking.Cohorts;
using ServerlessSim.Models.Smoking.Outcomes;

namespace ServerlessSim.Models.Smoking.Places;

/// <summary>A state's share of the nation's people of each stratum and age, in its latest count.</summary>
internal sealed class StateShares
{
    private readonly double[][] shares;

    private StateShares(Evidence evidence, IReadOnlyList<Stratum> strata, Place state)
    {
        var everybody = StatePeople.Read(evidence, state) ?? throw new BadInputException(
            "location",
            $"The figures hold no population of {state.Name} that covers every age.",
            $"Supply population for {state.Code}, by sex and age band.");
        var black = strata[0].IsBlack ? StatePeople.Read(evidence, state, Group.NhBlack) : null;
        CountsGroups = black is not null;
        shares = [.. strata.Select(stratum => Of(evidence, stratum, everybody, black))];

        // These notes name no state, so that a sweep over all of them has only a few.
        evidence.Assume($"A state keeps its {everybody.Year} share of the nation's people of each {(CountsGroups ? "group, " : "")}sex and age.");
        if (strata[0].IsBlack && black is null)
        {
            evidence.Warn("The figures do not count the state's Black people, so it has the nation's mix of groups, and no results by race.");
        }
    }

    public bool CountsGroups { get; }

    /// <summary>By age.</summary>
    public double[] this[Stratum stratum] => shares[stratum.Index];

    public static StateShares Read(Evidence evidence, IReadOnlyList<Stratum> strata, Place state) =>
        evidence.Cached((nameof(StateShares), strata.Count, state), own => new StateShares(own, strata, state));

    private static double[] Of(Evidence evidence, Stratum stratum, StatePeople everybody, StatePeople? black)
    {
        var ofAll = OfGroup(evidence, everybody, Stratum.Together, Subgroup.All, stratum.Sex);
        if (black is null)
        {
            return ofAll;
        }

        var ofBlack = OfGroup(evidence, black, Stratum.ByGroup, Subgroup.NhBlack, stratum.Sex);
        if (stratum.IsBlack)
        {
            return ofBlack;
        }

        var blackShare = BlackShares.Read(evidence).Row(stratum.Sex, everybody.Year);
        for (var age = 0; age <= Extent.LastAge; age++)
        {
            ofAll[age] = Math.Max((ofAll[age] - (ofBlack[age] * blackShare[age])) / (1 - blackShare[age]), 0);
        }

        return ofAll;
    }

    private static double[] OfGroup(Evidence evidence, StatePeople count, IReadOnlyList<Stratum> strata, Subgroup group, Sex sex)
    {
        var nation = Residents.Read(evidence, strata, Place.Find(Place.Nation)!, Period.Of(count.Year));
        var shares = new double[AgeYearGrid.Width];
        foreach (var band in count.Bands.Where(band => band.Sex.Includes(sex) && band.Age.First <= Extent.LastAge))
        {
            var people = nation.Count(new Selection(Period.Of(count.Year), band.Age, band.Sex, Group: group));
            shares.AsSpan(band.Age.First..(Math.Min(band.Age.Last, Extent.LastAge) + 1)).Fill(people > 0 ? band.Value / people : 0);
        }

        return shares;
    }
}
