using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies.Cohorts;
using ServerlessSim.Models.Provenance;
using static System.FormattableString;

namespace ServerlessSim.Models.Policies.Calibration;

/// <summary>The fitted national baseline beside the surveys.</summary>
internal sealed class Fit
{
    // Beyond these the search has stopped somewhere, but not at a model of the surveys.
    private const double WorstRmsePoints = 5;
    private const double WorstTotalMissPoints = 20;

    private readonly Lives[] lives;

    private Fit(Surveys surveys, Lives[] lives)
    {
        (Surveys, this.lives) = (surveys, lives);
        Points =
            [.. surveys.Figures.Select(figure => new FitPoint(figure, Percent(figure.Measure, figure.Sex, Surveys.AgesOf(figure), figure.Year)))];
        RmsePoints = Math.Sqrt(Points.Average(point => point.Miss * point.Miss));
    }

    public Surveys Surveys { get; }

    public IReadOnlyList<FitPoint> Points { get; }

    /// <summary>The root mean square miss over all the figures, unweighted, in percentage points.</summary>
    public double RmsePoints { get; }

    /// <summary>Current smoking among all adults.</summary>
    public IEnumerable<FitPoint> Totals =>
        Points.Where(point => point.Survey is { Measure: Measures.CurrentSmokingPct, Sex: Sex.Both, Age.IsOverall: true });

    /// <exception cref="BadInputException">The baseline is nowhere near the surveys.</exception>
    public static Fit Judge(Surveys surveys, Lives[] lives)
    {
        var fit = new Fit(surveys, lives);
        var wildTotals = fit.Totals.Where(point => Math.Abs(point.Miss) > WorstTotalMissPoints).ToList();
        if (fit.RmsePoints <= WorstRmsePoints && wildTotals.Count == 0)
        {
            return fit;
        }

        var worst = (wildTotals.Count > 0 ? wildTotals : fit.Points).MaxBy(point => Math.Abs(point.Miss))!;
        var example = Invariant($"{worst.Model:F1} for {worst.Survey.Cell}, not {worst.Survey.Value}");
        throw Failure(surveys, Invariant($"at best it misses them by {fit.RmsePoints:F1} points (RMSE), and gives {example}"));
    }

    public static BadInputException Failure(Surveys surveys, string how) => Evidence.Fault(
        surveys.Figures,
        $"The fit of starting and quitting to the surveys does not converge: {how}.",
        "Check the survey figures for a wrong value, unit or year.");

    /// <summary>What a survey of these people would find if the model were right. The years must lie within the surveys'.</summary>
    public double Percent(string measure, Sex whom, Band ages, Period years)
    {
        var (people, smokers) = (0.0, 0.0);
        foreach (var sex in Sexes.Each)
        {
            for (var year = years.First; year <= years.Last && whom.Includes(sex); year++)
            {
                var counts = Surveys.People(sex, year);
                var shares =
                    (measure == Measures.CurrentSmokingPct ? lives[Sexes.Index(sex)].CurrentShare : lives[Sexes.Index(sex)].FormerShare).Row(year);
                for (int age = ages.First, last = Math.Min(ages.Last, Extent.LastAge); age <= last; age++)
                {
                    (people, smokers) = (people + counts[age], smokers + (counts[age] * shares[age]));
                }
            }
        }

        return 100 * smokers / Math.Max(people, Shares.Nobody);
    }
}

/// <summary>A survey figure, and the model's percent for the same people.</summary>
internal sealed record FitPoint(Figure Survey, double Model)
{
    public double Miss => Model - Survey.Value;
}
