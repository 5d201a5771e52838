using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;
using ServerlessSim.Cli.Stack;
using ServerlessSim.Models.Figures;

namespace ServerlessSim.Benchmarks.WholeRuns;

/// <summary>
/// <c>POST /api/preview</c> on an idle local stack, one request after another as a slider sends them, each to the last byte of its reply.
/// No two scenarios in a series are the same, so no cache of results could flatter it, and nothing is sent to warm it up.
/// </summary>
internal sealed class Previews : IMeasurement
{
    private const int Requests = 50;

    private static readonly (string Work, Func<int, string> Scenario)[] Sliders =
    [
        ("a tax in Kentucky", step =>
            $$"""{"model": "policy", "location": "KY", "policies": [{"kind": "tax", "start": 2027, "increase": {{(step + 1) / 10.0}} }]}"""),
        ("four policies, in each state in turn", step => $$"""
            {"model": "policy", "location": "{{Place.States[step % Place.States.Count].Code}}", "policies": [
              {"kind": "tax", "start": 2027, "increase": {{step / 50.0}} }, {"kind": "smoke-free", "start": 2027},
              {"kind": "spending", "start": 2027}, {"kind": "legal-age", "start": 2027, "age": 25}]}
            """),
        ("the lung-cancer gap, modelled", step =>
            $$"""{"model": "lung-burden", "forecast": "modelled", "banYear": {{2027 + (step % 30)}}, "to": {{2060 + (step / 30)}} }"""),
        ("menthol harm, with its sensitivity rows", step =>
            $$"""{"model": "menthol-harm", "sensitivity": true, "parameters": {"quitRatio": {{0.65 + (step / 2000.0)}} } }"""),
    ];

    public async IAsyncEnumerable<Reading> MeasureAsync()
    {
        using var scratch = new Scratch();
        await using var stack = await LocalStack.StartAsync(new StackOptions(scratch.PathOf("data")));
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = stack.Address };
        (await http.PostAsync("api/refresh", null)).EnsureSuccessStatusCode();
        while (!(bool)JsonNode.Parse(await http.GetStringAsync("api/status"))!["settled"]!)
        {
            await Task.Delay(500);
        }

        foreach (var (work, scenario) in Sliders)
        {
            var milliseconds = new List<double>();
            for (var step = 0; step < Requests; step++)
            {
                using var body = new StringContent(scenario(step), Encoding.UTF8, "application/json");
                var start = Stopwatch.GetTimestamp();
                using var response = await http.PostAsync("api/preview", body);
                milliseconds.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
                response.EnsureSuccessStatusCode();
            }

            var sorted = milliseconds.Order().ToList();
            yield return new Reading(
                $"Preview over HTTP: {work}",
                $"{sorted[(int)Math.Ceiling(Requests * 0.95) - 1]:F0} ms at the 95th percentile; median {sorted[Requests / 2]:F0} ms, first {milliseconds[0]:F0} ms",
                "100 ms");
        }
    }
}
