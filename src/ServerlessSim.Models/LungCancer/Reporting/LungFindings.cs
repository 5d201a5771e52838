using ServerlessSim.Models.Results;
using ServerlessSim.Models.Smoking;

namespace ServerlessSim.Models.LungCancer.Reporting;

/// <summary>A run in plain sentences. Deaths averted and the ratio lead, because the closing year is unsteady.</summary>
internal static class LungFindings
{
    private const int ReopensOftenPct = 5;

    public static IEnumerable<string?> Of(Analysis analysis, Ensemble ensemble, ClosingYear closing)
    {
        var (last, change) = (analysis.Years.Last, Change(analysis));
        string Say(Func<Trajectory, double> quantity, string unit) =>
            ensemble.Of(quantity) is ({ } value, var limits) ? Rounding.Of(value, unit, limits) : "an undefined number of";

        var differs = analysis.Years.Each().Any(year => ensemble.Central.Averted(Subgroup.All, year) != 0);
        yield return differs
            ? $"With {change}, Black adults are spared {Say(path => path.Averted(Subgroup.NhBlack, last), "lung-cancer deaths")} by {last}, "
                + $"and all adults {Say(path => path.Averted(Subgroup.All, last), "")}."
            : $"With {change}, no lung-cancer deaths are averted by {last}.";
        yield return $"In {last}, Black adults' rate of lung-cancer deaths due to smoking is "
            + $"{Say(path => path.Ratio(World.StatusQuo, last), "times other adults'")} in the status quo"
            + (differs ? $", and {Say(path => path.Ratio(World.Policy, last), "times")} with {change}." : ".");
        if (closing.IsSearched)
        {
            yield return $"In the status quo, {closing.Verdict(World.StatusQuo)}.{Chance(ensemble, World.StatusQuo, last)}";
            yield return differs ? $"With {change}, {closing.Verdict(World.Policy)}.{Chance(ensemble, World.Policy, last)}" : null;
        }
    }

    /// <summary>A gap can close and open again, so where that is common both chances are given.</summary>
    private static string Chance(Ensemble ensemble, World world, int last)
    {
        if (ensemble.Draws == 0)
        {
            return "";
        }

        var (ever, then) = (ensemble.ChanceClosedPct(world, last), ensemble.ChancePct(path => path.Ratio(world, last) <= 1));
        var words = ever is > 99 and < 100 ? "over 99" : ever is > 0 and < 1 ? "under 1" : $"{ever:F0}";
        return $" It has closed by {last} in {words}% of the draws"
            + (ever - then >= ReopensOftenPct ? $", but is closed in that year itself in only {then:F0}%." : ".");
    }

    /// <summary>What the policy world has that the status quo lacks, as a noun phrase.</summary>
    public static string Change(Analysis analysis) => string.Join(" and ", new[]
    {
        analysis.BanYear is { } year ? $"a menthol ban in {year}" : null,
        analysis.Model?.Policies,
    }.OfType<string>());
}
