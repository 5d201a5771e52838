using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Results;
using ServerlessSim.Reports.Briefs;

namespace ServerlessSim.Reports;

/// <summary><c>brief.html</c>: any result on one printed page, Letter or A4, with no script and nothing to fetch.</summary>
internal static class Brief
{
    /// <param name="result">Of any model, and of this release or an earlier one.</param>
    /// <param name="date">The day on which it was run.</param>
    /// <param name="figures">
    /// All the figures that were in force for it, on which a state's neighbours are run. Without them the brief has no neighbours.
    /// </param>
    public static string Render(Result result, DateOnly date, FigureSet? figures = null) =>
        BriefPage.Render(result, date, figures is null ? [] : OtherPlaces.NeighboursOf(result, figures));

    /// <summary>
    /// For a sweep over places alone, <c>index.html</c> and a brief for each place, such as <c>ky.html</c>, which link to each other.
    /// For any other result, nothing.
    /// </summary>
    /// <remarks>A sweep keeps only summaries, so each place is run again for its chart and its caveats.</remarks>
    public static IReadOnlyList<(string Name, string Html)> Folder(Result sweep, DateOnly date, FigureSet figures)
    {
        var results = OtherPlaces.RowsOf(sweep, figures);
        if (results.Count == 0)
        {
            return [];
        }

        var byPlace = results.ToDictionary(result => Titles.PlaceOf(result).Code);
        IReadOnlyList<Result> Around(Result result) =>
            Neighbours.Of(Titles.PlaceOf(result)) is var codes && codes.All(byPlace.ContainsKey)
                ? [.. codes.Select(code => byPlace[code])]
                : OtherPlaces.NeighboursOf(result, figures);

        return
        [
            (BriefIndex.FileName, BriefIndex.Render(sweep, date, results)),
            .. results.Select(result => (BriefIndex.FileOf(result), BriefPage.Render(result, date, Around(result), isInFolder: true))),
        ];
    }
}
