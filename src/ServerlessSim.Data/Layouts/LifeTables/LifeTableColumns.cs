namespace ServerlessSim.Data.Layouts.LifeTables;

/// <summary>Where a life table keeps its ages and its probabilities of dying.</summary>
/// <param name="Age">Absent where each age has a column of its own, as in Social Security's death probabilities.</param>
/// <param name="Probabilities">Each with the sex or age that its heading gives.</param>
internal sealed record LifeTableColumns(int Age, IReadOnlyList<(int Column, Label Who)> Probabilities)
{
    public static LifeTableColumns? Find(Header header)
    {
        var age = header.Find("age", "ageyears", "x", "agex", "exactage", "ageinterval", "agegroup");
        (int, Label)[] probabilities =
            [.. header.Named.Where(column => IsProbability(header.Keys[column])).Select(column => (column, WhoIn(header, column)))];
        if (probabilities.Length > 0)
        {
            // A heading that is merged downwards leaves this row's cell blank.
            age = age == Header.Absent ? Array.IndexOf(header.Keys, "") : age;
            return age == Header.Absent ? null : new(age, probabilities);
        }

        var byAge = header.Named.Select(column => (Column: column, Who: Label.None with { Age = Ages.Parse(header.Names[column]) }));
        return header.HasAny("year") && header.HasAny("0") && header.HasAny("1") && header.Titles.Any(IsAboutDeath)
            ? new(Header.Absent, [.. byAge.Where(heading => heading.Who.Age is not null)])
            : null;
    }

    private static bool IsAboutDeath(string title) =>
        Words.Key(title) is var key && key.Contains("probabilit") && (key.Contains("death") || key.Contains("mortality") || key.Contains("dying"));

    private static bool IsProbability(string key) =>
        key is "qx" or "nqx" or "1qx" or "maleqx" or "femaleqx" or "qxmale" or "qxfemale"
        || key.StartsWith("probabilityofdying", StringComparison.Ordinal) || key.StartsWith("probabilityofdeath", StringComparison.Ordinal)
        || (key.Contains("deathprobability") && key.Length < 30);

    private static Label WhoIn(Header header, int column) =>
        Label.None with
        {
            Sex = Label.ParseProse(header.Names[column]).Sex ?? (Label.Parse(header.Above(column)) is { Rest: "" } above ? above.Sex : null),
        };
}
