using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.DependencyInjection;
using ServerlessSim.Cli.Stack;
using ServerlessSim.Pipeline.Storage;
using Yarp.ReverseProxy.Forwarder;

namespace ServerlessSim.Pipeline.Tests.Rig;

/// <summary>Stands between the app and the test's own Azurite, and can fail or hold one of the pipeline's writes.</summary>
internal sealed class StorageProxy : IAsyncDisposable
{
    private readonly HttpMessageInvoker client = new(new SocketsHttpHandler { UseProxy = false });
    private WebApplication? server;
    private Trap? trap;

    /// <summary>While true, all the pipeline's writes are refused. Durable's own go through.</summary>
    public bool RefusesWrites { get; set; }

    /// <summary>Starts listening, and gives the ports for the app to use.</summary>
    public StoragePorts Before(StoragePorts azurite)
    {
        var ports = LoopbackPorts.Choose(0, 0, 0, 0, 0).Except([azurite.Blob, azurite.Queue, azurite.Table]).ToList();
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.Services.AddHttpForwarder();
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Limits.MaxRequestBodySize = null;
            kestrel.Listen(IPAddress.Loopback, ports[0]);
            kestrel.Listen(IPAddress.Loopback, ports[1]);
        });
        server = builder.Build();
        server.Run(context => RelayAsync(context, context.Connection.LocalPort == ports[0] ? azurite.Blob : azurite.Table));
        server.StartAsync().GetAwaiter().GetResult();
        return azurite with { Blob = ports[0], Table = ports[1] };
    }

    /// <summary>
    /// Sets a trap, in place of any other, for the write after <paramref name="skip"/> whose method and path hold <paramref name="text"/>.
    /// </summary>
    public Trap Catch(string text, Mishap mishap, int skip = 0) => trap = new Trap(text, mishap, skip);

    public async ValueTask DisposeAsync()
    {
        trap?.Dispose();
        await (server?.DisposeAsync() ?? ValueTask.CompletedTask);
        client.Dispose();
    }

    private static bool IsPipelineWrite(HttpRequest request) =>
        request.Method is not ("GET" or "HEAD")
        && request.Path.Value!.Split('/', '(') is [_, _, var place, ..] && Store.ContainerNames.Concat(Store.TableNames).Contains(place);

    private async Task RelayAsync(HttpContext context, int port)
    {
        if (RefusesWrites && IsPipelineWrite(context.Request))
        {
            context.Response.StatusCode = StatusCodes.Status403Forbidden;
            return;
        }

        var sprung = IsPipelineWrite(context.Request) && trap is { } set && set.Springs($"{context.Request.Method} {context.Request.Path.Value}")
            ? set
            : null;
        if (sprung?.Mishap == Mishap.Held)
        {
            await sprung.Released;
        }

        if (sprung?.Mishap != Mishap.Refused)
        {
            await context.RequestServices.GetRequiredService<IHttpForwarder>().SendAsync(
                context,
                $"http://127.0.0.1:{port}",
                client,
                new ForwarderRequestConfig { Version = HttpVersion.Version11 },
                new Answer(sprung?.Mishap == Mishap.ReplyLost));
        }

        if (sprung?.Mishap is Mishap.Refused or Mishap.ReplyLost)
        {
            // The SDK would hide a 500 by trying again. It passes a 403 on, so the pipeline has to cope.
            context.Response.Clear();
            context.Response.StatusCode = StatusCodes.Status403Forbidden;
        }
    }

    private sealed class Answer(bool isLost) : HttpTransformer
    {
        /// <summary>The request is signed, so its address must stay as it was written.</summary>
        public override async ValueTask TransformRequestAsync(
            HttpContext httpContext, HttpRequestMessage proxyRequest, string destinationPrefix, CancellationToken cancellationToken)
        {
            await base.TransformRequestAsync(httpContext, proxyRequest, destinationPrefix, cancellationToken);
            proxyRequest.RequestUri = new Uri(
                destinationPrefix + httpContext.Features.GetRequiredFeature<IHttpRequestFeature>().RawTarget,
                new UriCreationOptions { DangerousDisablePathAndQueryCanonicalization = true });
        }

        public override ValueTask<bool> TransformResponseAsync(
            HttpContext httpContext, HttpResponseMessage? proxyResponse, CancellationToken cancellationToken) =>
            isLost ? ValueTask.FromResult(false) : base.TransformResponseAsync(httpContext, proxyResponse, cancellationToken);
    }
}
