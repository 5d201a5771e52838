using MathNet.Numerics.Statistics;

namespace ServerlessSim.Models.Uncertainty;

/// <summary>The 2.5th and 97.5th percentiles of draws.</summary>
internal readonly record struct Limits(double Lower, double Upper)
{
    public Limits Times(double factor) => new(Lower * factor, Upper * factor);

    /// <summary>Reorders <paramref name="draws"/>. The percentiles are R's default ones (type 7).</summary>
    public static Limits Of(double[] draws) => new(
        ArrayStatistics.QuantileCustomInplace(draws, 0.025, QuantileDefinition.R7),
        ArrayStatistics.QuantileCustomInplace(draws, 0.975, QuantileDefinition.R7));
}
