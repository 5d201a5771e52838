using System.Text.Json.Nodes;

namespace ServerlessSim.LocalHost.Workers;

/// <summary>The worker reported a failure. The message has the layout of Azure's host, from which the Durable extension reads the cause.</summary>
internal sealed class WorkerFailureException(JsonNode? cause) : Exception(
    $"Result: Failure\nException: {cause?["message"]}\nStack: {cause?["stackTrace"]}");
