using ServerlessSim.Models.Uncertainty;

namespace ServerlessSim.Models.LungCancer.Inputs;

/// <summary>
/// The error in the figures themselves. Each kind of figure has one standard normal draw, z, and a figure whose relative standard
/// error is s is multiplied by exp(z s), which keeps it positive and keeps its median.
/// </summary>
/// <param name="scale">Multiplies every z; with 0 the figures are exact.</param>
internal sealed class FigureErrors(double scale)
{
    public Uncertain CurrentRisk { get; } = Shift("risk-current", "Current smokers' risk of lung cancer", scale);

    public Uncertain FormerRisk { get; } = Shift("risk-former", "Former smokers' risk of lung cancer", scale);

    public Uncertain BlackDeathRate { get; } = Shift("rate-nh-black", "Death rate of Black adults", scale);

    public Uncertain OtherDeathRate { get; } = Shift("rate-other", "Death rate of other adults", scale);

    public Uncertain Target { get; } = Shift("target", "Attributable deaths that set the scalar", scale);

    /// <summary>Whether an input is a figure's z, whose own value means nothing to a reader.</summary>
    public static bool IsShift(Uncertain input) => double.IsInfinity(input.Max);

    public Uncertain Shift(string name, string label) => Shift(name, label, scale);

    private static Uncertain Shift(string name, string label, double scale) =>
        new(name, label, 0, -Uncertain.Z95 * scale, Uncertain.Z95 * scale, double.NegativeInfinity, double.PositiveInfinity);
}
