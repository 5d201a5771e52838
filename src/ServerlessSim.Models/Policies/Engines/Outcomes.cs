using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies.Cohorts;
using ServerlessSim.Models.Policies.Places;

namespace ServerlessSim.Models.Policies.Engines;

/// <summary>An engine's national shares, turned into the people, deaths and life-years of one place, for any selection.</summary>
internal sealed class Outcomes
{
    private readonly Surface people;

    public Outcomes(StatusQuo statusQuo, ArmShares smoking)
    {
        var (residents, baseline) = (statusQuo.Residents, statusQuo.Baseline);
        Residents = residents;
        people = new Surface(residents.From, residents.To, 0).Fill((sex, year, age) => residents[sex][year, age]);
        var (currentScale, formerScale) = (people.Times(residents.SmokingRatio), people.Times(residents.FormerRatio));
        var currentExcess = currentScale.Times(people.Like().Fill((sex, year, age) => baseline[sex].AttributableRate(year, age, 1, 0)));
        var formerExcess = currentScale.Times(people.Like().Fill((sex, year, age) => baseline[sex].AttributableRate(year, age, 0, 1)));
        Arm ArmOf(string world, Surface current, Surface former) =>
            new(world, current.Times(currentScale), former.Times(formerScale), current.Times(currentExcess).Plus(former.Times(formerExcess)));

        Baseline = ArmOf("baseline", smoking.BaselineCurrent, smoking.BaselineFormer);
        Policy = ArmOf("policy", smoking.PolicyCurrent, smoking.PolicyFormer);
        DeathsAvoided = Baseline.Deaths.Minus(Policy.Deaths);
        LifeYearsGained = DeathsAvoided.Times(people.Like().Fill((sex, year, age) => baseline[sex].LifeExpectancy[year, age]));
    }

    /// <summary>All adults, then the survey's age groups.</summary>
    public static IReadOnlyList<Band> AgeGroups { get; } = [Band.Adults, .. Band.Surveyed];

    public static IReadOnlyList<Sex> SexGroups { get; } = [Sex.Both, Sex.Male, Sex.Female];

    public Residents Residents { get; }

    public Period Years => new(Residents.From, Residents.To);

    /// <summary>The decades of birth of everybody who is alive in the run's years.</summary>
    public IEnumerable<Period> Decades
    {
        get
        {
            for (var first = (Residents.From - Extent.LastAge) / 10 * 10; first <= Residents.To; first += 10)
            {
                yield return new Period(first, first + 9);
            }
        }
    }

    public Arm Baseline { get; }

    public Arm Policy { get; }

    public Surface DeathsAvoided { get; }

    /// <summary>Each death avoided earns the years that a never smoker of that age has left, in the year in which it is avoided.</summary>
    public Surface LifeYearsGained { get; }

    public double People(Selection whom) => people.Sum(whom).Value;

    /// <summary>Smokers as a percent of the people selected; 0 if there are none.</summary>
    public Estimate Percent(Surface smokers, Selection whom) => smokers.Sum(whom).Times(People(whom) is > 0 and var count ? 100 / count : 0);

    public Totals Totals()
    {
        var (lastAdults, everybody) = (new Selection(Period.Of(Residents.To), Band.Adults), new Selection(Years, Band.All));
        return new Totals(
            Percent(Baseline.Current, lastAdults),
            Percent(Policy.Current, lastAdults),
            Baseline.Deaths.Sum(everybody),
            DeathsAvoided.Sum(everybody),
            LifeYearsGained.Sum(everybody));
    }

    /// <summary>One world's current smokers, former smokers and deaths due to smoking.</summary>
    internal sealed record Arm(string World, Surface Current, Surface Former, Surface Deaths);
}
