using System.Globalization;
using System.Net;
using Microsoft.AspNetCore.Http;
using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask.Client;
using ServerlessSim.Functions.Orchestration;
using ServerlessSim.Pipeline;
using ServerlessSim.Pipeline.Api;
using ServerlessSim.Pipeline.Editions;
using ServerlessSim.Pipeline.Refreshing;

namespace ServerlessSim.Functions.Http;

internal sealed class StandingRoutes(StandingQueries standing, Comparisons comparisons, EditionBook editions, Upkeep upkeep)
{
    /// <summary>
    /// The list and one scenario share a function, because a catch-all also matches nothing and Azure's host takes the first route that
    /// fits.
    /// </summary>
    [Function(nameof(GetLatest))]
    public async Task<IResult> GetLatest([HttpTrigger(AuthorizationLevel.Function, "get", Route = "api/latest/{*name}")] HttpRequest request) =>
        request.Name() is { Length: > 0 } name ? Replies.Document(await standing.LatestAsync(name)) : Replies.Json(await standing.ListAsync());

    [Function(nameof(Compare))]
    public async Task<IResult> Compare([HttpTrigger(AuthorizationLevel.Function, "get", Route = "api/compare")] HttpRequest request) =>
        Replies.Json(await comparisons.OfNamedAsync(request.Query["before"], request.Query["after"]));

    [Function(nameof(ListEditions))]
    public async Task<IResult> ListEditions([HttpTrigger(AuthorizationLevel.Function, "get", Route = "api/editions")] HttpRequest request) =>
        Replies.Json(await editions.ListAsync());

    [Function(nameof(MakeEdition))]
    public async Task<IResult> MakeEdition(
        [HttpTrigger(AuthorizationLevel.Function, "post", Route = "api/editions")] HttpRequest request, [DurableClient] DurableTaskClient durable)
    {
        var edition = await upkeep.MakeEditionAsync(durable.ForPipeline(), DateTimeOffset.UtcNow.Year);
        request.HttpContext.Response.Headers.Location = $"/api/editions/{edition.Year}";
        return Replies.Json(edition, edition.Status == EditionStatus.Made ? StatusCodes.Status200OK : StatusCodes.Status202Accepted);
    }

    [Function(nameof(GetEdition))]
    public async Task<IResult> GetEdition([HttpTrigger(AuthorizationLevel.Function, "get", Route = "api/editions/{year}")] HttpRequest request) =>
        int.TryParse(request.Name(), NumberStyles.None, CultureInfo.InvariantCulture, out var year) && await editions.FindAsync(year) is { } edition
            ? Replies.Json(edition)
            : throw new RefusalException(HttpStatusCode.NotFound, "There is no edition of this year. GET /api/editions lists them.");
}
