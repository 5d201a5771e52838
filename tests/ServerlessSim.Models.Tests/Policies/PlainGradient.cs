using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies.Calibration;
using ServerlessSim.Models.Policies.Cohorts;

namespace ServerlessSim.Models.Tests.Policies;

/// <summary>What the calibration's kernel computes, plainly: the gradient of the misfit, by running the cohorts twice for each parameter.</summary>
internal static class PlainGradient
{
    private const double Step = 1e-5;

    public static double[] Of(Misfit misfit, Surveys surveys, double[] parameters)
    {
        var tolerances = surveys.Tolerances();
        double Value(int moved, double shift)
        {
            double[] point = [.. parameters.Select((value, index) => index == moved ? value + shift : value)];
            var smoking = misfit.Rates(point, surveys.LastYear);
            var counted = Sexes.Map(sex => Follow(smoking[Sexes.Index(sex)], misfit.Deaths[Sexes.Index(sex)], surveys));
            var misses = surveys.Figures.Select((figure, index) => (Percent(figure, counted, surveys) - figure.Value) / tolerances[index]);
            var penalties =
                misfit.Penalties.Select(weights => point.Select((value, index) => weights[index] * (value - misfit.FirstGuess[index])).Sum());
            return misses.Concat(penalties).Sum(residual => residual * residual) / 2;
        }

        return [.. Enumerable.Range(0, parameters.Length).Select(moved => (Value(moved, Step) - Value(moved, -Step)) / (2 * Step))];
    }

    /// <summary>By survey year and age.</summary>
    private static Shares[,] Follow(SmokingRates smoking, DeathRates deaths, Surveys surveys)
    {
        var counted = new Shares[surveys.LastYear - surveys.FirstYear + 1, 100];
        for (var born = surveys.FirstYear - 99; born <= surveys.LastYear - 18; born++)
        {
            var shares = Shares.Born;
            for (int age = 0, year = born; age <= 99 && year <= surveys.LastYear; age++, year++)
            {
                shares = shares.AfterSmoking(smoking.Initiation[year, age], smoking.Cessation[year, age]);
                if (year >= surveys.FirstYear)
                {
                    counted[year - surveys.FirstYear, age] = shares;
                }

                shares = shares.AfterDeaths(deaths, year, age);
            }
        }

        return counted;
    }

    private static double Percent(Figure figure, Shares[][,] counted, Surveys surveys)
    {
        var (people, smokers, ages, isCurrent) = (0.0, 0.0, Surveys.AgesOf(figure), figure.Measure == Measures.CurrentSmokingPct);
        foreach (var sex in Sexes.Each)
        {
            for (var year = figure.Year.First; year <= figure.Year.Last && figure.Sex.Includes(sex); year++)
            {
                for (var age = ages.First; age <= ages.Last; age++)
                {
                    var (count, shares) = (surveys.People(sex, year)[age], counted[Sexes.Index(sex)][year - surveys.FirstYear, age]);
                    (people, smokers) = (people + count, smokers + (count * (isCurrent ? shares.Current : shares.Former) / shares.Alive));
                }
            }
        }

        return 100 * smokers / people;
    }
}
