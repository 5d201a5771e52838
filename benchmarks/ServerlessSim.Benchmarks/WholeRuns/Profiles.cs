namespace ServerlessSim.Benchmarks.WholeRuns;

/// <summary>How much of a whole <c>run</c> is the runtime's work and not the model's.</summary>
internal sealed class Profiles : IMeasurement
{
    public async IAsyncEnumerable<Reading> MeasureAsync()
    {
        (string Work, string Scenario)[] runs =
        [
            ("A tax in Kentucky, with its fit", Workloads.KentuckyTax),
            ("The microsimulation", Workloads.Microsimulation(100_000)),
            ("10,000 menthol draws", Workloads.MentholDraws(10_000)),
            ("100,000 menthol draws", Workloads.MentholDraws(100_000)),
            ("100,000 tax scenarios", Workloads.TaxSweep(100_000)),
        ];
        foreach (var (work, scenario) in runs)
        {
            yield return new Reading(work, await TimedCommand.ProfileAsync(["run", scenario, "--json"]));
        }
    }
}
