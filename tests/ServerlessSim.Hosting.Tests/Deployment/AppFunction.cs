using System.Text.Json.Nodes;

namespace ServerlessSim.Hosting.Tests.Deployment;

/// <summary>A function and its trigger, as Azure's host reads them from a built or published app.</summary>
internal sealed record AppFunction(string Name, JsonNode Trigger)
{
    public string? this[string property] => Trigger[property]?.ToString();

    public IEnumerable<string> Methods => Trigger["methods"]!.AsArray().Select(method => method!.ToString().ToUpperInvariant());

    public static ILookup<string, AppFunction> ByTriggerType(string appFolder) => JsonNode.Parse(
        File.ReadAllText(Path.Combine(appFolder, "functions.metadata")))!
        .AsArray()
        .Select(function => new AppFunction(
            function!["name"]!.ToString(),
            function["bindings"]!.AsArray().Single(binding => binding!["type"]!.ToString().EndsWith("Trigger", StringComparison.Ordinal))!))
        .ToLookup(function => function["type"]!);
}
