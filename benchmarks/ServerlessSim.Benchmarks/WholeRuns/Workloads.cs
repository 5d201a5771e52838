using System.Text.Json.Nodes;
using ServerlessSim.Models.Scenarios;

namespace ServerlessSim.Benchmarks.WholeRuns;

/// <summary>The scenarios that are timed.</summary>
internal static class Workloads
{
    public const string KentuckyTax = """{"model":"policy","location":"KY","policies":[{"kind":"tax","start":2027,"increase":2}]}""";

    public static string MentholDraws(int draws) => $$"""{"model":"menthol-harm","from":1980,"to":2018,"draws":{{draws}}}""";

    public static string PolicyDraws(string kind) => $$"""{"model":"policy","from":2027,"draws":1000,"policies":[{"kind":"{{kind}}"}]}""";

    public static string Microsimulation(int people) => $$"""
        {"model":"policy","from":2016,"to":2060,"engine":"microsimulation","peoplePerCohort":{{people}},
         "policies":[{"kind":"tax","start":2016,"packPrice":6,"increase":1}]}
        """;

    /// <summary>A sweep in every state, with the draws that a full analysis would have.</summary>
    public static string InEveryStateWithDraws(string sweep)
    {
        var fields = Scenario.Parse(sweep).Fields();
        fields["draws"] = 1000;
        foreach (var grid in fields["sweep"] is JsonArray grids ? [.. grids] : new[] { fields["sweep"] })
        {
            grid!["location"] = "states";
        }

        return fields.ToJsonString();
    }

    public static string TaxSweep(int scenarios) => $$"""
        {"model":"policy","from":2016,"to":2060,"policies":[{"kind":"tax","start":2016,"packPrice":6,"increase":1}],
         "sweep":{"policies[0].increase":{"from":0.0001,"to":{{scenarios / 10_000m}},"step":0.0001} } }
        """;
}
