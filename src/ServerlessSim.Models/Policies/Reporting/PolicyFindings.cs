using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies.Engines;
using ServerlessSim.Models.Policies.Kinds;
using ServerlessSim.Models.Policies.Revenue;
using ServerlessSim.Models.Results;
using ServerlessSim.Models.Uncertainty;
using static System.FormattableString;

namespace ServerlessSim.Models.Policies.Reporting;

/// <summary>A policy run in plain words. Whatever a menthol ban changes is given under both sets of evidence, in one sentence.</summary>
internal sealed class PolicyFindings(Answers answers, Summary summary, IReadOnlyList<RevenueYear> revenue)
{
    private readonly Arms arms = answers.Arms;
    private readonly Period years = answers.StatusQuo.Years;
    private readonly Place place = answers.StatusQuo.Residents.Place;

    private string Where => place.Code is Place.Nation or "DC" ? $"the {place.Name}" : place.Name;

    private string Black => place.Code == Place.Nation ? "Black Americans" : "Black residents";

    private string Without => arms.Against.Entries.Count == 0 ? "no new policy" : arms.Against.Description;

    /// <summary>What the limits and the standard errors cover.</summary>
    public static string Uncertainty(int draws, int? peoplePerCohort, bool isFitted) =>
        (draws == 0
            ? "There are no 95% limits: ask for draws to get them. "
            : Invariant($"The 95% limits come from {draws:N0} draws of the policies' effects, the risks of smoking")
                + (isFitted ? ", the fit's error and the future's drift in starting and quitting. " : " and lung cancer's trend, but not of the supplied tables. ")
                + "Both arms share each draw. Several ranges are assumptions. ")
        + (peoplePerCohort is null ? "" : Invariant($"Standard errors are only the chance in simulating {peoplePerCohort:N0} people for each sex and birth year. "))
        + "Nothing covers error in the model's form, the census, today's laws, menthol's share of smokers or a state's own level.";

    public IEnumerable<string> All()
    {
        var toll = $"smoking causes {Figure(PolicyHeadlines.BaselineDeaths)} in {years}";
        var entries = arms.Policies.Entries.Concat(arms.Against.Entries).ToList();
        if (entries.Count == 0)
        {
            return [$"With no new policy in {Where}, {toll}, and {Figure(PolicyHeadlines.BaselinePrevalence)} of adults smoke in {years.Last}."];
        }

        var reasons = entries.Select(entry => entry.Policy.WhyIdle).Distinct().ToList();
        IEnumerable<string?> changes = reasons.Contains(null)
            ? Changes()
            : [$"In {Where}, {(arms.Policies.Entries.Count > 0 ? arms.Policies : arms.Against).Description} would change nothing. {string.Join(' ', reasons)}"];

        // With a ban in the other arm, its toll would be a finding on one set of evidence.
        return changes.Append(arms.Against.BanEvidence is null ? $"With {Without}, {toll}." : null).OfType<string>();
    }

