using System.Text.Json.Nodes;

namespace ServerlessSim.LocalHost.Workers;

/// <summary>A function as the worker describes it.</summary>
internal sealed record FunctionDefinition(string Name, string Id, IReadOnlyList<JsonNode> Bindings)
{
    public JsonNode Trigger { get; } = Bindings.Single(binding => TypeOf(binding).EndsWith("Trigger", StringComparison.Ordinal));

    public string TriggerType => TypeOf(Trigger);

    public IEnumerable<string> DurableClientNames =>
        Bindings.Where(binding => TypeOf(binding) == "durableClient").Select(binding => binding["name"]!.ToString());

    /// <summary>A property of the trigger, such as its route or schedule; null if it has none.</summary>
    public string? this[string property] => Trigger[property]?.ToString();

    /// <exception cref="NotSupportedException">The function has an input or output binding, which would silently do nothing here.</exception>
    public static FunctionDefinition From(JsonNode metadata)
    {
        var function = new FunctionDefinition(
            metadata["name"]!.ToString(),
            metadata["functionId"]!.ToString(),
            [.. metadata["rawBindings"]!.AsArray().Select(binding => JsonNode.Parse(binding!.ToString())!)]);
        var unknown =
            function.Bindings.Select(TypeOf).FirstOrDefault(type => type != function.TriggerType && type is not ("http" or "durableClient"));
        return unknown is null ? function : throw new NotSupportedException($"{function.Name}: the local host does not relay '{unknown}' bindings.");
    }

    private static string TypeOf(JsonNode binding) => binding["type"]!.ToString();
}
