using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies.Calibration;
using ServerlessSim.Models.Policies.Cohorts;

namespace ServerlessSim.Models.Policies;

/// <summary>The nation with no new policy, for every year that the model covers. All scenarios on the same figures share it.</summary>
internal sealed class Baseline
{
    private readonly Lives[] lives;

    /// <exception cref="BadInputException">The fit does not converge.</exception>
    public Baseline(SexInputs[] inputs, Surveys? surveys)
    {
        var smoking = surveys is null
            ? Array.ConvertAll(inputs, sex => new SmokingRates(sex.Initiation!, sex.Cessation!))
            : Fitting.Run(inputs, surveys);
        lives = Sexes.Map(sex => new Lives(smoking[Sexes.Index(sex)], inputs[Sexes.Index(sex)].Mortality.Solve(smoking[Sexes.Index(sex)])));
        Fit = surveys is null ? null : Fit.Judge(surveys, lives);
    }

    /// <summary>The baseline beside the surveys; null if its tables were supplied.</summary>
    public Fit? Fit { get; }

    public Lives this[Sex sex] => lives[Sexes.Index(sex)];
}
