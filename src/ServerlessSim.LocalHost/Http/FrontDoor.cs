using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using ServerlessSim.LocalHost.Triggers;
using ServerlessSim.LocalHost.Workers;
using Yarp.ReverseProxy.Forwarder;

namespace ServerlessSim.LocalHost.Http;

/// <summary>The server that users reach: the worker's HTTP functions on their own routes, and the blob webhook.</summary>
internal static class FrontDoor
{
    public static WebApplication Create(HostSettings settings, int port, FunctionInvoker invoker, WebHooks webHooks, ILoggerFactory logs)
    {
        var builder = LoopbackServer.CreateBuilder(port, HttpProtocols.Http1);
        builder.Services.AddSingleton(logs).AddRouting().AddHttpForwarder();
        var app = builder.Build();
        app.Use(Admission.RefuseForeignersAsync);
        app.UseStatusCodePages(page => ExplainAsync(page.HttpContext));

        var relay = new HttpRelay(invoker, app.Services.GetRequiredService<IHttpForwarder>(), logs.CreateLogger<HttpRelay>());
        app.Lifetime.ApplicationStopped.Register(relay.Dispose);
        foreach (var function in invoker.Workers.Functions.Where(function => function.TriggerType == "httpTrigger"))
        {
            var isAnonymous = string.Equals(function["authLevel"], "Anonymous", StringComparison.OrdinalIgnoreCase);
            var handler = Admission.Demand(isAnonymous ? [] : settings.KeysOf(function.Name), context => relay.SendAsync(context, function));
            var endpoint = app.Map(RouteOf(function, settings), handler);
            if (function.Trigger["methods"]?.AsArray() is { Count: > 0 } methods)
            {
                endpoint.WithMetadata(new HttpMethodMetadata(methods.Select(method => method!.ToString().ToUpperInvariant())));
            }
        }

        app.MapPost(WebHooks.BlobsPath, Admission.Demand(settings.KeysOf(WebHooks.BlobsPath), context => DeliverAsync(context, webHooks)));
        return app;
    }

    private static string RouteOf(FunctionDefinition function, HostSettings settings) =>
        $"{settings.RoutePrefix}/{(function["route"] ?? function.Name).TrimStart('/')}".TrimStart('/');

    /// <summary>Gives a body to the refusals of routing, which no function sees.</summary>
    private static Task ExplainAsync(HttpContext context) => context.Response.StatusCode switch
    {
        StatusCodes.Status404NotFound => Results.Problem("No route has this path.", statusCode: StatusCodes.Status404NotFound).ExecuteAsync(context),
        StatusCodes.Status405MethodNotAllowed =>
            Results.Problem($"This route takes {context.Response.Headers.Allow}.", statusCode: StatusCodes.Status405MethodNotAllowed)
                .ExecuteAsync(context),
        _ => Task.CompletedTask,
    };

    private static async Task DeliverAsync(HttpContext context, WebHooks webHooks)
    {
        using var events = new StreamContent(context.Request.Body);
        using var response = await webHooks.DeliverBlobEventsAsync(context.Request.Query["functionName"].ToString(), events, context.RequestAborted);
        context.Response.StatusCode = (int)response.StatusCode;
    }
}
