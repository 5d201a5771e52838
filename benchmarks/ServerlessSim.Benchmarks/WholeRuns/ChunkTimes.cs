using ServerlessSim.Data;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Running;
using ServerlessSim.Models.Scenarios;
using ServerlessSim.Reports;

namespace ServerlessSim.Benchmarks.WholeRuns;

/// <summary>Each step of a published grid in every state with 1,000 draws, on one core and without storage: the basis of the estimate for Azure.</summary>
internal sealed class ChunkTimes : IMeasurement
{
    private const int Sampled = 15;

    private static readonly string[] Grids = ["tax-grid.json", "smoke-free-grid.json"];

    public async IAsyncEnumerable<Reading> MeasureAsync()
    {
        foreach (var grid in Grids)
        {
            var scenario = Scenario.Parse(Workloads.InEveryStateWithDraws(await File.ReadAllTextAsync(Repository.PathOf($"examples/{grid}"))));
            var (plan, preparing) = Time(() => new RunPlan(scenario, new FigureSet(Starter.Layer)));
            var chunks = plan.Chunks(seconds: 1);
            yield return new Reading($"{grid}: preparing {plan.Computation.UnitCount:N0} scenarios", $"{preparing:F1} CPU s, {chunks.Count:N0} chunks");

            var sample = Enumerable.Range(0, Sampled).Select(index => Time(() => plan.Compute(chunks[index * chunks.Count / Sampled]))).ToList();
            var (outputs, seconds) = sample.OrderBy(chunk => chunk.CpuSeconds).ElementAt(Sampled / 2);
            var bytes = Chunk.Pack(outputs);
            yield return new Reading($"A chunk of {outputs.Count}, the median of {Sampled}", $"{seconds:F2} CPU s, {bytes.Length:N0} bytes");

            // One chunk's output stands in for all of them, since the time to combine does not depend on the values.
            var (_, combining) = Time(() =>
            {
                var result = plan.Combine(chunks.Select(chunk => Chunk.Unpack(bytes).Take(chunk.Count).ToList()));
                ResultsCsv.Write(result.Series!(), TextWriter.Null);
                return result.ToJson();
            });
            yield return new Reading("Combining the chunks into result.json and results.csv", $"{combining:F1} CPU s");
        }
    }

    private static (T Value, double CpuSeconds) Time<T>(Func<T> work)
    {
        var before = Environment.CpuUsage.TotalTime;
        return (work(), (Environment.CpuUsage.TotalTime - before).TotalSeconds);
    }
}
