using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text.Json;
using System.Text.RegularExpressions;
using Json.Schema;

namespace ServerlessSim.Pipeline.Tests.Rig;

/// <summary>Holds replies against openapi.json. Every reply of every test passes through here.</summary>
internal static partial class OpenApi
{
    private static readonly ConcurrentDictionary<string, JsonSchema> Schemas = [];

    /// <summary>Polling gets the same reply again and again, and a large one is slow to judge.</summary>
    private static readonly ConcurrentDictionary<(string Schema, string Body), List<string>> Judged = [];

    public static JsonNode Document { get; } = JsonNode.Parse(File.ReadAllText(Repository.PathOf("src/ServerlessSim.Functions/openapi.json")))!;

    public static IEnumerable<(string Method, string Path, JsonNode Operation)> Operations =>
        Document["paths"]!.AsObject()
            .SelectMany(path => path.Value!.AsObject().Select(method => (method.Key.ToUpperInvariant(), path.Key, method.Value!)));

    /// <summary>What is wrong with the reply; empty if the document describes it.</summary>
    public static IReadOnlyList<string> Faults(HttpMethod method, string path, Reply reply)
    {
        var responses =
            Operations.Single(each => each.Method == method.Method && Matches(each.Path, "/" + path.Split('?')[0])).Operation["responses"]!;
        if ((responses[$"{(int)reply.Status}"] ?? (reply.Status >= HttpStatusCode.InternalServerError ? responses["default"] : null)) is not { } response)
        {
            return ["The status is not described."];
        }

        response = response["$ref"] is { } shared ? Document["components"]!["responses"]![$"{shared}".Split('/')[^1]]! : response;
        if (response["headers"]?["Location"] is not null && reply.Location is null)
        {
            return ["It has no Location."];
        }

        return response["content"] is not { } content ? (reply.Body.Length == 0 ? [] : ["It should have no body."])
            : (content[reply.MediaType ?? ""] ?? content["*/*"]) is not { } form ? [$"The type {reply.MediaType} is not described."]
            : form["schema"] is { } schema
                ? Judged.GetOrAdd((schema.ToJsonString(), Convert.ToHexString(SHA256.HashData(reply.Body))), _ => Evaluate(schema, reply))
            : [];
    }

    private static bool Matches(string template, string path) =>
        Regex.IsMatch(path, $"^{Hole().Replace(template, hole => hole.Value == "{name}" ? ".+" : "[^/]+")}$");

    private static List<string> Evaluate(JsonNode schema, Reply reply)
    {
        var (strict, body) = (Schemas.GetOrAdd(schema.ToJsonString(), Strict), JsonElement.Parse(reply.Body));
        return strict.Evaluate(body).IsValid ? [] :
        [
            .. strict.Evaluate(body, new EvaluationOptions { OutputFormat = OutputFormat.List }).Details!
                .SelectMany(detail => detail.Errors?.Values.Select(error => $"{detail.InstanceLocation}: {error}") ?? []).Take(10)
                .DefaultIfEmpty("It is not valid."),
        ];
    }

    /// <summary>The published schemas let later releases add fields. Here a field of the reply that they do not describe is a fault.</summary>
    private static JsonSchema Strict(string text)
    {
        var schema = JsonNode.Parse(text)!;
        if ((schema["items"] ?? schema) is { } named && named["$ref"] is not null)
        {
            named["unevaluatedProperties"] = false;
        }

        schema["$schema"] = "https://json-schema.org/draft/2020-12/schema";
        schema["$defs"] = Document["components"]!["schemas"]!.DeepClone();
        return JsonSchema.FromText(schema.ToJsonString().Replace("#/components/schemas/", "#/$defs/"));
    }

    [GeneratedRegex(@"\{\w+\}")]
    private static partial Regex Hole();
}
