using System.Globalization;
using ServerlessSim.Models.Results;

namespace ServerlessSim.Reports.Html;

/// <summary>A linear axis with round ticks.</summary>
internal sealed class Scale
{
    private readonly double min;
    private readonly double max;
    private readonly double step;
    private readonly (double Start, double End) pixels;

    /// <summary>With <paramref name="widen"/>, the axis ends on ticks; without, on the data.</summary>
    public Scale(IReadOnlyCollection<double> values, (double Start, double End) pixels, bool widen)
    {
        (min, max, this.pixels) = (values.Min(), values.Max(), pixels);
        if (max - min < 1e-9 * Math.Max(1, Math.Abs(max)))
        {
            (min, max) = (min - (min == 0 ? 0 : 1), max + 1);
        }

        var rough = (max - min) / Math.Clamp(Math.Abs(pixels.End - pixels.Start) / (widen ? 24 : 42), 3, 6);
        var power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        step = power * (rough / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
        if (widen)
        {
            (min, max) = (Math.Floor(min / step) * step, Math.Ceiling(max / step) * step);
        }
        else if (values.All(value => value == Math.Floor(value)))
        {
            step = Math.Max(step, 1);
        }
    }

    public IEnumerable<double> Ticks
    {
        get
        {
            for (var tick = Math.Ceiling((min / step) - 1e-9); tick * step <= max + (step * 1e-9); tick++)
            {
                yield return (tick * step) + 0.0;
            }
        }
    }

    public double this[double value] => pixels.Start + ((value - min) / (max - min) * (pixels.End - pixels.Start));

    public static string Label(double tick, string unit) =>
        unit == Headline.Year ? tick.ToString("0.#", CultureInfo.InvariantCulture)
        : Math.Abs(tick) >= 1e9 ? (tick / 1e9).ToString("#,0.###", CultureInfo.InvariantCulture) + "bn"
        : Math.Abs(tick) >= 1e6 ? (tick / 1e6).ToString("#,0.###", CultureInfo.InvariantCulture) + "m"
        : tick.ToString("#,0.######", CultureInfo.InvariantCulture);
}
