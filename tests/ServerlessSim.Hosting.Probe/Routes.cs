using Microsoft.AspNetCore.Http;
using Microsoft.Azure.Functions.Worker;

namespace ServerlessSim.Hosting.Probe;

internal static class Routes
{
    [Function(nameof(Anything))]
    public static IResult Anything([HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "{*path}")] HttpRequest request, string? path) =>
        Results.Text($"anything:{path}");

    [Function(nameof(Item))]
    public static IResult Item([HttpTrigger(AuthorizationLevel.Function, "get", Route = "api/items/{id?}")] HttpRequest request, string? id) =>
        Results.Text($"item:{id}");

    [Function(nameof(NewestItem))]
    public static IResult NewestItem([HttpTrigger(AuthorizationLevel.Function, "get", Route = "api/items/newest")] HttpRequest request) =>
        Results.Text("newest");

    [Function(nameof(Measure))]
    public static async Task<IResult> Measure([HttpTrigger(AuthorizationLevel.Function, "put", Route = "api/measure")] HttpRequest request)
    {
        var buffer = new byte[65536];
        long length = 0;
        for (int read; (read = await request.Body.ReadAsync(buffer)) > 0;)
        {
            length += read;
            Triggers.Note($"read {request.Query["tag"]}");
        }

        return Results.Json(length);
    }

    [Function(nameof(Hang))]
    public static async Task<IResult> Hang(
        [HttpTrigger(AuthorizationLevel.Function, "get", Route = "api/hang")] HttpRequest request, FunctionContext context)
    {
        Triggers.Note("hanging");
        await Task.Delay(Timeout.Infinite, context.CancellationToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        Triggers.Note("cancelled");
        return Results.NoContent();
    }

    [Function(nameof(Fail))]
    public static IResult Fail([HttpTrigger(AuthorizationLevel.Function, "get", Route = "api/fail")] HttpRequest request) =>
        throw new InvalidOperationException("A detail for the log alone.");
}
