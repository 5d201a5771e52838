namespace ServerlessSim.Data.Layouts.Cisnet;

/// <summary>The columns that CISNET's tables share: <c>RACE</c> (0 is everybody), <c>SEX</c> (0 is male) and <c>AGE</c>.</summary>
internal sealed class CisnetPeople(Table table)
{
    private readonly int race = table.Find("race");
    private readonly int sex = table.Find("sex");
    private readonly int age = table.Find("age");

    /// <summary>The current row's people, as a figure that lacks its year and value; null if the row is skipped.</summary>
    public Figure? Read(string measure)
    {
        if (table.Code(race) > 0)
        {
            table.Skip("rows for single races, whose codes the file does not explain", table[race]);
            return null;
        }

        return new Figure(measure, 0)
        {
            Sex = table.Code(sex) switch
            {
                0 => Sex.Male,
                1 => Sex.Female,
                _ => throw table.Fault(
                    $"The sex \"{Words.Excerpt(table[sex])}\" is not one of CISNET's codes.", "Write 0 for male and 1 for female."),
            },
            Age = table.Code(age) is >= 0 and < Band.Oldest and var years
                ? Band.Of(years)
                : throw table.Fault($"\"{Words.Excerpt(table[age])}\" is not an age.", "Write whole years."),
            Source = "CISNET, Smoking History Generator inputs",
            Row = table.Row,
        };
    }

    /// <summary>The calendar year under which a cohort's figure is stored.</summary>
    public Period YearOf(int born, Band at) =>
        born >= Period.Earliest && born <= Period.Latest - at.First
            ? Period.Of(born + at.First)
            : throw table.Fault($"The year of birth is missing, or leads outside {Period.Earliest}-{Period.Latest}.", "Download the file again.");
}
