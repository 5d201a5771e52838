using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies.Engines;
using ServerlessSim.Models.Results;
using ServerlessSim.Models.Uncertainty;

namespace ServerlessSim.Models.Policies.Reporting;

/// <summary>The charts of a policy run. With no policies there is one world to show, and nothing gained.</summary>
internal sealed class PolicyCharts(Outcomes outcomes, Spread? spread, bool hasPolicies)
{
    private static readonly string[] SmokingMeasures = [Measures.CurrentSmokingPct, Measures.InitiationProbability, Measures.CessationProbability];

    private static readonly string[] DeathMeasures =
        [Measures.DeathProbability, Measures.DeathProbabilityCurrent, Measures.RrDeathCurrent, Measures.RrDeathFormer, Measures.Population];

    public static string NameOf(Sex sex) => sex switch { Sex.Male => "Men", Sex.Female => "Women", _ => "Everyone" };

    public static string IdOf(Band ages) => ages.ToString().Replace("+", "-plus", StringComparison.Ordinal);

    /// <summary>To a precision that no chart shows, which halves the size of a preview.</summary>
    public static Point PointAt(int year, double value, Limits? limits = null) => limits is var (lower, upper)
        ? new Point(year, Math.Round(value, 4) + 0.0, Math.Round(lower, 4), Math.Round(upper, 4))
        : new Point(year, Math.Round(value, 4) + 0.0);

    public IEnumerable<Chart> All()
    {
        var charts = new List<Chart>();
        foreach (var sex in Outcomes.SexGroups)
        {
            charts.AddRange(Outcomes.AgeGroups.Select(ages => Prevalence(sex, ages)));
        }

        if (hasPolicies)
        {
            charts.Add(RunningTotal(
                "deaths-avoided", PolicyHeadlines.DeathsAvoided, outcomes.DeathsAvoided, (year, value) => spread?.DeathsAvoided(year, value)));
            charts.Add(RunningTotal(
                "life-years-gained",
                PolicyHeadlines.LifeYearsGained,
                outcomes.LifeYearsGained,
                (year, value) => spread?.LifeYearsGained(year, value)));
        }

        charts.Add(new Chart("attributable-deaths", "Deaths from smoking each year", "deaths")
        {
            Measures = DeathMeasures,
            Lines = Arms((arm, year) => PointAt(year, arm.Deaths.Sum(new Selection(Period.Of(year), Band.All)).Value)),
        });
        return charts;
    }

    private Chart Prevalence(Sex sex, Band ages) => new($"prevalence-{sex.Code()}-{IdOf(ages)}", "People who smoke", "%")
    {
        Family = "prevalence",
        Facet = $"{NameOf(sex)}, {ages}",
        Measures = SmokingMeasures,
        Lines = Arms((arm, year) =>
        {
            var value = outcomes.Percent(arm.Current, new Selection(Period.Of(year), ages, sex)).Value;
            return PointAt(year, value, arm == outcomes.Policy && sex == Sex.Both && ages.IsOverall ? spread?.Prevalence(year, value) : null);
        }),
    };

    private Chart RunningTotal(string id, Headline headline, Surface gain, Func<int, double, Limits?> limitsAt)
    {
        var total = 0.0;
        var points = Yearly(year =>
        {
            total += gain.Sum(new Selection(Period.Of(year), Band.All)).Value;
            return PointAt(year, total, limitsAt(year, total));
        });
        return new Chart(id, $"{headline.Label}, running total", headline.Unit)
        {
            Measures = DeathMeasures,
            Lines = [new Line(headline.Label, "policy", LineStyle.Solid, points)],
        };
    }

    private Line[] Arms(Func<Outcomes.Arm, int, Point> pointAt)
    {
        var baseline = new Line("No new policy", "baseline", LineStyle.Solid, Yearly(year => pointAt(outcomes.Baseline, year)));
        return hasPolicies
            ? [baseline, new Line("With the policies", "policy", LineStyle.Dashed, Yearly(year => pointAt(outcomes.Policy, year)))]
            : [baseline];
    }

    private Point[] Yearly(Func<int, Point> pointAt) => [.. outcomes.Years.Each().Select(pointAt)];
}
