using System.Text.Json.Nodes;
using ServerlessSim.Models.Scenarios.Fields;

namespace ServerlessSim.Models.Sweeps;

/// <summary>
/// A scenario's <c>sweep</c>: one grid or a list of them. Its values are checked when each scenario is made.
/// </summary>
internal sealed record SweepField() : Field(
    "sweep",
    "Sweep",
    "Runs every combination of values. Each key is a field's path, such as \"policies[0].increase\"; its value is a list, "
    + "a range {\"from\", \"to\", \"step\"}, or \"states\" for the 50 states and DC. A list of such grids runs them all.")
{
    public static SweepField Instance { get; } = new();

    public override IEnumerable<Problem> Check(JsonNode? value, string path) =>
        value is JsonObject { Count: > 0 } || (value is JsonArray { Count: > 0 } grids && grids.All(grid => grid is JsonObject { Count: > 0 }))
            ? []
            : [Wrong(value, path, "fields and their values, such as {\"location\": \"states\", \"policies[0].increase\": [1, 2]}")];

    protected override void Describe(JsonObject schema)
    {
        const string Grid = """
            {"type": "object", "minProperties": 1, "additionalProperties": {"anyOf": [
              {"type": "array", "minItems": 1},
              {"enum": ["states", "all"]},
              {"type": "object", "required": ["from", "to"], "additionalProperties": false,
               "properties": {"from": {"type": "number"}, "to": {"type": "number"}, "step": {"type": "number", "exclusiveMinimum": 0}}}]}}
            """;
        schema["anyOf"] = JsonNode.Parse($$"""[{{Grid}}, {"type": "array", "minItems": 1, "items": {{Grid}} }]""");
    }
}
