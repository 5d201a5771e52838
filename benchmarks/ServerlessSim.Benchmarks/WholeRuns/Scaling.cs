namespace ServerlessSim.Benchmarks.WholeRuns;

/// <summary>What ten times the work costs, and what a second core gains.</summary>
internal sealed class Scaling : IMeasurement
{
    public async IAsyncEnumerable<Reading> MeasureAsync()
    {
        (string Things, int Size, Func<int, string> Scenario)[] loads =
        [
            ("people a cohort", 100_000, Workloads.Microsimulation),
            ("menthol draws", 10_000, Workloads.MentholDraws),
            ("tax scenarios", 10_000, Workloads.TaxSweep),
        ];
        foreach (var (things, size, scenario) in loads)
        {
            var small = await TimedCommand.MedianAsync(["run", scenario(size), "--json"]);
            var large = await TimedCommand.MedianAsync(["run", scenario(10 * size), "--json"]);
            var alone = await TimedCommand.MedianAsync(["run", scenario(10 * size), "--json"], change: TimedCommand.OnOneCore);
            yield return new Reading($"{size:N0} {things}", $"{small}");
            yield return new Reading($"{10 * size:N0} {things}", $"{large}: {large.Seconds / small.Seconds:F1} times as long", "10 times");
            yield return new Reading("The same on one core", $"{alone}: {alone.Seconds / large.Seconds:F1} times as long", "2 times");
        }
    }
}
