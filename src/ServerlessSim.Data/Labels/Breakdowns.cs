using System.Text.RegularExpressions;

namespace ServerlessSim.Data.Labels;

/// <summary>
/// Knows the names of the things by which tables are broken down, such as "Sex, race, and age" or "County".
/// </summary>
internal static partial class Breakdowns
{
    private const string Modelled =
        "sex|gender|age|race|racial|ethnicity|ethnic|hispanic(?: or latino)? origin|origin|subgroup|group|category"
        + "|categories|characteristic|demographic|state|location|country|area|geography|place|jurisdiction|measure"
        + "|indicator|outcome|(?:smoking )?status";

    private const string Unmodelled =
        "education(?:al)?|attainment|income|poverty|occupation|industry|employment|marital|insurance|disability"
        + "|veteran|nativity|urbanization|sexual orientation|region|division|county|counties|city|town|district"
        + "|province|territory|nation|tract|zip|fips|msa|cbsa|municipio|metro|hospital|clinic|school|grade|quarter"
        + "|qtr|month|week|season|half|wave|cohort|cause|product|brand|stratum|stratification|subpopulation";

    private const string Trimming =
        "and|or|of|in|by|selected|single|calendar|survey|year|yr|band|range|level|name|code"
        + "|type|family|household|health";
    private const string Word = $"(?:{Modelled}|{Unmodelled}|{Trimming})s?";

    /// <summary>Whether the heading names only things that the tidy table has a column for.</summary>
    public static bool AreModelled(string heading) => OnlyModelled().IsMatch(Words.Plain(heading));

    /// <summary>Whether the heading names any breakdown, and nothing else.</summary>
    public static bool AreNamedBy(string heading) => OnlyBreakdowns().IsMatch(Words.Plain(heading));

    /// <summary>Whether the heading is one under which "Georgia", "New York" or "CA" is not a state.</summary>
    public static bool NameOtherPlaces(string heading) => OtherPlaces().IsMatch(Words.Key(heading));

    /// <summary>Whether the text could head a table's first column.</summary>
    public static bool IsStub(string text) =>
        Words.Key(text) is "year" or "years" or "surveyyear" or "period" || AreNamedBy(text);

    /// <summary>
    /// Whether the heading names a breakdown that the tidy table has no column for, or a place that may be abroad.
    /// </summary>
    public static bool NameOthers(string heading) =>
        NameOtherPlaces(heading) || (AreNamedBy(heading) && !AreModelled(heading))
        || Words.Key(heading) is "place" or "area" or "geography" or "subgroup" or "smokingstatus";

    /// <summary>"By sex, race, and Hispanic origin" says nothing of whom the whole table describes.</summary>
    [GeneratedRegex($@"\b(?:by|according to)(?>(?:[ ,/&-]+(?!in\b|of\b){Word}\b|(?<=year) of\b)+)")]
    public static partial Regex Phrase();

    [GeneratedRegex("^(?:country|county|city|town|district|province|metro|msa)(?:name|code)?$")]
    private static partial Regex OtherPlaces();

    [GeneratedRegex($@"^(?=.*\b(?:{Modelled})s?\b)\W*(?>(?:{Modelled}|{Trimming})s?\b\W*)+$")]
    private static partial Regex OnlyModelled();

    [GeneratedRegex($@"^(?=.*\b(?:{Modelled}|{Unmodelled})s?\b)\W*(?>{Word}\b\W*)+$")]
    private static partial Regex OnlyBreakdowns();
}
