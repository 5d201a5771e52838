using System.Globalization;
using ServerlessSim.Models.Uncertainty;

namespace ServerlessSim.Models.Results;

/// <summary>Numbers for people: no more digits than the uncertainty supports.</summary>
internal static class Rounding
{
    /// <summary>To three significant digits: <c>10.1 million</c>, <c>378,000</c>, <c>13.7</c>.</summary>
    public static string Of(double value) => Format(value, Step(value, digits: 3));

    /// <summary>With its unit and limits: <c>410,000 deaths (95% limits 160,000 to 680,000)</c>.</summary>
    public static string Of(double value, string unit, Limits? limits = null)
    {
        var step = Step(value, digits: 3);

        // Rates and percents keep their decimal, or two that differ little could seem equal or in the wrong order.
        if (limits is var (lower, upper) && upper > lower && unit is not ("%" or "per 100,000"))
        {
            // Two digits of the interval's width, but never fewer than two of the value.
            step = Math.Min(Math.Max(step, Step(upper - lower, digits: 2)), value == 0 ? double.MaxValue : Step(value, digits: 2));
        }

        string Number(double number) => unit switch
        {
            Headline.Year => number.ToString("F0", CultureInfo.InvariantCulture),
            Headline.Dollars => (number < 0 ? "-$" : "$") + Format(Math.Abs(number), Math.Max(step, Step(number, digits: 3))),
            _ => Format(number, Math.Max(step, Step(number, digits: 3))) + (unit is "%" ? "%" : ""),
        };

        // Limits that round to one number would read as certainty, when they only mean that the draws do not reach this figure.
        return Number(value)
            + (unit is "" or "%" or Headline.Year or Headline.Dollars ? "" : " " + unit)
            + (limits is { } known && Number(known.Lower) != Number(known.Upper) ? $" (95% limits {Number(known.Lower)} to {Number(known.Upper)})" : "");
    }

    /// <summary>A summary's figure with its unit, and its limits or standard error.</summary>
    public static string Of(Headline headline, IReadOnlyDictionary<string, double?> summary)
    {
        if (summary.GetValueOrDefault(headline.Key) is not { } value)
        {
            return headline.Unit == Headline.Year ? "not within these years" : "not defined";
        }

        var (lower, upper) =
            (summary.GetValueOrDefault(headline.Key + Summary.LowerSuffix), summary.GetValueOrDefault(headline.Key + Summary.UpperSuffix));
        return Of(value, headline.Unit, lower is null || upper is null ? null : new Limits(lower.Value, upper.Value))
            + (lower is not null && upper is null ? $" (95% limits {Of(lower.Value, headline.Unit)} to beyond these years)" : "")
            + (summary.GetValueOrDefault(headline.Key + Summary.ErrorSuffix) is { } error ? $" (standard error {Format(error, Step(error, digits: 2))})" : "");
    }

    private static double Step(double value, int digits) =>
        value == 0 ? 1e-9 : Math.Max(1e-9, Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(value))) - digits + 1));

    private static string Format(double value, double step)
    {
        var rounded = (Math.Round(value / step, MidpointRounding.AwayFromZero) * step) + 0.0;
        var (scale, word) = Math.Abs(rounded) >= 1e9 ? (1e9, " billion") : Math.Abs(rounded) >= 1e6 ? (1e6, " million") : (1, "");
        var decimals = rounded == 0 ? 0 : Math.Clamp(-(int)Math.Round(Math.Log10(step / scale)), 0, 9);
        return (rounded / scale).ToString($"N{decimals}", CultureInfo.InvariantCulture) + word;
    }
}
