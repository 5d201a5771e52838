using System.Numerics;
using System.Runtime.CompilerServices;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies.Calibration;
using ServerlessSim.Models.Policies.Cohorts;

namespace ServerlessSim.Models.Policies.Kernels;

/// <summary>
/// What the model gives for each survey figure, and the derivatives of that by every parameter. The derivatives are carried
/// through each cohort's life beside its <see cref="Shares"/>, with the parameters in the lanes, so one pass gives the whole Jacobian.
/// Death rates are held fixed.
/// </summary>
internal sealed class SurveyKernel
{
    private readonly Surveys surveys;
    private readonly SexInputs[] inputs;
    private readonly int width;

    /// <summary>The parameters' weights in the log hazards, in rows of <see cref="width"/>: by sex and cohort, by sex and age, and by year.</summary>
    private readonly double[][] starting, quitting;
    private readonly double[] byYear, youthByYear;

    /// <summary>The figures of each year.</summary>
    private readonly int[][] figuresOf;

    public SurveyKernel(Hazards hazards, SexInputs[] inputs, Surveys surveys)
    {
        (this.surveys, this.inputs, width) = (surveys, inputs, Lanes.Padded(hazards.Count));
        var years = surveys.LastYear - Extent.FirstCohort + 1;
        starting = Sexes.Map(sex => Rows(years, (cohort, row) => hazards.AddStartingWeights(sex, Extent.FirstCohort + cohort, row)));
        quitting = Sexes.Map(sex => Rows(Extent.LastAge + 1, (age, row) => hazards.AddQuittingWeights(sex, age, row)));
        youthByYear = Rows(years, (year, row) => hazards.AddYouthWeights(Extent.FirstCohort + year, row));
        byYear = Rows(years, (year, row) => hazards.AddYearWeights(Extent.FirstCohort + year, row));
        figuresOf = new int[surveys.LastYear - surveys.FirstYear + 1][];
        for (var year = 0; year < figuresOf.Length; year++)
        {
            figuresOf[year] =
                [.. Enumerable.Range(0, surveys.Figures.Count).Where(index => surveys.Figures[index].Year.Contains(surveys.FirstYear + year))];
        }
    }

    /// <summary>For each figure, the model's percent and its derivatives.</summary>
    public (double Percent, double[] Derivatives)[] Predict(SmokingRates[] smoking, DeathRates[] deaths)
    {
        var tallies = new Tally[surveys.Figures.Count];
        for (var index = 0; index < tallies.Length; index++)
        {
            tallies[index] = new Tally(surveys.Figures[index], width);
        }

        foreach (var sex in Sexes.Each)
        {
            Follow(sex, smoking[Sexes.Index(sex)], deaths[Sexes.Index(sex)], tallies);
        }

        return Array.ConvertAll(tallies, tally => tally.Finish());
    }

    /// <summary>The derivative of a probability by its log hazard. A supplied table has none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Slope(double probability, bool isFitted) =>
        isFitted && probability is > 0 and < 1 ? (probability - 1) * Math.Log(1 - probability) : 0;

    private double[] Rows(int count, Action<int, Span<double>> fill)
    {
        var rows = new double[count * width];
        for (var row = 0; row < count; row++)
        {
            fill(row, rows.AsSpan(row * width, width));
        }

        return rows;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<Vector<double>> Row(double[] rows, int row) => Lanes.Of(rows.AsSpan(row * width, width));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Follow(Sex sex, SmokingRates smoking, DeathRates deaths, Tally[] tallies)
    {
        var index = Sexes.Index(sex);
        var state = new double[5 * width];
        Span<Vector<double>> never = Row(state, 0), current = Row(state, 1), former = Row(state, 2), currentShare = Row(state, 3);
        var formerShare = Row(state, 4);
        for (var cohort = surveys.FirstYear - Extent.LastAge; cohort <= surveys.LastYear - Extent.AdultAge; cohort++)
        {
            Array.Clear(state);
            var shares = Shares.Born;
            var ofCohort = Row(starting[index], cohort - Extent.FirstCohort);
            for (int age = 0, year = cohort; age <= Extent.LastAge && year <= surveys.LastYear; age++, year++)
            {
                var (initiation, cessation) = (smoking.Initiation[year, age], smoking.Cessation[year, age]);
                var moreStarters = shares.Never * Slope(initiation, inputs[index].Initiation is null);
                var moreQuitters = (shares.Current + (shares.Never * initiation)) * Slope(cessation, inputs[index].Cessation is null);
                shares = shares.AfterSmoking(initiation, cessation);
                var perSurvivor = 1 / shares.Alive;
                var (smokes, smoked) = (shares.Current * perSurvivor, shares.Former * perSurvivor);
                var surviving = new Shares(1, 1, 1).AfterDeaths(deaths, year, age);
                Span<Vector<double>> ofAge = Row(quitting[index], age), ofYear = Row(byYear, year - Extent.FirstCohort);
                var ofYouth = Row(youthByYear, year - Extent.FirstCohort);
                var youth = Hazards.Youth(age);
                for (var lane = 0; lane < never.Length; lane++)
                {
                    var starters = (never[lane] * initiation) + (ofCohort[lane] * moreStarters);
                    var quitters = ((current[lane] + starters) * cessation) + ((ofAge[lane] + ofYear[lane] + (ofYouth[lane] * youth)) * moreQuitters);
                    var (nevers, smokers, formers) = (never[lane] - starters, current[lane] + starters - quitters, former[lane] + quitters);
                    var alive = nevers + smokers + formers;
                    (currentShare[lane], formerShare[lane]) =
                        ((smokers - (alive * smokes)) * perSurvivor, (formers - (alive * smoked)) * perSurvivor);
                    (never[lane], current[lane], former[lane]) = (nevers * surviving.Never, smokers * surviving.Current, formers * surviving.Former);
                }

                foreach (var figure in year >= surveys.FirstYear && age >= Extent.AdultAge ? figuresOf[year - surveys.FirstYear] : [])
                {
                    if (tallies[figure].Counts(sex, age))
                    {
                        var isCurrent = tallies[figure].IsCurrent;
                        tallies[figure].Add(surveys.People(sex, year)[age], isCurrent ? smokes : smoked, isCurrent ? currentShare : formerShare);
                    }
                }

                shares = shares.AfterDeaths(deaths, year, age);
            }
        }
    }

    /// <summary>The people whom one figure counts, and their current or former smokers with derivatives.</summary>
    private sealed class Tally(Figure figure, int width)
    {
        private readonly Band ages = Surveys.AgesOf(figure);
        private readonly Sex whom = figure.Sex;
        private readonly double[] derivatives = new double[width];
        private double people, smokers;

        public bool IsCurrent { get; } = figure.Measure == Measures.CurrentSmokingPct;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Counts(Sex sex, int age) => ages.Contains(age) && whom.Includes(sex);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(double count, double share, Span<Vector<double>> slopes)
        {
            (people, smokers) = (people + count, smokers + (count * share));
            Lanes.AddMultiple(Lanes.Of(derivatives), slopes, count);
        }

        public (double, double[]) Finish()
        {
            var toPercent = 100 / Math.Max(people, Shares.Nobody);
            foreach (ref var lane in Lanes.Of(derivatives))
            {
                lane *= toPercent;
            }

            return (smokers * toPercent, derivatives);
        }
    }
}
