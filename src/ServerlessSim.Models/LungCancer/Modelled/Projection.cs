using ServerlessSim.Models.Menthol.Forward;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.LungCancer.Annex;
using ServerlessSim.Models.Smoking;
using ServerlessSim.Models.Smoking.Registry;

namespace ServerlessSim.Models.LungCancer.Modelled;

/// <summary>
/// One projection of smoking by age. Only its change since the anchor year is used, so the results join the surveys without a step.
/// Before the anchor, what counts is how far a world differs from that year's status quo.
/// </summary>
internal sealed class Projection
{
    private readonly LungRegistry mortality;
    private readonly Period years;
    private readonly int anchor;
    private readonly SmokingShares black;
    private readonly SmokingShares all;
    private readonly Grid riskChanges;

    public Projection(LungRegistry mortality, Period years, int anchor, SmokingShares black, SmokingShares all)
    {
        (this.mortality, this.years, this.anchor, this.black, this.all) = (mortality, years, anchor, black, all);
        riskChanges = new Grid(years, AgeBands.Count);
        Span<double> then = stackalloc double[AgeBands.Count];
        foreach (var group in Subgroups.Compared)
        {
            for (var year = years.First; year <= years.Last; year++)
            {
                if (year <= anchor)
                {
                    ByAge(Share.Exposure, World.StatusQuo, group, year, then);
                }

                foreach (var world in Worlds.Each)
                {
                    var change = riskChanges.ByAge(world, group, year);
                    ByAge(Share.Exposure, world, group, year, change);
                    for (var band = 0; band < AgeBands.Count; band++)
                    {
                        change[band] = Track.Ratio(change[band], then[band]);
                    }
                }
            }
        }
    }

    private enum Share
    {
        Current,
        Former,

        /// <summary>Smokers, and former smokers weighted by the part of a smoker's excess risk that they have left.</summary>
        Exposure,
    }

    /// <summary>The years in which the projection for Black adults leaves other adults of some age no smokers, or fewer than none.</summary>
    public IEnumerable<int> YearsWithoutOtherSmokers() => years.Each().Where(year => Worlds.Each.Any(world =>
    {
        var shares = new double[AgeBands.Count];
        ByAge(Share.Current, world, Subgroup.Other, year, shares);
        return shares.Contains(0);
    }));

    /// <summary>Each age band's excess risk changes as its exposure does.</summary>
    public void Carry(Grid excessRisk)
    {
        foreach (var world in Worlds.Each)
        {
            foreach (var group in Subgroups.Compared)
            {
                for (var year = years.First; year <= years.Last; year++)
                {
                    var excess = excessRisk.ByAge(world, group, year);
                    var change = riskChanges.ByAge(world, group, year);
                    for (var band = 0; band < AgeBands.Count; band++)
                    {
                        excess[band] *= change[band];
                    }
                }
            }
        }
    }

    /// <summary>Each group's shares of smokers and former smokers follow the projection's. Those of all adults are the groups' mean.</summary>
    public void Carry(Prevalence prevalence)
    {
        Carry(prevalence.Current, Share.Current);
        Carry(prevalence.Former, Share.Former);
    }

    private static double Of(SmokingShares shares, Share share, Menthol.World world, int year, int band) => share switch
    {
        Share.Current => shares.Current(world, year, band),
        Share.Former => shares.Former(world, year, band),
        _ => shares.Current(world, year, band) + shares.WeightedFormer(world, year, band),
    };

    private void Carry(Grid levels, Share share)
    {
        double AmongAdults(World world, Subgroup group, int year)
        {
            var (shares, people) = (new double[AgeBands.Count], mortality.People(group, year));
            ByAge(share, world, group, year, shares);
            return people.Zip(shares, (count, each) => count * each).Sum() / people.Sum();
        }

        foreach (var (world, year) in Worlds.Each.SelectMany(world => years.Each().Select(year => (world, year))))
        {
            double Carried(Subgroup group) =>
                levels[world, group, year] *= Track.Ratio(
                    AmongAdults(world, group, year), AmongAdults(World.StatusQuo, group, Math.Min(year, anchor)));
            var blackShare = mortality.BlackShare(year);
            levels[world, Subgroup.All, year] = (blackShare * Carried(Subgroup.NhBlack)) + ((1 - blackShare) * Carried(Subgroup.Other));
        }
    }

    /// <summary>Other adults are what is left of all adults, age by age, and never fewer than none.</summary>
    private void ByAge(Share share, World world, Subgroup group, int year, Span<double> shares)
    {
        var which = world == World.StatusQuo ? Menthol.World.StatusQuo : Menthol.World.Changed;
        var (blackPeople, allPeople) = (mortality.People(Subgroup.NhBlack, year), mortality.People(Subgroup.All, year));
        for (var band = 0; band < AgeBands.Count; band++)
        {
            var ofBlack = Of(black, share, which, year, band);
            shares[band] = group == Subgroup.NhBlack
                ? ofBlack
                : Math.Max(Prevalence.OfOther(Of(all, share, which, year, band), ofBlack, blackPeople[band] / allPeople[band]), 0);
        }
    }
}
