using System.Runtime.CompilerServices;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies.Cohorts;
using ServerlessSim.Models.Policies.Kernels;

namespace ServerlessSim.Models.Policies.Calibration;

/// <summary>
/// The form that is fitted. The hazard of starting is a fixed shape by age times a level by birth cohort; that of quitting is a curve
/// by age times a curve by year, and a second curve by year for the young, whose quitting has risen much faster than their elders'.
/// Women differ by a curve by cohort in starting, and by a constant in quitting. All the curves are in logs.
/// </summary>
internal sealed class Hazards
{
    private const int FirstStartingAge = 8;
    private const double PeakStartingAge = 16.5;

    /// <summary>The spread of the log-normal shape: starting runs at half its peak near 14 and near 21.</summary>
    private const double StartingSpread = 0.3;

    private const int FirstQuittingAge = 15;

    // What the fit expects before it sees a survey: how sharply a log curve bends in a decade, and how far it strays from the first guess.
    private const double UsualBend = 0.25;
    private const double UsualStray = 2;

    private readonly Curve cohortLevel;
    private readonly Curve womenStarting;
    private readonly Curve quittingByAge;
    private readonly Curve quittingByYear;
    private readonly Curve youngQuitting;
    private readonly Curve womenQuitting;

    public Hazards(int lastSurvey)
    {
        static IEnumerable<int> Every(int step, int first, int last = Extent.LastYear) =>
            Enumerable.Range(0, ((last - first) / step) + 1).Select(index => first + (index * step));

        cohortLevel = Curve.EndingAt(0, [.. Every(10, 1890, 1950), .. Every(5, 1960)], lastSurvey - Extent.AdultAge);

        // Left free for later cohorts, the gap between the sexes runs on until recent women do not start at all.
        womenStarting = new Curve(cohortLevel.End, [.. Every(10, 1890, 1970)]);
        quittingByAge = new Curve(womenStarting.End, [.. Every(10, FirstQuittingAge, 75)]);
        quittingByYear = Curve.EndingAt(quittingByAge.End, Every(10, 1940), lastSurvey);
        youngQuitting = Curve.EndingAt(quittingByYear.End, Every(10, 1960), lastSurvey);
        womenQuitting = new Curve(youngQuitting.End, [0]);
    }

    public int Count => womenQuitting.End;

    /// <summary>How much of the young's own curve counts at an age: all of it up to 25, and none from 55.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Youth(int age) => Math.Clamp((55 - age) / 30.0, 0, 1);

    /// <summary>Round figures to start from: a peak hazard of starting of 8%, and one of quitting of 3%.</summary>
    public double[] FirstGuess()
    {
        var guess = new double[Count];
        guess.AsSpan(cohortLevel.First..cohortLevel.End).Fill(Math.Log(0.08));
        guess.AsSpan(quittingByAge.First..quittingByAge.End).Fill(Math.Log(0.03));
        return guess;
    }

    /// <summary>Weights of the parameters' departures from the first guess. Each sum is a residual that the fit keeps small.</summary>
    public List<double[]> Penalties()
    {
        var penalties = new List<double[]>();
        foreach (var curve in (Curve[])[cohortLevel, womenStarting, quittingByAge, quittingByYear, youngQuitting])
        {
            penalties.AddRange(curve.Bends(Lanes.Padded(Count)).Select(bend => Array.ConvertAll(bend, weight => weight / UsualBend)));
        }

        // These barely pull, but they settle what no survey can: how quitting's level is split between its two curves, for one.
        for (var parameter = 0; parameter < Count; parameter++)
        {
            penalties.Add(new double[Lanes.Padded(Count)]);
            penalties[^1][parameter] = 1 / UsualStray;
        }

        return penalties;
    }

    /// <summary>Adds each parameter's weight in a cohort's log hazard of starting.</summary>
    public void AddStartingWeights(Sex sex, int cohort, Span<double> weights)
    {
        cohortLevel.AddWeights(cohort, weights);
        if (sex == Sex.Female)
        {
            womenStarting.AddWeights(cohort, weights);
        }
    }

    /// <summary>Adds each parameter's weight in the part of the log hazard of quitting that goes with sex and age.</summary>
    public void AddQuittingWeights(Sex sex, int age, Span<double> weights)
    {
        quittingByAge.AddWeights(age, weights);
        weights[womenQuitting.First] += sex == Sex.Female ? 1 : 0;
    }

    /// <summary>Adds each parameter's weight in the part of the log hazard of quitting that goes with the year.</summary>
    public void AddYearWeights(int year, Span<double> weights) => quittingByYear.AddWeights(year, weights);

    /// <summary>Adds each parameter's weight in the further part that goes with the year, which counts as much as <see cref="Youth"/> says.</summary>
    public void AddYouthWeights(int year, Span<double> weights) => youngQuitting.AddWeights(year, weights);

    /// <summary>Writes the probabilities up to <paramref name="lastYear"/> into the grids that are not null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Tabulate(double[] parameters, Sex sex, int lastYear, AgeYearGrid? initiation, AgeYearGrid? cessation)
    {
        var isWoman = sex == Sex.Female ? 1 : 0;
        var (starting, quitting, levels) =
            (new double[Extent.LastAge + 1], new double[Extent.LastAge + 1], new double[lastYear - Extent.FirstCohort + 1]);
        for (var age = FirstStartingAge; age <= Extent.LastAge; age++)
        {
            var distance = Math.Log((age - FirstStartingAge + 1) / (PeakStartingAge - FirstStartingAge + 1)) / StartingSpread;
            starting[age] = Math.Exp(-distance * distance / 2);
            quitting[age] = age < FirstQuittingAge ? 0 : Math.Exp(quittingByAge.At(age, parameters) + (isWoman * parameters[womenQuitting.First]));
        }

        for (var year = Extent.FirstCohort; year <= lastYear; year++)
        {
            levels[year - Extent.FirstCohort] = Math.Exp(cohortLevel.At(year, parameters) + (isWoman * womenStarting.At(year, parameters)));
            var (ofYear, ofYoung) = (quittingByYear.At(year, parameters), youngQuitting.At(year, parameters));
            for (var age = FirstStartingAge; age <= Math.Min(Extent.LastAge, year - Extent.FirstCohort); age++)
            {
                initiation?[year, age] = 1 - Math.Exp(-starting[age] * levels[year - age - Extent.FirstCohort]);
                cessation?[year, age] = 1 - Math.Exp(-quitting[age] * Math.Exp(ofYear + (Youth(age) * ofYoung)));
            }
        }
    }
}
