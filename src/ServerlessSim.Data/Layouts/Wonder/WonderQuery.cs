using System.Text.RegularExpressions;

namespace ServerlessSim.Data.Layouts.Wonder;

/// <summary>
/// The query behind an export, from its footer. It is the only record of restrictions that are not also columns.
/// </summary>
internal sealed partial class WonderQuery
{
    private readonly List<(string Name, string Value)> parameters = [];

    /// <exception cref="BadInputException">The footer is missing or cut short.</exception>
    public WonderQuery(Table table)
    {
        var lines = table.Notes.SkipWhile(line => !line.StartsWith("Dataset:", StringComparison.OrdinalIgnoreCase))
            .ToList();
        var query = lines.TakeWhile(line => line != table.FooterMark).ToList();
        if (query.Count == lines.Count
            && !query.Exists(line => line.StartsWith("Show ", StringComparison.OrdinalIgnoreCase)))
        {
            throw table.Refusal(
                "This CDC WONDER export lacks its footer, which alone says what the query covers: it is "
                + "truncated, or the notes were deleted.",
                "Export it again, and keep the notes at the end.");
        }

        foreach (var line in query)
        {
            // WONDER wraps long lists over several lines.
            if (Parameter().Match(line) is { Success: true } match)
            {
                parameters.Add((match.Groups["name"].Value, match.Groups["value"].Value.Trim()));
            }
            else if (parameters.Count > 0)
            {
                parameters[^1] = (parameters[^1].Name, $"{parameters[^1].Value} {line}");
            }
        }

        Dataset = Setting("dataset") ?? "";
        Restrictions = [.. parameters.Where(parameter => !IsSetting(Words.Key(parameter.Name)) && !IsEverything(parameter.Value))];
    }

    public string Dataset { get; }

    public IReadOnlyList<(string Name, string Value)> Restrictions { get; }

    /// <summary>Whether a row that is absent may have been suppressed, and need not be zero.</summary>
    public bool HidesSuppressed =>
        !string.Equals(Setting("showsuppressed"), "True", StringComparison.OrdinalIgnoreCase);

    public bool UsesStandardOf2000 =>
        Setting("standardpopulation")?.StartsWith("2000", StringComparison.Ordinal) ?? true;

    public double RatesPer =>
        Setting("calculateratesper") is { } text && NumberText.Read(Words.Key(text)).WithPoint is > 0 and var people
            ? people
            : 100_000;

    /// <summary>The dataset and the restrictions, to be kept with every figure.</summary>
    public string Source =>
        Words.Excerpt(
            string.Join(
                ". ",
                [$"CDC WONDER, {Dataset}", .. Restrictions.Select(pair => $"{pair.Name}: {Words.Excerpt(pair.Value, 120)}")]),
            600);

    /// <summary>The dimension that a column or a parameter of this name stands for.</summary>
    public static Dimension DimensionOf(string name) => Words.Key(name) switch
    {
        var key when key.StartsWith("mcd", StringComparison.Ordinal) || key.Contains("multiplecause")
            || key.Contains("father") => Dimension.Other,
        var key when key.Contains("icd") || key.Contains("cause") || key.Contains("cancersite") => Dimension.Cause,
        "state" or "states" or "residencestate" or "residencestates" or "stateofresidence" or "statesandpuertorico" => Dimension.Place,
        var key when key.Contains("race") => Dimension.Race,
        var key when key.Contains("hispanicorigin") || key == "ethnicity" => Dimension.Origin,
        "sex" or "gender" or "sexofinfant" => Dimension.Sex,
        "age" or "agegroup" or "agegroups" or "singleyearages" or "fiveyearagegroups" or "tenyearagegroups" => Dimension.Age,
        "year" or "years" or "yearmonth" or "yearlyjuly1stestimates" => Dimension.Year,
        _ => Dimension.Other,
    };

    public bool IsOf(string word) => Dataset.Contains(word, StringComparison.OrdinalIgnoreCase);

    /// <summary>The values to which the query restricts a dimension; none if it takes them all.</summary>
    public string[] Chosen(Dimension dimension)
    {
        string[] chosen =
        [
            .. Restrictions.Where(pair => DimensionOf(pair.Name) == dimension)
                .SelectMany(
                    pair => pair.Value.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)),
        ];
        return dimension == Dimension.Year ? WonderYears.WithWholeYears(chosen) : chosen;
    }

    private static bool IsSetting(string key) =>
        key is "dataset" or "queryparameters" or "title" or "groupby" or "calculateratesper" or "rateoptions" or "standardpopulation" or "populationoption"
            or "querydate" or "help" or "datatable" or "precision"
        || key.StartsWith("show", StringComparison.Ordinal);

    private static bool IsEverything(string value) =>
        Words.Key(value) is "" or "all" or "theunitedstates" or "unitedstates"
            or "allages" or "allyears" or "allraces" or "allgenders" or "allsexes" or "allorigins";

    [GeneratedRegex(@"^(?<name>[A-Za-z0-9][^:;]{0,70}):(?!//)(?<value>.*)$")]
    private static partial Regex Parameter();

    private string? Setting(string key) => parameters.Find(parameter => Words.Key(parameter.Name) == key).Value;
}
