using System.Runtime.InteropServices;

namespace ServerlessSim.Benchmarks.Harness;

/// <summary>Takes the measurements one after another, and prints a Markdown table.</summary>
internal static class Measurements
{
    public static async Task RunAsync(string filter, TextWriter output)
    {
        await output.WriteLineAsync(
            $"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.RuntimeIdentifier}, {Environment.ProcessorCount} cores\n");
        await output.WriteLineAsync("| Work | Measured | Target |\n|---|---|---|");
        var types = typeof(IMeasurement).Assembly.GetTypes()
            .Where(
                type => type.IsClass && type.IsAssignableTo(typeof(IMeasurement)) && type.Name.Contains(filter, StringComparison.OrdinalIgnoreCase))
            .OrderBy(type => type.Name, StringComparer.Ordinal);
        foreach (var type in types)
        {
            await foreach (var reading in ((IMeasurement)Activator.CreateInstance(type)!).MeasureAsync())
            {
                await output.WriteLineAsync($"| {reading.Work} | {reading.Measured} | {reading.Target} |");
            }
        }
    }
}
