using BenchmarkDotNet.Attributes;
using ServerlessSim.Data;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies;
using ServerlessSim.Models.Policies.Individuals;
using ServerlessSim.Models.Policies.Kernels;
using ServerlessSim.Models.Provenance;
using ServerlessSim.Models.Scenarios;
using ServerlessSim.Models.Tests.Policies;

namespace ServerlessSim.Benchmarks.Kernels;

/// <summary>One person's life in both arms, for men born in 1960, more than half of whom start smoking.</summary>
public class PolicyLives
{
    private const int People = 100_000;
    private const int Born = 1960;

    private readonly StatusQuo statusQuo;
    private readonly Modifiers modifiers;

    public PolicyLives()
    {
        var evidence = new Evidence(new FigureSet(Starter.Layer));
        var scenario = Scenario.Parse("""{"model":"policy","policies":[{"kind":"tax","start":2016}]}""");
        statusQuo = StatusQuo.Read(evidence, Place.Find(Place.Nation)!, 2016, 2060);
        modifiers = PolicyPackage.Read(new Settings(scenario.Fields(), evidence), evidence, 2060).Central();
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = People)]
    public void Plain()
    {
        foreach (var arm in (Modifiers[])[new([]), modifiers])
        {
            var (lives, census) = (new PlainLives(statusQuo.Baseline[Sex.Male], arm, Sex.Male, Born), new Census());
            for (var person = 0; person < People; person++)
            {
                census.Add(lives.Live(person));
            }
        }
    }

    [Benchmark(OperationsPerInvoke = People)]
    public double[] Kernel() => new Microsimulation(statusQuo, modifiers, 1, People).Compute(2 * (Born - 1910));
}
