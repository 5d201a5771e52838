using System.Runtime.CompilerServices;
using ServerlessSim.Models.Policies.Cohorts;
using ServerlessSim.Models.Policies.Kernels;

namespace ServerlessSim.Models.Policies.Calibration;

/// <summary>What the fit makes small: half the sum of the squared misses, each over its tolerance, and of the squared penalties.</summary>
internal sealed class Misfit
{
    private readonly SexInputs[] inputs;
    private readonly Surveys surveys;
    private readonly Hazards hazards;
    private readonly SurveyKernel kernel;
    private readonly double[] tolerances;
    private readonly SmokingRates[] smoking;

    public Misfit(SexInputs[] inputs, Surveys surveys)
    {
        (this.inputs, this.surveys, hazards) = (inputs, surveys, new Hazards(surveys.LastYear));
        (kernel, Penalties, FirstGuess) = (new SurveyKernel(hazards, inputs, surveys), hazards.Penalties(), hazards.FirstGuess());
        tolerances = surveys.Tolerances();
        smoking = Array.ConvertAll(inputs, sex => new SmokingRates(sex.Initiation ?? new(), sex.Cessation ?? new()));
    }

    public double[] FirstGuess { get; }

    /// <summary>See <see cref="Hazards.Penalties"/>.</summary>
    public IReadOnlyList<double[]> Penalties { get; }

    /// <summary>By sex, as <see cref="HoldDeaths"/> left them.</summary>
    public DeathRates[] Deaths { get; private set; } = [];

    /// <summary>By sex, the rates that these parameters give up to <paramref name="lastYear"/>. The next call overwrites them.</summary>
    public SmokingRates[] Rates(double[] parameters, int lastYear)
    {
        foreach (var sex in Sexes.Each)
        {
            var (given, rates) = (inputs[Sexes.Index(sex)], smoking[Sexes.Index(sex)]);
            hazards.Tabulate(
                parameters, sex, lastYear, given.Initiation is null ? rates.Initiation : null, given.Cessation is null ? rates.Cessation : null);
        }

        return smoking;
    }

    /// <summary>Solves the death rates for these parameters, and holds them until the next call.</summary>
    public void HoldDeaths(double[] parameters)
    {
        Rates(parameters, surveys.LastYear);
        Deaths = Sexes.Map(sex => inputs[Sexes.Index(sex)].Mortality.Solve(smoking[Sexes.Index(sex)], surveys.LastYear - Extent.AdultAge));
    }

    /// <summary>The misfit, its gradient, and the Gauss-Newton estimate of its Hessian, which the penalties keep positive definite.</summary>
    public (double Value, double[] Gradient, double[] Hessian) At(double[] parameters)
    {
        var (count, width) = (hazards.Count, Lanes.Padded(hazards.Count));
        var (value, gradient, hessian) = (0.0, new double[width], new double[count * width]);
        var predictions = kernel.Predict(Rates(parameters, surveys.LastYear), Deaths);
        for (var figure = 0; figure < predictions.Length; figure++)
        {
            var miss = predictions[figure].Percent - surveys.Figures[figure].Value;
            value += Add(miss, predictions[figure].Derivatives, 1 / (tolerances[figure] * tolerances[figure]), gradient, hessian);
        }

        foreach (var weights in Penalties)
        {
            var residual = 0.0;
            for (var parameter = 0; parameter < count; parameter++)
            {
                residual += weights[parameter] * (parameters[parameter] - FirstGuess[parameter]);
            }

            value += Add(residual, weights, 1, gradient, hessian);
        }

        var square = new double[count * count];
        for (var row = 0; row < count; row++)
        {
            Array.Copy(hessian, row * width, square, row * count, count);
        }

        return (value, gradient[..count], square);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Add(double residual, double[] derivatives, double weight, double[] gradient, double[] hessian)
    {
        Lanes.AddMultiple(Lanes.Of(gradient), Lanes.Of(derivatives), weight * residual);
        for (var row = 0; row < derivatives.Length; row++)
        {
            if (derivatives[row] != 0)
            {
                Lanes.AddMultiple(
                    Lanes.Of(hessian.AsSpan(row * derivatives.Length, derivatives.Length)), Lanes.Of(derivatives), weight * derivatives[row]);
            }
        }

        return weight * residual * residual / 2;
    }
}
