using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies.Engines;
using ServerlessSim.Models.Results;

namespace ServerlessSim.Models.Policies.Reporting;

/// <summary>The tables of a policy run: the summary's figures, broken down.</summary>
internal static class PolicyTables
{
    private static readonly string[] Sums =
        [PolicyHeadlines.BaselineDeaths.Key, PolicyHeadlines.DeathsAvoided.Key, PolicyHeadlines.LifeYearsGained.Key];

    public static IEnumerable<Table> Of(Outcomes outcomes, PolicyPackage package)
    {
        var tables = new List<Table> { ByAge(outcomes), ByCohort(outcomes) };
        if (package.Entries.Count > 0)
        {
            tables.Insert(0, new Table(
                "policies",
                "The policies, with their defaults filled in",
                ["kind", "start", "policy", "why_it_changes_nothing"],
                [.. package.Entries.Select(entry => (Datum[])[entry.Kind, (double)entry.Start, entry.Policy.Description, entry.Policy.WhyIdle])]));
        }

        return tables;
    }

    private static Table ByAge(Outcomes outcomes)
    {
        Datum[] Row(Sex sex, Band ages)
        {
            var last = new Selection(Period.Of(outcomes.Years.Last), ages, sex);
            return
            [
                sex.Code(),
                ages.ToString(),
                outcomes.Percent(outcomes.Baseline.Current, last).Value,
                outcomes.Percent(outcomes.Policy.Current, last).Value,
                .. SumsOf(outcomes, last with { Years = outcomes.Years }),
            ];
        }

        return new Table(
            "by-age",
            $"By sex and age: smoking in {outcomes.Years.Last}, and sums over {outcomes.Years}",
            ["sex", "age", PolicyHeadlines.BaselinePrevalence.Key, PolicyHeadlines.PolicyPrevalence.Key, .. Sums],
            [.. Outcomes.SexGroups.SelectMany(sex => Outcomes.AgeGroups.Select(ages => Row(sex, ages)))]);
    }

    private static Table ByCohort(Outcomes outcomes) => new(
        "by-cohort",
        $"By decade of birth: sums over {outcomes.Years}",
        ["cohort", .. Sums],
        [.. outcomes.Decades.Select(
            decade => (Datum[])[decade.ToString(), .. SumsOf(outcomes, new Selection(outcomes.Years, Band.All, Cohorts: decade))])]);

    private static Datum[] SumsOf(Outcomes outcomes, Selection whom) =>
        [outcomes.Baseline.Deaths.Sum(whom).Value, outcomes.DeathsAvoided.Sum(whom).Value, outcomes.LifeYearsGained.Sum(whom).Value];
}
