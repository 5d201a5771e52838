using ServerlessSim.Models.Demography;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Provenance;

namespace ServerlessSim.Models.Smoking.Registry;

/// <summary>People and their lung-cancer death rates by group, year and age band, and the targets that set the scalar.</summary>
internal sealed class LungRegistry
{
    private readonly double[][][] people;
    private readonly AgeRates[][] rates;
    private readonly double[] blackShares;

    private LungRegistry(Evidence evidence, Period wanted)
    {
        var (standard, populations) = (new Standard(evidence), new Populations(evidence, wanted));
        var published = new PublishedRates(evidence, populations, standard);
        (Weights, LastRateYear) = (standard.Weights, published.Years[^1]);

        // The scalar needs the model's own rate in each target year, and counts need the last year with rates.
        var schedules = Schedule.Find(evidence, Measures.AttributableLungDeathsPer100k, Measures.AttributableLungDeaths, Group.All);
        var attributable = new GroupRates(evidence, populations.All, standard, schedules, [], published.All);
        var first = Math.Min(wanted.First, LastRateYear);
        TargetYears = Between.Needed([.. attributable.Years], first, wanted.Last);
        Targets = Array.ConvertAll(TargetYears, year => (attributable.Standardised(year), attributable.Read(year)));
        Years = new Period(TargetYears.Append(first).Min(), TargetYears.Append(wanted.Last).Max());
        populations = Years == wanted ? populations : new Populations(evidence, Years);
        people = [.. Years.Each().Select(populations.Read)];
        blackShares = Array.ConvertAll(people, year => year[(int)Subgroup.NhBlack].Sum() / year[(int)Subgroup.All].Sum());

        var known = Between.Needed(published.Years, Years.First, Years.Last);
        var knownRates = Array.ConvertAll(known, published.Read);
        rates = [.. Years.Each().Select(year => Between.Of(known, year)).Select(between => Array.ConvertAll(Subgroups.Each, group => new AgeRates(
            AgeBands.Map(band => between.Linear(index => knownRates[index][(int)group].Per100k[band])),
            between.Linear(index => knownRates[index][(int)group].Error),
            knownRates[between.Before][(int)group].Figures)))];
        NoteGaps(evidence, [.. wanted.Each().Except(known).Where(year => year < LastRateYear)]);
    }

    /// <summary>The years asked for, and any others that their results rest on.</summary>
    public Period Years { get; }

    /// <summary>The last year with rates for both groups. Its rates stand for every later year.</summary>
    public int LastRateYear { get; }

    /// <summary>The standard population's share in each band.</summary>
    public double[] Weights { get; }

    /// <summary>Ascending; empty if there is no target.</summary>
    public int[] TargetYears { get; }

    /// <summary>The rate attributable to smoking among all adults in each target year.</summary>
    public (double Standardised, AgeRates ByAge)[] Targets { get; }

    public static LungRegistry Read(Evidence evidence, Period wanted) => evidence.Cached(wanted, own => new LungRegistry(own, wanted));

    public double[] People(Subgroup group, int year) => people[year - Years.First][(int)group];

    public AgeRates Rates(Subgroup group, int year) => rates[year - Years.First][(int)group];

    public double Standardised(Subgroup group, int year) => Weights.Zip(Rates(group, year).Per100k, (weight, rate) => weight * rate).Sum();

    /// <summary>Black adults' share of the people aged 20 and over.</summary>
    public double BlackShare(int year) => blackShares[year - Years.First];

    private void NoteGaps(Evidence evidence, List<int> unpublished)
    {
        if (unpublished.Count > 0)
        {
            evidence.Gap(
                $"Death rates for both groups are missing in {YearList.Of(unpublished)}: they are linear between published years, and "
                + "flat before the first.",
                RegistryNotes.Rates);
        }

        if (TargetYears.Length == 0)
        {
            evidence.Warn(
                "No attributable deaths were supplied as a target, so the scalar is 1. The annex's, from IHME's data, is 1.2 to 1.4, "
                + "so rates and deaths averted are probably too low here; the ratio and the closing year are not affected. "
                + $"Supply {Measures.AttributableLungDeathsPer100k} by age to set it.",
                RegistryNotes.Scalar);
        }
    }
}
