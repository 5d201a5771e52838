using ServerlessSim.Models.Results;

namespace ServerlessSim.Models.LungCancer.Reporting;

/// <summary>Puts a run into words, charts and tables.</summary>
internal static class LungOutcome
{
    public static Outcome Of(Analysis analysis, Ensemble ensemble)
    {
        var (central, bands, swings) = (Burden.Central(analysis), new Bands(analysis, ensemble), Swing.All(analysis));
        var (charts, closing) = (new LungCharts(analysis, central, bands), new ClosingYear(analysis, ensemble.Central, swings));
        var drivers = ensemble.Draws > 0 ? new Drivers(analysis, ensemble.Central, swings) : null;
        return new Outcome
        {
            Findings = [.. LungFindings.Of(analysis, ensemble, closing).Append(drivers?.Finding).OfType<string>()],
            Uncertainty = ensemble.Draws == 0
                ? "There are no limits, because the scenario has no draws. Set \"draws\" to 1000 to get them."
                : $"The 95% limits come from {ensemble.Draws:N0} draws of the relative risks, survey error, death rates, the forecast of "
                    + "smoking and the policy's effect. They leave out error in the method itself and in the population, and any change in "
                    + "lung-cancer care or in the gap between the groups that smoking does not explain.",
            Series = () => SeriesRow.ToTable(LungSeries.Rows(analysis, central, bands)),
            Charts =
                [.. charts.Main(), .. closing.IsSearched ? [closing.Chart()] : Array.Empty<Chart>(), .. drivers?.Charts ?? [], .. charts.Smoking()],
            Tables = [.. new[] { closing.IsSearched ? closing.Table : null, drivers?.Table }.OfType<Table>()],
            Notes = [.. OutcomeNotes.Of(analysis, ensemble.Central, central, closing)],
        };
    }
}
