using ServerlessSim.Data;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies;
using ServerlessSim.Models.Running;
using ServerlessSim.Models.Scenarios;

namespace ServerlessSim.Benchmarks.Kernels;

/// <summary>A policy scenario's arms on the starter.</summary>
internal static class StarterArms
{
    public static FigureSet Figures { get; } = new(Starter.Layer);

    public static Arms Of(string scenario) => ((PolicyComputation)new RunPlan(Scenario.Parse(scenario), Figures).Computation).Arms;
}
