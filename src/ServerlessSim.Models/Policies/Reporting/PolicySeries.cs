using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies.Cohorts;
using ServerlessSim.Models.Policies.Engines;
using ServerlessSim.Models.Results;
using ServerlessSim.Models.Uncertainty;

namespace ServerlessSim.Models.Policies.Reporting;

/// <summary>
/// The rows of <c>results.csv</c>: each year and sex, by age group and by decade of birth; then sums for each year of birth.
/// Smoking is that of adults; deaths and life-years are at all ages unless a row names a group. Draws give limits to the rows about everybody.
/// </summary>
internal sealed class PolicySeries(Outcomes outcomes, Spread? spread)
{
    public IEnumerable<SeriesRow> Rows() => outcomes.Years.Each().SelectMany(OfYear)
        .Concat(Enumerable.Range(outcomes.Years.First - Extent.LastAge, outcomes.Years.Length + Extent.LastAge).SelectMany(OfCohort));

    private IEnumerable<SeriesRow> OfYear(int year)
    {
        var groups = Outcomes.AgeGroups.Select(ages => new Selection(Period.Of(year), ages))
            .Concat(outcomes.Decades.Select(decade => new Selection(Period.Of(year), Band.Adults, Cohorts: decade)))
            .SelectMany(whom => Outcomes.SexGroups.Select(sex => whom with { Sex = sex }));
        var soFar = new Selection(new Period(outcomes.Years.First, year), Band.All);
        var (deaths, lifeYears) = (outcomes.DeathsAvoided.Sum(soFar), outcomes.LifeYearsGained.Sum(soFar));
        return
        [
            .. groups.SelectMany(whom => SmokingOf(whom).Concat(DeathsOf(whom.Ages.IsOverall ? whom with { Ages = Band.All } : whom))),
            Row("cumulative_deaths_avoided", SeriesRow.Difference, soFar, deaths, spread?.DeathsAvoided(year, deaths.Value)),
            Row("cumulative_life_years_gained", SeriesRow.Difference, soFar, lifeYears, spread?.LifeYearsGained(year, lifeYears.Value)),
        ];
    }

    private IEnumerable<SeriesRow> OfCohort(int born) => Outcomes.SexGroups
        .SelectMany(sex => DeathsOf(new Selection(outcomes.Years, Band.All, sex, Period.Of(born))))
        .Select(row => row with { Year = null });

    private IEnumerable<SeriesRow> SmokingOf(Selection whom)
    {
        var isEverybody = whom is { Sex: Sex.Both, Ages.IsOverall: true, Cohorts.IsTimeless: true };
        foreach (var arm in outcomes.People(whom) == 0 ? [] : (Outcomes.Arm[])[outcomes.Baseline, outcomes.Policy])
        {
            var current = outcomes.Percent(arm.Current, whom);
            var limits = isEverybody && arm == outcomes.Policy ? spread?.Prevalence(whom.Years.Last, current.Value) : null;
            yield return Row(Measures.CurrentSmokingPct, arm.World, whom, current, limits);
            yield return Row(Measures.FormerSmokingPct, arm.World, whom, outcomes.Percent(arm.Former, whom));
        }
    }

    private SeriesRow[] DeathsOf(Selection whom) => outcomes.People(whom) == 0 ? [] :
    [
        Row("attributable_deaths", outcomes.Baseline.World, whom, outcomes.Baseline.Deaths.Sum(whom)),
        Row("attributable_deaths", outcomes.Policy.World, whom, outcomes.Policy.Deaths.Sum(whom)),
        Row(PolicyHeadlines.DeathsAvoided.Key, SeriesRow.Difference, whom, outcomes.DeathsAvoided.Sum(whom)),
        Row(PolicyHeadlines.LifeYearsGained.Key, SeriesRow.Difference, whom, outcomes.LifeYearsGained.Sum(whom)),
    ];

    private SeriesRow Row(string measure, string world, Selection whom, Estimate estimate, Limits? limits = null) =>
        new(measure, world, whom.Years.Last, estimate.Value)
        {
            Location = outcomes.Residents.Place.Code,
            Sex = whom.Sex,
            Age = whom.Ages,
            Cohort = whom.Cohorts,
            Limits = limits,
            StandardError = estimate.StandardError,
        };
}
