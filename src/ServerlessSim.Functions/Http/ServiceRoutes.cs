using Microsoft.AspNetCore.Http;
using Microsoft.Azure.Functions.Worker;
using ServerlessSim.Pipeline.Refreshing;
using ServerlessSim.Pipeline.Storage;
using ServerlessSim.Reports;

namespace ServerlessSim.Functions.Http;

/// <summary>Routes about the service itself.</summary>
internal sealed class ServiceRoutes(Store store)
{
    /// <summary>Ready means that storage answers, and holds a format that this release knows.</summary>
    [Function(nameof(Health))]
    public async Task<IResult> Health([HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "api/health")] HttpRequest request)
    {
        await store.Snapshots.FindAsync<RefreshState>(RefreshState.BlobName);
        return Replies.Json(new { status = "ready" });
    }

    [Function(nameof(GetOpenApi))]
    public static IResult GetOpenApi([HttpTrigger(AuthorizationLevel.Function, "get", Route = "api/openapi.json")] HttpRequest request) =>
        Results.Stream(typeof(ServiceRoutes).Assembly.GetManifestResourceStream("openapi.json")!, Replies.JsonType);

    [Function(nameof(GetScenarioSchema))]
    public static IResult GetScenarioSchema(
        [HttpTrigger(AuthorizationLevel.Function, "get", Route = "api/scenario.schema.json")] HttpRequest request) =>
        Results.Text(ScenarioSchema.Json, Replies.JsonType);
}
