using System.Text.RegularExpressions;

namespace ServerlessSim.Data.Captions;

/// <summary>
/// Finds the parts of a line that say who made a table, for whom, and from what. They hold names, which no vocabulary
/// can.
/// </summary>
internal static partial class Credits
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture;

    /// <summary>Where a credit gives way to words about the figures.</summary>
    private const string End =
        @"(?=[;)\]]|$|\bnotes?:|[,:.–—-] +(?:current|former|adult|smok|cigarette|percent|life"
        + @"|lung|price)|\b(?:among|only)\b)";

    private const string Proper = @"\p{Lu}[\p{L}'’.-]{0,30}";

    private const string Body =
        @"(?i:survey|council|public health|health (?:department|district|board|authority|unit)|department of (?:public )?health)\b";

    public static string Without(string text) => Authors().Replace(Sources().Replace(text, " "), " ");

    /// <summary>Who made the table, or for whom. A county's office seldom makes national figures.</summary>
    public static IEnumerable<string> AuthorsIn(string text) => Authors().Matches(text).Select(author => author.Value);

    /// <summary>What the figures were taken from, which can say whom they describe.</summary>
    public static IEnumerable<string> SourcesIn(string text) => Sources().Matches(text).Select(source => source.Value);

    /// <summary>The names that a source gives to a survey or a health office. Unless it is the nation's, that is mostly its place.</summary>
    public static IEnumerable<string> OwnersIn(string source) =>
        Owner().Matches(source).Select(match => match.Groups["name"].Value).Where(name => !Nationwide().IsMatch(name));

    [GeneratedRegex(
        $@"\b(?<name>(?:{Proper} ){{1,6}})(?=(?:(?i:health|smoking|tobacco|household) )?{Body})"
        + $@"|{Body} (?:of|for|in) (?:the )?(?<name>{Proper}(?: {Proper}){{0,3}})",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Owner();

    [GeneratedRegex(@"\b(?:National|Nutrition|Current Population|United States|U\.?S\b)")]
    private static partial Regex Nationwide();

    [GeneratedRegex(
        $@"(?:\b(?:data )?sources?\s*[:,]|^\W*(?:data )?sources?\b|\bcitation\s*:|\b(?:exported|downloaded|taken"
        + $@"|copied|adapted|retrieved) from\b).*?{End}",
        Options)]
    private static partial Regex Sources();

    [GeneratedRegex(
        @"(?:\b(?:prepared|compiled|produced|created|written|typed|entered|checked|reviewed|approved|updated"
        + @"|exported|generated|presented|made)"
        + @"(?: [a-z]+(?= by))? (?:by|to)\b|\b(?:prepared|presented|written) for\b|\b(?:authors?"
        + @"|contact|owner|analyst|cc)\s*[:,]"
        + $@"|\b(?:thanks to|questions to|ask|contact|e-?mail|copyright)\b|©).*?(?:{End}|(?= in ))",
        Options)]
    private static partial Regex Authors();
}
