using System.Text.RegularExpressions;

namespace ServerlessSim.Data.Layouts.LifeTables;

/// <summary>What the lines above a life table say about it.</summary>
/// <param name="Who">Its <see cref="Label.Rest"/> holds what makes the table useless here, such as another country.</param>
/// <param name="FirstProjected">The first calendar year that the publisher projected; null if none is.</param>
/// <param name="IsCohort">Whether its years are years of birth.</param>
internal sealed partial record LifeTableTitle(string What, string Source, Label Who, int? FirstProjected = null, bool IsCohort = false)
{
    public static LifeTableTitle Read(Table table)
    {
        var text = string.Join('\n', table.Header.Titles.Select(line => Words.Excerpt(line, 400)));
        var isCohort = text.Contains("cohort", StringComparison.OrdinalIgnoreCase) || Words.Key(table.Name.Hints.First()).Contains("cohlifetable");
        if (Nchs().Match(text) is { Success: true } nchs)
        {
            var who = Label.Parse(nchs.Groups["who"].Value).Over(Label.Parse(nchs.Groups["where"].Value));
            return new(
                "NCHS life table",
                "NCHS, United States Life Tables",
                who with { Sex = who.Sex ?? Sex.Both, Location = who.Location ?? Place.Nation });
        }

        if (Hmd().Match(text) is { Success: true } hmd)
        {
            var country = hmd.Groups["where"].Value;
            var who = Label.None with { Sex = Label.SexOf(hmd.Groups["sex"].Value), Location = Places.Parse(country) };
            return new(
                "Human Mortality Database life table",
                "Human Mortality Database",
                who with { Rest = who.Location is null ? country : "" },
                null,
                isCohort);
        }

        var prose = Label.ParseProse(text.Replace('\n', ' ')) with { Rest = "", Age = null };
        if (Trustees().Match(text) is not { Success: true } report)
        {
            return new("life table", "Life table", prose, null, isCohort);
        }

        // A report's own year is not the table's, and its history ends three years earlier.
        var reportYear = Years.Within(report.Value)!.Value.First;
        var isHistory = !isCohort && text.Contains("historical", StringComparison.OrdinalIgnoreCase);
        var isProjection = !isCohort && text.Contains("alternative", StringComparison.OrdinalIgnoreCase);
        return new(
            "Social Security life table",
            $"Social Security Administration, life tables of the {reportYear} Trustees Report",
            prose with { Year = Years.Within(Trustees().Replace(text, " ")), Location = Place.Nation },
            isHistory ? null : isProjection ? Period.Earliest : reportYear - 2,
            isCohort);
    }

    [GeneratedRegex(@"life\s+table\s+for\s+(?<who>[^:\n]+):(?<where>[^\n]*?[0-9]{4}(?:\s*[-–—]\s*[0-9]{2,4})?)", RegexOptions.IgnoreCase)]
    private static partial Regex Nchs();

    [GeneratedRegex(
        @"^(?<where>.+?),?\s+life\s+tables\s+\((?:period|cohort)[^)]*\),?\s*(?<sex>[a-z]+)", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex Hmd();

    [GeneratedRegex(@"(?<![0-9])(?:19|20)[0-9]{2}\s+trustees\s+report", RegexOptions.IgnoreCase)]
    private static partial Regex Trustees();
}
