namespace ServerlessSim.Models.Figures;

/// <summary>What a figure is about. A layer holds at most one figure for a cell.</summary>
internal readonly record struct Cell(string Measure, string Location, Group Group, Sex Sex, Band Age, Band YearsQuit, Period Year)
{
    /// <summary>Set only where publishers' series stand side by side.</summary>
    public Publisher Publisher { get; init; }

    /// <summary>The one order in which figures are hashed and summed, whatever the order of a file's rows.</summary>
    public static int Compare(Figure left, Figure right)
    {
        var order = string.CompareOrdinal(left.Measure, right.Measure);
        order = order != 0 ? order : Publishers.SeriesOf(left) - Publishers.SeriesOf(right);
        order = order != 0 ? order : string.CompareOrdinal(left.Location, right.Location);
        order = order != 0 ? order : SortKey(left).CompareTo(SortKey(right));
        return order != 0 ? order : ((left.YearsQuit.First << 8) | left.YearsQuit.Last) - ((right.YearsQuit.First << 8) | right.YearsQuit.Last);
    }

    public override string ToString() =>
        $"{Measure} for {Location}, group {Group.Code()}, sex {Sex.Code()}, age {Age}"
        + (YearsQuit == Band.All ? "" : $", years quit {YearsQuit}")
        + (Year.IsTimeless ? "" : $", {Year}");

    private static long SortKey(Figure figure) =>
        ((long)figure.Group << 52) | ((long)figure.Sex << 48) | ((long)figure.Year.First << 32) | ((long)figure.Year.Last << 16)
        | ((long)figure.Age.First << 8) | (long)figure.Age.Last;
}
