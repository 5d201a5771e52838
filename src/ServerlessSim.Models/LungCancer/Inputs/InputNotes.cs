using ServerlessSim.Models.Provenance;
using ServerlessSim.Models.Smoking;

namespace ServerlessSim.Models.LungCancer.Inputs;

/// <summary>What a reader must know of any run with these inputs, whatever its numbers.</summary>
internal static class InputNotes
{
    public static void Add(Analysis analysis, Evidence evidence)
    {
        var (lastRates, start, averted) = (analysis.Mortality.LastRateYear, analysis.Smoking.Start, LungHeadlines.Averted(Subgroup.NhBlack).Key);
        if (analysis.Years.Last > lastRates)
        {
            evidence.Assume(
                $"{lastRates} is the last year with death rates for both groups. After it, "
                + (analysis.Forecast == Forecast.Modelled
                    ? "never smokers' rate is held"
                    : "rates hold the total death rate, as the annex does, and counts hold never smokers' rate")
                + ". Better screening and treatment would lower both rates and deaths averted.",
                ChartIds.Rates);
        }

        evidence.Assume("Relative risks are the same in both groups, at every age and in every year.");
        if (analysis.Forecast != Forecast.Modelled)
        {
            evidence.Assume(
                "A smoker who quits takes on the average former smoker's risk at once, so deaths are averted sooner than they would be.", averted);
        }
        else if (analysis.Model?.Policies is not null)
        {
            evidence.Assume(
                "A policy changes starting and quitting by the same proportion in both groups, and by the mean of its effects on men and women.",
                averted);
        }

        if (analysis.Forecast == Forecast.AsPublished)
        {
            evidence.Warn(
                $"This forecast has the ban start in {start}, and ignores surveys from that year on. For a ban that is still to come, "
                + "use \"rebased\" or \"modelled\".",
                averted);
        }
        else if (analysis.BanYear <= start)
        {
            evidence.Warn($"The surveys run to {start}, so a ban in {analysis.BanYear} shows what might have been.", averted);
        }
    }
}
