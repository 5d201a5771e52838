using BenchmarkDotNet.Attributes;
using ServerlessSim.Data;
using ServerlessSim.Models;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies;
using ServerlessSim.Models.Policies.Kernels;
using ServerlessSim.Models.Provenance;
using ServerlessSim.Models.Running;
using ServerlessSim.Models.Scenarios;
using ServerlessSim.Models.Tests.Policies;

namespace ServerlessSim.Benchmarks.Kernels;

/// <summary>One warm exact scenario: all four policies in Kentucky, 2016-2060.</summary>
public class PolicyScenario
{
    private readonly FigureSet figures = new(Starter.Layer);

    private readonly Scenario scenario = Scenario.Parse("""
        {"model":"policy","location":"KY","policies":[
         {"kind":"tax","start":2016},{"kind":"smoke-free","start":2016},{"kind":"spending","start":2016},{"kind":"legal-age","start":2016}]}
        """);

    private readonly StatusQuo statusQuo;
    private readonly PolicyPackage package;
    private readonly Modifiers modifiers;

    public PolicyScenario()
    {
        var evidence = new Evidence(figures);
        statusQuo = StatusQuo.Read(evidence, Place.Find("KY")!, 2016, 2060);
        package = PolicyPackage.Read(new Settings(scenario.Fields(), evidence), evidence, 2060, "KY");
        modifiers = package.Central();
    }

    [Benchmark(Baseline = true)]
    public double Plain() => PlainExact.Run(statusQuo, modifiers).DeathsAvoided;

    [Benchmark]
    public double Kernel() => ExactKernel.Run(statusQuo, modifiers).DeathsAvoided[^1];

    /// <summary>The kernel, and drawing the effects.</summary>
    [Benchmark]
    public double Draw() => ExactKernel.Run(statusQuo, package.Draw(1, 0, 1000)).DeathsAvoided[^1];

    /// <summary>From the scenario to its summary, as a row of a sweep.</summary>
    [Benchmark]
    public int Summary()
    {
        var computation = Preparation.Of(ModelRegistry.Get(scenario.Model), scenario.Fields(), new Evidence(figures)).Computation;
        return computation.Summarize([computation.Compute(0)]).Values.Count;
    }

    /// <summary>The whole result as JSON, with its id, sources and charts, as a preview.</summary>
    [Benchmark]
    public string Preview() => Simulation.Run(scenario, figures).ToJson();
}
