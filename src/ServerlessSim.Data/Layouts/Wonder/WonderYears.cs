namespace ServerlessSim.Data.Layouts.Wonder;

/// <summary>Reads the years and months that a query chose.</summary>
internal static class WonderYears
{
    public const string Provisional = "(provisional)";

    /// <summary>Null unless <paramref name="text"/> names whole years.</summary>
    public static Period? Parse(string text) =>
        Years.Parse(text.Replace(Provisional, "", StringComparison.OrdinalIgnoreCase).Trim());

    /// <summary>The same choices, with the year in place of all twelve of its months.</summary>
    public static string[] WithWholeYears(string[] chosen) =>
    [
        .. chosen.Distinct()
            .GroupBy(text => text.Split(',', 2, StringSplitOptions.TrimEntries) is [_, var year] ? year : text)
            .SelectMany(months => months.Count() == 12 ? [months.Key] : months.AsEnumerable()),
    ];
}
