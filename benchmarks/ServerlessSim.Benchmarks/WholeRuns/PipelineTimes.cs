using System.Diagnostics;
using Azure.Storage.Blobs;
using ServerlessSim.Cli.Api;
using ServerlessSim.Cli.Stack;
using ServerlessSim.Pipeline.Api;
using ServerlessSim.Pipeline.Storage;

namespace ServerlessSim.Benchmarks.WholeRuns;

/// <summary>The local stack: from a dropped blob to refreshed results, and what stored runs add to that.</summary>
internal sealed class PipelineTimes : IMeasurement
{
    private const int Repeats = 3;

    private int drops;

    public async IAsyncEnumerable<Reading> MeasureAsync()
    {
        var folder = Directory.CreateTempSubdirectory("serverless-sim-");
        try
        {
            await using var stack = await LocalStack.StartAsync(new StackOptions(folder.FullName));
            using var api = new ApiClient(stack.Address);
            using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = stack.Address };
            await api.RefreshAsync(_ => { }, default);
            yield return new Reading("From a drop to all standing results", await MedianAsync(() => DropAsync(stack, api)), "8 s");

            var seeded = new SeededRuns(stack.StorageConnectionString);
            foreach (var count in new[] { 100, 1000 })
            {
                await seeded.FillAsync(count);
                yield return new Reading($"The same, with {count:N0} more stored runs", await MedianAsync(() => DropAsync(stack, api)));
                yield return new Reading($"A page of 50 runs, with {count:N0} more stored runs", await MedianAsync(() => ListAsync(http)));
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static async Task<string> MedianAsync(Func<Task<TimeSpan>> measure)
    {
        var times = new List<TimeSpan>();
        while (times.Count < Repeats)
        {
            times.Add(await measure());
        }

        return $"{times.Order().ElementAt(Repeats / 2).TotalSeconds:F2} s";
    }

    private static async Task<TimeSpan> ListAsync(HttpClient http)
    {
        var clock = Stopwatch.StartNew();
        await http.GetByteArrayAsync("api/runs");
        return clock.Elapsed;
    }

    /// <summary>Writes a new survey with the storage SDK, and leaves the rest to the blob trigger.</summary>
    private async Task<TimeSpan> DropAsync(LocalStack stack, ApiClient api)
    {
        var before = (await api.StatusAsync(default)).Generation;
        var survey =
            $"measure,group,age,year,value\ncurrent_smoking_pct,all,18+,2025,9.{++drops:D2}\ncurrent_smoking_pct,nh-black,18+,2025,12.{drops:D2}\n";
        var clock = Stopwatch.StartNew();
        await new BlobClient(stack.StorageConnectionString, Store.InputsName, "survey.csv").UploadAsync(new BinaryData(survey), overwrite: true);

        // Scenarios are claimed in order, so once the last one is new, none before it is still to come.
        bool IsDone(List<StandingView> all) => all[^1].Generation > before && all.TrueForAll(standing => standing.State == StandingState.Current);
        while (!IsDone([.. await api.StandingAsync(default)]))
        {
            await Task.Delay(clock.Elapsed.TotalMinutes < 1 ? 200 : throw new TimeoutException($"The drop was not served. See {stack.LogFile}."));
        }

        var time = clock.Elapsed;
        await api.RefreshAsync(_ => { }, default);
        return time;
    }
}
