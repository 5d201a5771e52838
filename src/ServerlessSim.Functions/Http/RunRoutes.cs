using Microsoft.AspNetCore.Http;
using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask.Client;
using ServerlessSim.Functions.Orchestration;
using ServerlessSim.Pipeline.Api;
using ServerlessSim.Pipeline.Runs;

namespace ServerlessSim.Functions.Http;

internal sealed class RunRoutes(Submissions submissions, RunQueries runs, RunBook book)
{
    [Function(nameof(PostRun))]
    public async Task<IResult> PostRun(
        [HttpTrigger(AuthorizationLevel.Function, "post", Route = "api/runs")] HttpRequest request, [DurableClient] DurableTaskClient durable) =>
        await LocatedAsync(request, await submissions.PostAsync(await request.ScenarioAsync(), durable.ForPipeline()));

    [Function(nameof(ListRuns))]
    public async Task<IResult> ListRuns([HttpTrigger(AuthorizationLevel.Function, "get", Route = "api/runs")] HttpRequest request) =>
        Replies.Json(await runs.PageAsync(request.Query["after"], request.Query["limit"]));

    [Function(nameof(GetRun))]
    public async Task<IResult> GetRun([HttpTrigger(AuthorizationLevel.Function, "get", Route = "api/runs/{id}")] HttpRequest request, string id) =>
        Replies.Document(await runs.DocumentAsync(await book.GetAsync(id)));

    [Function(nameof(CancelRun))]
    public async Task<IResult> CancelRun(
        [HttpTrigger(AuthorizationLevel.Function, "post", Route = "api/runs/{id}/cancel")] HttpRequest request, string id) =>
        await LocatedAsync(request, await submissions.CancelAsync(id));

    [Function(nameof(RetryRun))]
    public async Task<IResult> RetryRun(
        [HttpTrigger(AuthorizationLevel.Function, "post", Route = "api/runs/{id}/retry")] HttpRequest request,
        string id,
        [DurableClient] DurableTaskClient durable) =>
        await LocatedAsync(request, await submissions.RetryAsync(id, durable.ForPipeline()));

    [Function(nameof(Preview))]
    public async Task<IResult> Preview(
        [HttpTrigger(AuthorizationLevel.Function, "post", Route = "api/preview")] HttpRequest request, [DurableClient] DurableTaskClient durable) =>
        Results.Text((await submissions.PreviewAsync(await request.ScenarioAsync(), durable.ForPipeline())).ToJson(), Replies.JsonType);

    private async Task<IResult> LocatedAsync(HttpRequest request, RunRecord run)
    {
        request.HttpContext.Response.Headers.Location = $"/api/runs/{run.Id}";
        return Replies.Document(await runs.DocumentAsync(run), run.IsOpen ? StatusCodes.Status202Accepted : StatusCodes.Status200OK);
    }
}