    private IEnumerable<string?> Changes()
    {
        var opening = $"In {Where}, {arms.Policies.Name}{(arms.Against.Entries.Count == 0 ? "" : $", rather than {Without},")} would";
        var hasGroups = Has(PolicyHeadlines.BlackDeathsAvoided);
        var saves = BothEvidence.Each.All(evidence => Value(PolicyHeadlines.DeathsAvoided, arms.HasBan ? evidence : null) >= 0);
        var fifth = PolicyHeadlines.FewerSmokers[5];
        var fifthYear = PolicyHeadlines.FirstYear(arms) + 4;
        string ByGroup(BanEvidence? evidence) =>
            $"{Figure(PolicyHeadlines.BlackDeathsAvoided, evidence)} among {Black} and {Figure(PolicyHeadlines.OtherDeathsAvoided, evidence, "")} among others";

        if (!saves)
        {
            yield return $"{opening} cost lives by {years.Last}: {Both(MoreDeaths)}.";
        }
        else if (arms.HasBan)
        {
            yield return $"{opening} avoid, by {years.Last}, {Both(evidence => hasGroups ? ByGroup(evidence) : Figure(PolicyHeadlines.DeathsAvoided, evidence))}.";
            yield return $"In all, that is {Both(evidence => $"{Figure(PolicyHeadlines.DeathsAvoided, evidence)} and {Figure(PolicyHeadlines.LifeYearsGained, evidence)}")}.";
            yield return Has(fifth) ? $"In {fifthYear} there would be {Both(evidence => Fewer(fifth, evidence, "smokers"))}." : null;
        }
        else
        {
            var soon = Has(fifth) ? $" mean {Fewer(fifth, null, "smokers")} in {fifthYear}, and would" : "";
            yield return $"{opening}{soon} avoid {Figure(PolicyHeadlines.DeathsAvoided)} by {years.Last}.";
            yield return $"That gains {Figure(PolicyHeadlines.LifeYearsGained)}.{(hasGroups ? $" It avoids {ByGroup(null)}." : "")}";
        }

        yield return arms.Policies.Entries.Count > 1 ? $"The policies are {arms.Policies.Description}." : null;
        yield return revenue is [var first, ..] ? Revenue(first) : null;
        yield return saves && Has(PolicyHeadlines.LungDeathsAvoided) ? $"Of the deaths avoided, lung cancer accounts for {Both(Lung)}." : null;
        yield return $"By {years.Last} there would be {Both(evidence => Fewer(PolicyHeadlines.FewerStarters, evidence, "new smokers"))}.";
        yield return $"In {years.Last}, the adults who smoke would be {Both(evidence => Figure(PolicyHeadlines.PolicyPrevalence, evidence))}"
            + (arms.Against.BanEvidence is null ? $", against {Figure(PolicyHeadlines.BaselinePrevalence)} with {Without}." : ".");
    }

    private string Revenue(RevenueYear year) =>
        $"In {year.Year}, {(place.Code == Place.Nation ? "federal" : "the state's")} cigarette-tax revenue would change by "
        + $"{Rounding.Of(year.Change, Headline.Dollars, year.ChangeLimits)}, from {Rounding.Of(year.Baseline, Headline.Dollars)}"
        + (arms.HasBan ? $", with the ban {(arms.Policies.BanEvidence ?? arms.Against.BanEvidence)!.Value.Words()}." : ".");

    private string Lung(BanEvidence? evidence) => Figure(PolicyHeadlines.LungDeathsAvoided, evidence, "")
        + (Has(PolicyHeadlines.BlackLungDeathsAvoided) ? $" in all and {Figure(PolicyHeadlines.BlackLungDeathsAvoided, evidence, "")} among {Black}" : "");

    private string MoreDeaths(BanEvidence? evidence) => Fewer(PolicyHeadlines.DeathsAvoided, evidence, "deaths");

    /// <summary>"1,200 fewer smokers", or "more" if the gain is negative.</summary>
    private string Fewer(Headline headline, BanEvidence? evidence, string what)
    {
        var value = Value(headline, evidence);
        var limits = LimitsOf(headline, evidence);
        return value >= 0
            ? Rounding.Of(value, $"fewer {what}", limits)
            : Rounding.Of(-value, $"more {what}", limits is var (lower, upper) ? new Limits(-upper, -lower) : null);
    }

    private string Both(Func<BanEvidence?, string> say) => BothEvidence.Say(arms.HasBan, say);

    private bool Has(Headline headline) => summary.Values.ContainsKey(headline.Key);

    private static string KeyOf(Headline headline, BanEvidence? evidence) => evidence is { } set ? headline.Under(set).Key : headline.Key;

    /// <summary>Rounded, so that a gain of nothing does not show its rounding error.</summary>
    private double Value(Headline headline, BanEvidence? evidence, string suffix = "") =>
        Math.Round(summary.Values[KeyOf(headline, evidence) + suffix]!.Value, 5);

    private Limits? LimitsOf(Headline headline, BanEvidence? evidence) => summary.Values.ContainsKey(KeyOf(headline, evidence) + Summary.LowerSuffix)
        ? new Limits(Value(headline, evidence, Summary.LowerSuffix), Value(headline, evidence, Summary.UpperSuffix))
        : null;

    private string Figure(Headline headline, BanEvidence? evidence = null, string? unit = null) =>
        Rounding.Of(Value(headline, evidence), unit ?? headline.Unit, LimitsOf(headline, evidence))
        + (summary.Values.GetValueOrDefault(KeyOf(headline, evidence) + Summary.ErrorSuffix) is { } error && headline == PolicyHeadlines.DeathsAvoided
            ? $" (standard error {Rounding.Of(error)})"
            : "");
}
