using System.Text.Json.Nodes;
using ServerlessSim.Data;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Results;
using ServerlessSim.Models.Scenarios;

namespace ServerlessSim.Models.Tests;

/// <summary>Short ways to run a scenario in a test.</summary>
internal static class Runs
{
    public static FigureSet StarterSet { get; } = new(Starter.Layer);

    public static Result Run(string scenario, FigureSet? figures = null) => Simulation.Run(Scenario.Parse(scenario), figures ?? StarterSet);

    /// <summary>A layer from the text of a tidy table.</summary>
    public static FigureLayer Layer(string csv, string name = "dropped.csv") =>
        InputFile.Read(name, new MemoryStream(System.Text.Encoding.UTF8.GetBytes(csv))).Layer!;

    public static FigureLayer ReferenceLayer(string relative)
    {
        using var file = File.OpenRead(Reference.PathOf(relative));
        return InputFile.Read(Path.GetFileName(relative), file).Layer!;
    }

    public static double Figure(this Result result, string key) => result.Summary[key]!.Value;

    /// <summary>Holds every reference case of one model to 1e-9, or to 1e-6 where the answer is 0.</summary>
    public static void AssertReferenceCases(string model)
    {
        var cases = JsonNode.Parse(File.ReadAllText(Reference.PathOf("cases/cases.json")))!.AsArray()
            .Where(item => (string?)item!["scenario"]!["model"] == model)
            .ToList();
        Assert.NotEmpty(cases);
        foreach (var sameInput in cases.GroupBy(item => (string)item!["input"]!))
        {
            var figures = new FigureSet(ReferenceLayer($"cases/{sameInput.Key}"));
            foreach (var item in sameInput)
            {
                var summary = Run(item!["scenario"]!.ToJsonString(), figures).Summary;
                foreach (var (key, node) in item["summary"]!.AsObject())
                {
                    var (expected, actual) = ((double?)node, summary[key]);
                    var close = expected is null
                        ? actual is null
                        : Math.Abs(actual - expected ?? double.NaN) <= (expected == 0 ? 1e-6 : 1e-9 * Math.Abs(expected.Value));
                    Assert.True(close, $"{item["name"]}: {key} is {actual}, not {expected}.");
                }
            }
        }
    }
}
