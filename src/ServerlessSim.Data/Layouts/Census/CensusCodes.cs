namespace ServerlessSim.Data.Layouts.Census;

/// <summary>The codes that the Census Bureau's estimates and projections share.</summary>
internal static class CensusCodes
{
    public const string Estimates = "Census Bureau, population estimates";
    public const int AllAges = 999;
    public const int Asian = 4;
    public const int PacificIslander = 5;
    public const int TwoOrMoreRaces = 6;

    public static Sex SexOf(Table table, int column) => column == Header.Absent ? Sex.Both : table.Code(column) switch
    {
        0 => Sex.Both,
        1 => Sex.Male,
        2 => Sex.Female,
        _ => throw Unknown(table, column),
    };

    /// <summary>
    /// Races 1 to 5 are "alone"; 7 to 11, "alone or in combination", overlap them. Origin 1 is not Hispanic, and 0 is a
    /// total.
    /// </summary>
    public static Group? GroupOf(int origin, int race) => (origin, race) switch
    {
        (0, 0) => Group.All,
        (0, 2) => Group.Black,
        (2, 0) => Group.Hispanic,
        (1, 1) => Group.NhWhite,
        (1, 2) => Group.NhBlack,
        (1, 3) => Group.NhAian,
        (1, Asian or PacificIslander) => Group.NhApi,
        _ => null,
    };

    /// <param name="oldest">The age that stands for itself and all above it.</param>
    public static Band AgeOf(Table table, int column, int oldest) => column == Header.Absent ? Band.All : table.Code(column) switch
    {
        AllAges => Band.All,
        var age when age == oldest => Band.From(age),
        >= 0 and var age when age < oldest => Band.Of(age),
        _ => throw Unknown(table, column),
    };

    public static double People(Table table, int column) =>
        table.Number(column, Quantity.Count) ?? throw table.Fault("A count is missing.", "Download the file again.");

    public static BadInputException Unknown(Table table, int column) =>
        table.Fault(
            $"\"{Words.Excerpt(table[column])}\" is not one of the Census Bureau's codes for "
            + $"{Words.Excerpt(table.Header.Names[column])}.",
            "Drop the file as it was downloaded.");
}
