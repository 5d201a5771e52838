using ServerlessSim.Models.Demography;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies.Cohorts;
using ServerlessSim.Models.Provenance;

namespace ServerlessSim.Models.Policies.Places;

/// <summary>A place's people in the years of a run, and how its smoking compares with the nation's. National shares are scaled by these.</summary>
internal sealed class Residents
{
    private readonly AgeYearGrid[] people;
    private readonly double[] adults;

    /// <exception cref="BadInputException">The figures lack the place's population or smoking.</exception>
    public Residents(Evidence evidence, Place place, int from, int to)
    {
        (Place, From, To) = (place, from, to);
        var isState = place.Code != Place.Nation;
        var count = !isState ? null : StatePeople.Read(evidence, place) ?? throw new BadInputException(
            "location",
            $"The figures hold no population of {place.Name} that covers every age.",
            $"Supply population for {place.Code}, by sex and age band.");
        adults = new double[to - from + 1];
        people = Sexes.Map(sex => Project(National(evidence, sex, from, to), count is null ? null : SharesOfNation(evidence, count, sex)));
        if (Array.IndexOf(adults, 0) is >= 0 and var empty)
        {
            throw new BadInputException("location", $"The figures give {place.Name} no adults in {from + empty}.", "Correct its population.");
        }

        if (count is not null)
        {
            SmokingRatio = PrevalenceRatio.Of(evidence, place, Measures.CurrentSmokingPct) ?? throw new BadInputException(
                "location",
                $"The figures cannot compare smoking in {place.Name} with the nation's.",
                $"Supply current_smoking_pct at 18+ for {place.Code} and for US.");
            FormerRatio = PrevalenceRatio.Of(evidence, place, Measures.FormerSmokingPct) ?? SmokingRatio;
            evidence.Assume($"A state keeps its {count.Year} share of the nation's people of each sex and age. "
                + "Its smoking, deaths and life-years are the nation's times its ratio of adult smoking, at every age and in every year. "
                + "Its own trends and death rates are not modelled.");
        }
    }

    public Place Place { get; }

    public int From { get; }

    public int To { get; }

    public int Years => To - From + 1;

    /// <summary>Scales current smoking and, as in the paper, deaths and life-years.</summary>
    public double SmokingRatio { get; } = 1;

    /// <summary>Scales the former smoking that is reported, which <see cref="SmokingRatio"/> would put far from the state's own survey.</summary>
    public double FormerRatio { get; } = 1;

    /// <summary>The paper's P.</summary>
    public AgeYearGrid this[Sex sex] => people[Sexes.Index(sex)];

    public static AgeYearTable National(Evidence evidence, Sex sex, int from, int to) =>
        evidence.Cached(
            (Measures.Population, sex, from, to), own => AgeYearTable.Read(own, Measures.Population, [Group.All], sex, from, to, Extent.Ages));

    public double Adults(int year) => adults[year - From];

    /// <summary>By age, the state's share of the nation's people in that age's band.</summary>
    private static double[] SharesOfNation(Evidence evidence, StatePeople count, Sex sex)
    {
        var shares = new double[Band.Oldest + 1];
        foreach (var band in count.Bands.Where(band => band.Sex.Includes(sex)))
        {
            var nation = Sexes.Map(of => band.Sex.Includes(of) ? National(evidence, of, count.Year, count.Year).Sum(count.Year, band.Age) : 0).Sum();
            shares.AsSpan(band.Age.First, band.Age.Width).Fill(nation > 0 ? band.Value / nation : 0);
        }

        return shares;
    }

    private AgeYearGrid Project(AgeYearTable nation, double[]? shares)
    {
        var grid = new AgeYearGrid(From, To);
        for (var year = From; year <= To; year++)
        {
            var row = grid.Row(year);
            nation[year][..(Extent.LastAge + 1)].CopyTo(row);
            for (var age = 0; age <= Extent.LastAge; age++)
            {
                row[age] *= shares?[age] ?? 1;
                adults[year - From] += age >= Extent.AdultAge ? row[age] : 0;
            }
        }

        return grid;
    }
}
