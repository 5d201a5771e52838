using ServerlessSim.Models.Figures;
using ServerlessSim.Models.LungCancer.Annex;
using ServerlessSim.Models.LungCancer.Inputs;
using ServerlessSim.Models.LungCancer.Modelled;
using ServerlessSim.Models.Policies.Cohorts;
using ServerlessSim.Models.Policies.Engines;
using ServerlessSim.Models.Smoking.Registry;

namespace ServerlessSim.Models.LungCancer;

/// <summary>Everything that the arithmetic needs, read and checked.</summary>
internal sealed record Analysis
{
    /// <summary>The years of the results.</summary>
    public required Period Years { get; init; }

    public required Forecast Forecast { get; init; }

    /// <summary>Null if the policy world has no ban.</summary>
    public required int? BanYear { get; init; }

    public required LungRegistry Mortality { get; init; }

    public required AttributableTargets Targets { get; init; }

    public required SmokingInputs Smoking { get; init; }

    public required SmokingErrors SmokingErrors { get; init; }

    public required Risk CurrentRisk { get; init; }

    public required Risk FormerRisk { get; init; }

    public required FigureErrors Errors { get; init; }

    /// <summary>Null unless the forecast is modelled.</summary>
    public required ModelledSmoking? Model { get; init; }

    /// <summary>The first year in which the gap can close.</summary>
    public int SearchFrom => Math.Max(Years.First, Smoking.Start);
}
