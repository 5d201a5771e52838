using Microsoft.AspNetCore.Http;
using ServerlessSim.LocalHost.Workers;
using Yarp.ReverseProxy.Forwarder;

namespace ServerlessSim.LocalHost.Http;

/// <summary>
/// Runs an HTTP function as Azure's host does: the request streams to the worker's own web server while the invocation goes over gRPC,
/// and the worker pairs the two by a header.
/// </summary>
internal sealed class HttpRelay(FunctionInvoker invoker, IHttpForwarder forwarder, ILogger log) : IDisposable
{
    private const int LargeBodyBytes = 1 << 20;

    /// <summary>Azure's load balancer gives up on a silent request after this long.</summary>
    private static readonly ForwarderRequestConfig Forwarding = new() { ActivityTimeout = TimeSpan.FromSeconds(230), Version = new Version(1, 1) };

    private readonly HttpMessageInvoker client = new(new SocketsHttpHandler
    {
        UseProxy = false,
        AllowAutoRedirect = false,
        UseCookies = false,
        Expect100ContinueTimeout = Timeout.InfiniteTimeSpan,
    });

    public async Task SendAsync(HttpContext context, FunctionDefinition function)
    {
        var worker = await invoker.Workers.GetAsync();
        var address = worker.HttpAddress ?? throw new NotSupportedException("The local host needs the app to call ConfigureFunctionsWebApplication.");
        var route = context.Request.RouteValues.Where(pair => pair.Value is string).ToDictionary(pair => pair.Key, pair => (string)pair.Value!);
        var http = new { @params = route, nullableParams = route.ToDictionary(pair => pair.Key, pair => new { value = pair.Value }) };
        var invocation = new Invocation(function, new { http }, route);
        context.Request.Headers["x-ms-invocation-id"] = invocation.Id;

        // A worker that refuses a body for its length hangs up. Were we still sending it, the refusal would be lost.
        if (context.Request.ContentLength > LargeBodyBytes)
        {
            context.Request.Headers.Expect = "100-continue";
        }

        var invoked = SucceedsAsync(worker, invocation, context.RequestAborted);
        var error = await forwarder.SendAsync(context, address, client, Forwarding, HttpTransformer.Default);
        var succeeded = await invoked;
        if (context.Response.HasStarted || context.RequestAborted.IsCancellationRequested)
        {
            return;
        }

        if (!succeeded)
        {
            await ReplaceReplyAsync(context, StatusCodes.Status500InternalServerError, "The function failed. The host's log has the cause.");
        }
        else if (error is ForwarderError.RequestBodyDestination)
        {
            // A body of unknown length shows that it is too long only on the way.
            await ReplaceReplyAsync(
                context, StatusCodes.Status413PayloadTooLarge, "The body is larger than the app takes. Compress it, or split it.");
        }
    }

    public void Dispose() => client.Dispose();

    private static Task ReplaceReplyAsync(HttpContext context, int status, string detail)
    {
        context.Response.Clear();
        return Results.Problem(detail, statusCode: status).ExecuteAsync(context);
    }

    private async Task<bool> SucceedsAsync(WorkerProcess worker, Invocation invocation, CancellationToken aborted)
    {
        try
        {
            await invoker.InvokeOnceAsync(worker, invocation, aborted);
            return true;
        }
        catch (Exception exception) when (exception is WorkerFailureException or WorkerProcessExitException)
        {
            if (!aborted.IsCancellationRequested)
            {
                log.RequestFailed(invocation.Function.Name, exception.Message);
            }

            return false;
        }
    }
}
