namespace ServerlessSim.Reports.Html;

/// <summary>The size of a line chart, in pixels, and the room for the names at its right, in letters.</summary>
internal sealed record ChartFrame(double Width, double Height, int LabelLetters)
{
    public static ChartFrame Report { get; } = new(680, 250, 22);

    public static ChartFrame Brief { get; } = new(450, 200, 22);

    public static ChartFrame Phone { get; } = new(350, 260, 13);

    public double Left => Width < 500 ? 50 : 58;

    public double Right => Width - 28 - (6 * LabelLetters);

    public double Bottom => Height - 28;
}
