using ServerlessSim.Models.Demography;
using ServerlessSim.Models.LungCancer.Annex;
using ServerlessSim.Models.Provenance;
using ServerlessSim.Models.Results;
using ServerlessSim.Models.Smoking;

namespace ServerlessSim.Models.LungCancer.Reporting;

/// <summary>The warnings that depend on a run's numbers.</summary>
internal static class OutcomeNotes
{
    /// <summary>Half a point of adults: a smaller rise in ever smokers is within the rounding of the published forecast.</summary>
    private const double NotableRise = 0.005;

    public static IEnumerable<Note> Of(Analysis analysis, Trajectory path, Burden central, ClosingYear closing) =>
    [
        .. OnClosing(analysis, path, closing),
        .. OnSmokingModel(analysis, central),
        .. OnBanEffect(analysis, central),
        .. OnScalar(analysis, central),
    ];

    private static IEnumerable<Note> OnClosing(Analysis analysis, Trajectory path, ClosingYear closing)
    {
        if (closing.IsSearched && closing.Sensitivity() is { } sensitivity)
        {
            yield return new Note(NoteKind.Warning, sensitivity, LungHeadlines.GapCloses(World.StatusQuo).Key);
        }

        foreach (var world in Worlds.Each)
        {
            var reopened = analysis.Years.Each().Where(year => year > path.GapCloses(world) && path.Ratio(world, year) > 1).ToList();
            if (reopened.Count > 0)
            {
                var words = world == World.StatusQuo ? "In the status quo" : $"With {LungFindings.Change(analysis)}";
                yield return new Note(
                    NoteKind.Warning, $"{words}, the gap is open again in {YearList.Of(reopened)}.", LungHeadlines.GapCloses(world).Key);
            }
        }
    }

    private static IEnumerable<Note> OnSmokingModel(Analysis analysis, Burden central)
    {
        if (analysis is { Forecast: Forecast.Modelled, Years.Last: var last } && last - analysis.Smoking.Start >= Track.Horizon / 2)
        {
            var smoking = Rounding.Of(100 * central.Prevalence.Current[World.StatusQuo, Subgroup.All, last], "%");
            yield return new Note(
                NoteKind.Warning,
                $"The smoking model holds today's rates of starting and quitting, which leave {smoking} of adults smoking in {last} in the "
                + "status quo. Levy and colleagues (2021) expect 5.1% in 2060, and with more smokers more deaths would be averted.",
                ChartIds.Current);
        }

        if (analysis.Model?.Central.YearsWithoutOtherSmokers().ToList() is [_, ..] emptied)
        {
            yield return new Note(
                NoteKind.Warning,
                $"In {YearList.Of(emptied)} the smoking model has, at some ages, as many Black smokers as smokers in all, or more. Other adults "
                + "are given none there, so their rate and the ratio are unreliable. Check the two groups' surveys and quit rates.",
                ChartIds.Ratio);
        }
    }

    private static IEnumerable<Note> OnBanEffect(Analysis analysis, Burden central)
    {
        double Ever(World world, Subgroup group, int year) =>
            central.Prevalence.Current[world, group, year] + central.Prevalence.Former[world, group, year];
        var inflated = analysis.Years.Each()
            .Where(year => Subgroups.Compared.Any(group => Ever(World.Policy, group, year) > Ever(World.StatusQuo, group, year) + NotableRise))
            .ToList();
        if (analysis.Forecast == Forecast.Rebased && inflated.Count > 0)
        {
            yield return new Note(
                NoteKind.Warning,
                $"In {YearList.Of(inflated)} the published ban effect adds more former smokers than it takes from current ones, "
                + "because it was made for a time when more people smoked. "
                + "Deaths averted are too few, and may be negative. Use the \"modelled\" forecast.",
                LungHeadlines.Averted(Subgroup.NhBlack).Key);
        }
    }

    private static IEnumerable<Note> OnScalar(Analysis analysis, Burden central)
    {
        var tooMany = analysis.Years.Each()
            .Where(year => central.Scalar(year) is > 1 and var scalar
                && Subgroups.Each.Any(group => scalar * central.AttributableFraction(World.StatusQuo, group, year) > 1))
            .ToList();
        if (tooMany.Count > 0)
        {
            yield return new Note(
                NoteKind.Warning,
                $"In {YearList.Of(tooMany)} the scalar times the attributable fraction exceeds 1: "
                + "more deaths are put down to smoking than there are. "
                + "Check that the target and the death rates come from like sources.",
                LungHeadlines.Scalar.Key);
        }
    }
}
