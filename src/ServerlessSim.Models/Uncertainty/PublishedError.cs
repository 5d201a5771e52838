using ServerlessSim.Models.Figures;

namespace ServerlessSim.Models.Uncertainty;

/// <summary>The error that a figure's publisher states.</summary>
internal static class PublishedError
{
    /// <summary>The relative standard error that a figure's 95% limits imply; null if it has none.</summary>
    public static double? Relative(Figure figure) => (figure.Lower, figure.Upper) switch
    {
        ( > 0 and var lower, { } upper) => Math.Log(upper / lower) / (2 * Uncertain.Z95),
        ({ } lower, { } upper) => figure.Value > 0 ? Math.Min((upper - lower) / figure.Value / (2 * Uncertain.Z95), 1) : 0,
        _ => null,
    };
}
