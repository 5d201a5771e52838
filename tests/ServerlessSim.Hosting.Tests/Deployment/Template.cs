using System.Text.Json.Nodes;

namespace ServerlessSim.Hosting.Tests.Deployment;

/// <summary>A Bicep file, compiled.</summary>
internal sealed record Template(JsonNode Json)
{
    /// <summary>Compiles and lints. The compiler exits with 0 on a warning, so anything at all that it says is a failure.</summary>
    public static async Task<Template> CompileAsync(string path)
    {
        using var bicep = new Started(Build.Bicep, ["build", path, "--no-restore", "--stdout"]);
        var (exit, json, diagnostics) = await bicep.EndAsync();
        return exit == 0 && diagnostics.Length == 0 ? new Template(JsonNode.Parse(json)!) : throw new InvalidDataException(diagnostics);
    }

    /// <summary>The resources that it creates, with those of its modules.</summary>
    public IEnumerable<JsonNode> Resources(string type) => Own()
        .SelectMany(resource => resource["properties"]?["template"] is { } module ? new Template(module).Resources(type) : [resource])
        .Where(resource => resource["type"]!.ToString() == type && resource["existing"] is null);

    public JsonNode Properties(string type) => Resources(type).Single()["properties"]!;

    /// <summary>The module that creates resources of a type.</summary>
    public Template ModuleOf(string type) =>
        Own().Select(resource => new Template(resource["properties"]?["template"] ?? new JsonObject()))
            .Single(module => module.Resources(type).Any());

    public JsonNode Variable(string name) => Json["variables"]![name]!;

    private IEnumerable<JsonNode> Own() => (Json["resources"] switch
    {
        JsonObject named => named.Select(pair => pair.Value),
        JsonArray listed => listed,
        _ => [],
    }).OfType<JsonNode>();
}
