using System.Collections.Concurrent;
using System.IO.Compression;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace ServerlessSim.Hosting.Tests.Deployment;

/// <summary>Takes on loopback what the app would send to Application Insights.</summary>
internal sealed class InsightsMock : IAsyncDisposable
{
    private readonly ConcurrentQueue<JsonNode> items = new();
    private readonly WebApplication server;

    public InsightsMock()
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        server = builder.Build();
        server.Run(TakeAsync);
    }

    /// <summary>The app settings that send everything here, and switch off the exporter's reports on itself, which go elsewhere.</summary>
    public Dictionary<string, string> Settings => new()
    {
        ["APPLICATIONINSIGHTS_CONNECTION_STRING"] = $"InstrumentationKey={Guid.Empty};IngestionEndpoint={Address};LiveEndpoint={Address}",
        ["APPLICATIONINSIGHTS_STATSBEAT_DISABLED"] = "true",
        ["APPLICATIONINSIGHTS_SDKSTATS_DISABLED"] = "true",
        ["APPLICATIONINSIGHTS_SDKSTATS_DISABLED_ALL"] = "true",
    };

    public IEnumerable<JsonNode> Items => items;

    /// <summary>The rows of the table <c>traces</c>, which the alerts read.</summary>
    public IEnumerable<JsonNode> Traces =>
        items.Where(item => $"{item["data"]!["baseType"]}" == "MessageData").Select(item => item["data"]!["baseData"]!);

    private string Address => server.Urls.Single();

    public Task StartAsync() => server.StartAsync();

    public ValueTask DisposeAsync() => server.DisposeAsync();

    private async Task TakeAsync(HttpContext context)
    {
        if (!context.Request.Path.Value!.EndsWith("/track", StringComparison.Ordinal))
        {
            return;
        }

        var body = context.Request.Body;
        var isPacked = context.Request.Headers.ContentEncoding == "gzip";
        using var lines = new StreamReader(isPacked ? new GZipStream(body, CompressionMode.Decompress) : body);
        while (await lines.ReadLineAsync() is { } line)
        {
            items.Enqueue(JsonNode.Parse(line)!);
        }

        await context.Response.WriteAsync("{}");
    }
}
