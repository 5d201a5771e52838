using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

var filter = args.ElementAtOrDefault(1) ?? "";
switch (args.FirstOrDefault())
{
    case "kernels":
        // In this process, since a generated project would build the whole stack again.
        var job = Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance);
        var summaries =
            BenchmarkSwitcher.FromAssembly(typeof(IMeasurement).Assembly).Run(["--filter", $"*{filter}*"], DefaultConfig.Instance.AddJob(job));
        return summaries.Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success)) ? 1 : 0;
    case "runs":
        await Measurements.RunAsync(filter, Console.Out);
        return 0;
    default:
        await Console.Error.WriteLineAsync("Usage: kernels [NAME] | runs [NAME]");
        return 2;
}
