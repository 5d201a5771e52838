using ServerlessSim.Models.Results;
using ServerlessSim.Models.Scenarios;
using ServerlessSim.Models.Uncertainty;

namespace ServerlessSim.Reports.Briefs;

/// <summary>A figure of the summary in its parts, with the digits that the findings give it.</summary>
/// <param name="Headline">Its key, label and unit.</param>
/// <param name="Value">Without its unit, unless that is a sign.</param>
/// <param name="Spread">Its limits or standard error in words; empty if it has none.</param>
internal sealed record KeyFigure(Headline Headline, string Value, string Spread)
{
    private const int Shown = 5;

    public static KeyFigure Of(Headline headline, IReadOnlyDictionary<string, double?> summary)
    {
        var parts = Rounding.Of(headline, summary).Split(" (", 2);
        var value = headline.Unit is "" ? parts[0] : parts[0].Replace($" {headline.Unit}", "", StringComparison.Ordinal);
        var spread = parts.Length > 1 ? parts[1].Replace(") (", "; ", StringComparison.Ordinal).TrimEnd(')') : "";
        return new KeyFigure(headline, value, spread);
    }

    /// <summary>
    /// To two digits, whatever its limits, or null if the result lacks it. In a table, rows with unlike digits could seem to be in the
    /// wrong order.
    /// </summary>
    public static string? Rough(Result result, string key)
    {
        if (result.Summary.GetValueOrDefault(key) is not { } value)
        {
            return null;
        }

        // Rounding keeps two digits of a figure whose limits are far wider than it is.
        var unit = result.Headlines.First(headline => headline.Key == key).Unit is "$" ? "$" : "";
        return Rounding.Of(value, unit, new Limits(0, 100 * Math.Abs(value))).Split(" (")[0];
    }

    /// <summary>Five figures: for policies, those that a legislator asks for first; otherwise the model's first.</summary>
    public static List<KeyFigure> Leading(Result result)
    {
        var present = result.SummaryHeadlines.ToList();
        var wanted = Wanted(result).SelectMany(pair => present
            .Where(headline => headline.Key == pair.Key)
            .Select(headline => headline with { Label = pair.Label }));
        var chosen = wanted.Concat(present).DistinctBy(headline => headline.Key).Take(Shown);
        return [.. chosen.Select(headline => Of(headline, result.Summary))];
    }

    private static (string Key, string Label)[] Wanted(Result result)
    {
        var end = Json.Show(result.Scenario["to"]);
        var hasPolicies = PolicyWords.In(result).Count + PolicyWords.In(result, "against").Count > 0;
        return !hasPolicies
            ? [("baseline_attributable_deaths", $"Deaths from smoking, {Json.Show(result.Scenario["from"])} to {end}")]
            :
            [
                ("fewer_smokers_year_5", "Fewer adults who smoke, after five years"),
                ("fewer_starters", $"Young people who never start, by {end}"),
                ("deaths_avoided", $"Deaths avoided by {end}"),
                ("lung_deaths_avoided", "Of those deaths, from lung cancer"),
                ("revenue_change_usd_year_1", "Change in revenue in the first year"),
                ("nh_black_deaths_avoided", "Of those deaths, among Black adults"),
                ("life_years_gained", $"Years of life gained by {end}"),
            ];
    }
}
