using System.Text.Json;
using Microsoft.Azure.WebJobs;
using Microsoft.Azure.WebJobs.Extensions.DurableTask;
using Newtonsoft.Json.Linq;
using ServerlessSim.LocalHost.Workers;

namespace ServerlessSim.LocalHost.Triggers;

/// <summary>
/// Turns what each WebJobs trigger delivers into an invocation of the worker. <see cref="FunctionStubs"/> derives from this class,
/// and calls these methods with the function's name first.
/// </summary>
internal class TriggerRelay(FunctionInvoker invoker)
{
    /// <summary>An orchestrator or entity: the extension and the worker exchange their own encoding of the history, which we leave unread.</summary>
    internal async Task<string?> Replay(string name, string request) => (await InvokeAsync(name, new { @string = request })).Text;

    internal async Task<JToken?> Activity(string name, IDurableActivityContext context)
    {
        var (text, json) = await InvokeAsync(name, new { @string = context.GetInput<string>() }, new() { ["instanceId"] = context.InstanceId });
        return json is not null ? new JRaw(json) : text is not null ? new JValue(text) : null;
    }

    internal Task Timer(string name, TimerInfo timer) =>
        InvokeAsync(name, new { json = JsonSerializer.Serialize(new { timer.IsPastDue, timer.ScheduleStatus }) });

    /// <summary>Only the blob's address is relayed, and the worker opens it itself, as on Azure.</summary>
    internal Task Blob(string name, ParameterBindingData blob, Binder binder) => InvokeAsync(
        name,
        new
        {
            modelBindingData = new { version = blob.Version, source = blob.Source, contentType = blob.ContentType, content = blob.Content.ToArray() },
        },
        binder.BindingData.Where(pair => pair.Value is string).ToDictionary(pair => pair.Key, pair => (string)pair.Value));

    private async Task<(string? Text, string? Json)> InvokeAsync(string name, object trigger, Dictionary<string, string>? metadata = null)
    {
        var value = await invoker.InvokeAsync(new Invocation(invoker.Workers.Functions.Single(function => function.Name == name), trigger, metadata));
        return (value?["string"]?.ToString(), value?["json"]?.ToString());
    }
}
