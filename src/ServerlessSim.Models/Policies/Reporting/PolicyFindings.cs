using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies.Places;
using ServerlessSim.Models.Results;
using static System.FormattableString;

namespace ServerlessSim.Models.Policies.Reporting;

/// <summary>A policy run in plain words.</summary>
internal static class PolicyFindings
{
    public static IEnumerable<string> Of(Residents residents, PolicyPackage package, Summary summary)
    {
        string Figure(Headline headline) => Rounding.Of(headline, summary.Values);
        string Central(Headline headline) => Rounding.Of(summary.Values[headline.Key]!.Value, headline.Unit);
        var place = residents.Place.Code is Place.Nation or "DC" ? $"the {residents.Place.Name}" : residents.Place.Name;
        var (years, baseline) = (new Period(residents.From, residents.To), Central(PolicyHeadlines.BaselinePrevalence));
        var toll = $"smoking causes {Central(PolicyHeadlines.BaselineDeaths)} in {years}";
        if (package.Entries.Count == 0)
        {
            yield return $"With no new policy in {place}, {toll}, and {baseline} of adults smoke in {residents.To}.";
            yield break;
        }

        if (package.Entries.All(entry => entry.Policy.WhyIdle is not null))
        {
            var reasons = package.Entries.Select(entry => entry.Policy.WhyIdle).Distinct();
            yield return $"In {place}, {package.Description} would change nothing. {string.Join(' ', reasons)}";
        }
        else
        {
            var subject = package.Entries.Count == 1 ? package.Description : $"these {package.Entries.Count} policies";
            var outcome = summary.Values[PolicyHeadlines.DeathsAvoided.Key] is < 0 and var avoided
                ? $"cost lives: {Rounding.Of(-avoided)} more deaths"
                : $"avoid {Figure(PolicyHeadlines.DeathsAvoided)} and gain {Figure(PolicyHeadlines.LifeYearsGained)}";
            yield return $"In {place}, {subject} would {outcome} by {residents.To}.";
            if (package.Entries.Count > 1)
            {
                yield return $"The policies are {package.Description}.";
            }

            yield return $"In {residents.To}, {Figure(PolicyHeadlines.PolicyPrevalence)} of adults would smoke, "
                + $"against {baseline} with no new policy.";
        }

        yield return $"With no new policy, {toll}.";
    }

    /// <summary>What the limits and the standard errors cover.</summary>
    public static string Uncertainty(int draws, int? peoplePerCohort) =>
        (draws == 0
            ? "There are no 95% limits: ask for draws to see how much the sizes of the effects matter. "
            : Invariant($"The 95% limits come from {draws:N0} Latin hypercube draws of the policies' effects and their decay, from assumed ranges. "))
        + (peoplePerCohort is null ? ""
            : Invariant($"Standard errors are only the chance in simulating {peoplePerCohort:N0} people for each sex and birth year. "))
        + "Nothing covers error in the baseline, the risks, today's laws or the scaling to a state"
        + (draws == 0 ? "." : ", so the baseline's limits equal its value, and the true uncertainty is wider.");
}
