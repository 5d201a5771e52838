using System.Collections.Concurrent;
using System.Net;
using System.Text.Json.Nodes;
using System.Threading.Channels;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace ServerlessSim.LocalHost.Workers;

/// <summary>The endpoint that one worker dials, and the matching of its replies to our requests.</summary>
internal sealed class WorkerChannel : IAsyncDisposable
{
    private readonly Channel<byte[]> outbox = Channel.CreateUnbounded<byte[]>();
    private readonly ConcurrentDictionary<string, TaskCompletionSource<JsonNode>> awaited = new();
    private readonly TaskCompletionSource closed = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly ILoggerFactory logs;
    private readonly WebApplication server;
    private int dialled;

    public WorkerChannel(ILoggerFactory logs)
    {
        this.logs = logs;
        server = LoopbackServer.CreateBuilder(port: 0, HttpProtocols.Http2).Build();
        server.Run(ServeAsync);
    }

    public string Address => server.Urls.Single();

    /// <summary>Completes when the stream breaks or <see cref="Close"/> is called.</summary>
    public Task Closed => closed.Task;

    public Task ListenAsync() => server.StartAsync();

    public void Send(object message) => outbox.Writer.TryWrite(WorkerProtocol.Frame(message));

    /// <summary>Sends <paramref name="message"/>, if any, and waits for the reply with the given invocation id or, lacking one, kind.</summary>
    /// <exception cref="WorkerProcessExitException">The channel closed first.</exception>
    /// <exception cref="WorkerFailureException">The reply reports a failure.</exception>
    public async Task<JsonNode> AskAsync(string replyKey, object? message)
    {
        var waiter = awaited[replyKey] = new TaskCompletionSource<JsonNode>(TaskCreationOptions.RunContinuationsAsynchronously);
        if (message is not null)
        {
            Send(message);
        }

        await Task.WhenAny(waiter.Task, Closed);
        var reply = waiter.Task.IsCompleted ? await waiter.Task : throw new WorkerProcessExitException();
        return reply["result"] is { } result && result["status"]?.ToString() != "Success"
            ? throw new WorkerFailureException(result["exception"])
            : reply;
    }

    public void Close()
    {
        closed.TrySetResult();
        outbox.Writer.TryComplete();
    }

    public ValueTask DisposeAsync()
    {
        Close();
        return server.DisposeAsync();
    }

    private async Task ServeAsync(HttpContext context)
    {
        if (Interlocked.Exchange(ref dialled, 1) == 1)
        {
            context.Response.StatusCode = (int)HttpStatusCode.Conflict;
            return;
        }

        context.Response.ContentType = "application/grpc";
        var ended = await Task.WhenAny(WriteAsync(context.Response.Body), ReadAsync(context.Request.Body));
        if (ended.Exception?.InnerException is { } cause)
        {
            logs.CreateLogger<WorkerChannel>().ChannelBroke($"{cause.GetType().Name}: {cause.Message}");
        }

        Close();
    }

    private async Task WriteAsync(Stream stream)
    {
        await foreach (var frame in outbox.Reader.ReadAllAsync())
        {
            await stream.WriteAsync(frame);
        }
    }

    private async Task ReadAsync(Stream stream)
    {
        while (true)
        {
            var (kind, content) = await WorkerProtocol.ReadAsync(stream);
            if (kind == "rpcLog")
            {
                Log(content);
            }
            else if (awaited.TryRemove(content["invocationId"]?.ToString() ?? kind, out var waiter))
            {
                waiter.SetResult(content);
            }
        }
    }

    private void Log(JsonNode entry)
    {
        // Protobuf leaves out a field that has its default value, which for the level is Trace.
        var level = Enum.Parse<LogLevel>(entry["level"]?.ToString() ?? nameof(LogLevel.Trace));
        var text = $"{entry["message"]} {entry["exception"]?["message"]}".TrimEnd();
        logs.CreateLogger(entry["category"]?.ToString() ?? "Worker").FromWorker(level, text);
    }
}
