using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies.Calibration;
using ServerlessSim.Models.Policies.Engines;
using ServerlessSim.Models.Provenance;
using ServerlessSim.Models.Results;
using static System.FormattableString;

namespace ServerlessSim.Models.Policies.Reporting;

/// <summary>Shows the national fit beside the surveys, and says where it is poor.</summary>
internal sealed class FitReport(Fit fit)
{
    /// <summary>A miss, in points, that a reader should be told of.</summary>
    private const double NotableMiss = 2;

    /// <summary>Misses of the adult total matter from this year on; earlier surveys were few and far apart.</summary>
    private const int RecentFrom = 1990;

    public string Finding => Invariant(
        $"The national baseline is fitted to {fit.Points.Count} survey figures of {Years}, and typically misses one by {fit.RmsePoints:F1} points (RMSE).");

    private Period Years => new(fit.Surveys.FirstYear, fit.Surveys.LastYear);

    public IEnumerable<Note> Warnings()
    {
        var worst = fit.Totals.Where(point => point.Survey.Year.Last >= RecentFrom).MaxBy(point => Math.Abs(point.Miss));
        if (worst is { Miss: > NotableMiss or < -NotableMiss, Survey: var survey })
        {
            yield return Warning(Invariant(
                $"The fit gives {worst.Model:F1}% for adult smoking in {survey.Year}, where the survey ({survey.File}) has {survey.Value:F1}%."));
        }

        if (fit.RmsePoints > NotableMiss)
        {
            yield return Warning(Invariant($"The fit to the surveys is poor: its RMSE is {fit.RmsePoints:F1} points."));
        }
    }

    public IEnumerable<Chart> Charts() => Outcomes.AgeGroups.Select(Chart);

    public Table Table() => new(
        "fit",
        "The national fit beside each survey figure",
        ["measure", "sex", "age", "year", "survey_pct", "model_pct"],
        [.. fit.Points.Select(point => (Datum[])
        [
            point.Survey.Measure, point.Survey.Sex.Code(), point.Survey.Age.ToString(), (double)point.Survey.Year.Last,
            Math.Round(point.Survey.Value, 4), Math.Round(point.Model, 4),
        ])]);

    public IEnumerable<SeriesRow> Rows() => fit.Points.SelectMany(point =>
    {
        var observed =
            new SeriesRow(point.Survey.Measure, SeriesRow.Observed, point.Survey.Year.Last, point.Survey.Value)
            {
                Sex = point.Survey.Sex,
                Age = point.Survey.Age,
            };
        return (SeriesRow[])[observed, observed with { World = "fitted", Value = point.Model }];
    });

    private static Note Warning(string text) =>
        new(NoteKind.Warning, $"{text} Check the survey figures before quoting this result.", PolicyHeadlines.FitRmse.Key);

    private Chart Chart(Band ages) => new($"fit-{PolicyCharts.IdOf(ages)}", "The national fit beside the surveys", "%")
    {
        Family = "fit",
        Facet = $"{PolicyCharts.NameOf(Sex.Both)}, {ages}",
        Measures = [Measures.CurrentSmokingPct, Measures.FormerSmokingPct],
        Lines = [.. Lines(Measures.CurrentSmokingPct, "Current smokers", ages), .. Lines(Measures.FormerSmokingPct, "Former smokers", ages)],
    };

    private Line[] Lines(string measure, string subject, Band ages)
    {
        var model =
            Years.Each().Select(year => PolicyCharts.PointAt(year, fit.Percent(measure, Sex.Both, ages, Period.Of(year))));
        Point[] surveys =
        [
            .. fit.Surveys.Figures
                .Where(
                    figure => figure.Measure == measure && figure.Sex == Sex.Both && (figure.Age == ages || (figure.Age.IsOverall && ages.IsOverall)))
                .OrderBy(figure => figure.Year.Last)
                .Select(figure => PolicyCharts.PointAt(figure.Year.Last, figure.Value)),
        ];
        var line = new Line($"{subject}, model", subject, LineStyle.Solid, [.. model]);
        return surveys.Length == 0 ? [line] : [line, new Line($"{subject}, survey", subject, LineStyle.Dots, surveys)];
    }
}
