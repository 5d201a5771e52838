using ServerlessSim.Models.Demography;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies.Cohorts;
using ServerlessSim.Models.Policies.Places;
using ServerlessSim.Models.Provenance;

namespace ServerlessSim.Models.Policies.Calibration;

/// <summary>The national survey figures that the model is fitted to, and the populations that weight it as a survey is weighted.</summary>
internal sealed class Surveys
{
    private const int FewestYears = 5;

    // A figure is weighted as if it came from a simple sample of this many adults, about the size of NHIS, and missed by half a point for
    // other reasons.
    private const double Sample = 30_000;
    private const double OtherErrorPoints = 0.5;

    /// <summary>Surveys lose former smokers as a cohort ages, to forgetting and to immigration, and the model knows neither.</summary>
    private const double FormerErrorPoints = 1;

    private readonly AgeYearTable[] people;

    /// <exception cref="BadInputException">There are too few surveys.</exception>
    public Surveys(Evidence evidence)
    {
        var figures = new List<Figure>();
        foreach (var sex in (Sex[])[Sex.Both, Sex.Male, Sex.Female])
        {
            var (current, former) =
                (Usable(evidence, Measures.CurrentSmokingPct, sex).Read(), Usable(evidence, Measures.FormerSmokingPct, sex).Read());
            figures.AddRange([.. current, .. former, .. FromQuitRatios(evidence, sex, current, former)]);
        }

        Figures = figures;
        var years = figures.Where(figure => figure.Measure == Measures.CurrentSmokingPct).Select(figure => figure.Year.Last).Distinct().Count();
        if (years < FewestYears)
        {
            throw Evidence.Fault(
                figures,
                $"The nation's current_smoking_pct is known for {years} years, and fitting the policy model needs at least {FewestYears}.",
                "Supply more surveys, or supply initiation_probability and cessation_probability.");
        }

        (FirstYear, LastYear) = (figures.Min(figure => figure.Year.First), figures.Max(figure => figure.Year.Last));
        people = Sexes.Map(sex => Residents.National(evidence, sex, FirstYear, LastYear));
        Qualify(evidence);
    }

    public IReadOnlyList<Figure> Figures { get; }

    public int FirstYear { get; }

    public int LastYear { get; }

    /// <summary>The ages that a figure counts. One that names no age is about adults.</summary>
    public static Band AgesOf(Figure figure) => new(Math.Max(figure.Age.First, Extent.AdultAge), Math.Min(figure.Age.Last, Extent.LastAge));

    public ReadOnlySpan<double> People(Sex sex, int year) => people[Sexes.Index(sex)][year];

    /// <summary>How far each figure may be expected to miss, in points: more for a small group, and less for a rare answer.</summary>
    public double[] Tolerances()
    {
        var adults = new double[LastYear - FirstYear + 1];
        for (var year = FirstYear; year <= LastYear; year++)
        {
            adults[year - FirstYear] = Math.Max(Count(Sex.Both, new Band(Extent.AdultAge, Extent.LastAge), year), 1);
        }

        return [.. Figures.Select(figure =>
        {
            var asked = Sample * Count(figure.Sex, AgesOf(figure), figure.Year.Last) / adults[figure.Year.Last - FirstYear];
            var other = figure.Measure == Measures.CurrentSmokingPct ? OtherErrorPoints : FormerErrorPoints;
            return Math.Sqrt((other * other) + (figure.Value * (100 - figure.Value) / Math.Max(asked, 1)));
        })];
    }

    /// <summary>Former smoking for the cells that have only current smoking and a quit ratio.</summary>
    private static IEnumerable<Figure> FromQuitRatios(Evidence evidence, Sex sex, IReadOnlyList<Figure> current, IReadOnlyList<Figure> former)
    {
        static Figure? Beside(Figure ratio, IReadOnlyList<Figure> others) =>
            others.FirstOrDefault(other => other.Year == ratio.Year && other.Age == ratio.Age);
        var ratios = Usable(evidence, Measures.QuitRatioPct, sex)
            .Where(ratio => ratio.Value < 100 && Beside(ratio, former) is null && Beside(ratio, current) is not null);
        foreach (var ratio in ratios.Read())
        {
            evidence.Gap("Where a survey gives only the quit ratio q, former smoking is current smoking times q / (1 - q).");
            var value = Beside(ratio, current)!.Value * ratio.Value / (100 - ratio.Value);
            yield return ratio with { Measure = Measures.FormerSmokingPct, Value = Math.Min(value, 100), Lower = null, Upper = null };
        }
    }

    private static FigureQuery Usable(Evidence evidence, string measure, Sex sex) => evidence.Find(measure, sex: sex).Where(figure =>
        !figure.IsProjection && figure.Year.First >= Extent.FirstYear && figure.Year.Last <= Extent.LastYear && figure.YearsQuit == Band.All
        && (figure.Age == Band.All || figure.Age.First is >= Extent.AdultAge and <= Extent.LastAge));

    private double Count(Sex whom, Band ages, int year)
    {
        var count = 0.0;
        foreach (var sex in Sexes.Each)
        {
            foreach (var ofAge in whom.Includes(sex) ? People(sex, year).Slice(ages.First, ages.Width) : [])
            {
                count += ofAge;
            }
        }

        return count;
    }

    private void Qualify(Evidence evidence)
    {
        evidence.Assume($"Starting and quitting are fitted to the surveys of {FirstYear}-{LastYear}. Quitting then stays at its {LastYear} rates, "
            + $"and later cohorts start as those who turned {Extent.AdultAge} in {LastYear} did, at ages that peak between 16 and 17.");
        if (Figures.Any(figure => figure.Age == Band.All))
        {
            evidence.Assume("A survey figure that names no age is taken to be about adults.");
        }

        if (Figures.All(figure => figure.Measure == Measures.CurrentSmokingPct))
        {
            evidence.Warn(
                "No survey gives former smoking or a quit ratio, so the fit cannot tell fewer starters from more quitters, "
                + "and deaths may be far off.");
        }
    }
}
