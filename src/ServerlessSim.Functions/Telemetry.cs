using Azure.Monitor.OpenTelemetry.Exporter;
using Microsoft.Azure.Functions.Worker.Builder;
using Microsoft.Azure.Functions.Worker.OpenTelemetry;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using OpenTelemetry.Logs;
using ServerlessSim.Pipeline.Storage;

namespace ServerlessSim.Functions;

/// <summary>Logs and traces for Application Insights. Without its connection string nothing leaves the machine.</summary>
internal static class Telemetry
{
    public static void AddIfConfigured(FunctionsApplicationBuilder builder)
    {
        // The frameworks log each request's address, which may hold a function key.
        builder.Logging.AddFilter("Microsoft.AspNetCore", LogLevel.Warning).AddFilter("Azure", LogLevel.Error);
        if (string.IsNullOrEmpty(builder.Configuration["APPLICATIONINSIGHTS_CONNECTION_STRING"]))
        {
            return;
        }

        var usesIdentity = !string.IsNullOrEmpty(builder.Configuration["APPLICATIONINSIGHTS_AUTHENTICATION_STRING"]);
        builder.Services.Configure<OpenTelemetryLoggerOptions>(logs => logs.IncludeScopes = logs.IncludeFormattedMessage = true);
        var telemetry = builder.Services.AddOpenTelemetry().WithLogging(logs => logs.AddProcessor(new CauseAsAttribute()));
        telemetry.UseFunctionsWorkerDefaults().UseAzureMonitorExporter(exporter =>
        {
            exporter.Credential = usesIdentity ? StorageAccount.ManagedIdentity(builder.Configuration) : null;

            // Alerts read the log, so no line may be sampled away with its trace.
            exporter.EnableTraceBasedLogsSampler = false;
        });
    }
}
