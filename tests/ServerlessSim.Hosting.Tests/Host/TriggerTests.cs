using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace ServerlessSim.Hosting.Tests.Host;

[Collection(nameof(ProbeFixture))]
public sealed class TriggerTests(ProbeFixture probe)
{
    [Theory]
    [InlineData("plain.csv")]
    [InlineData("2025/adult smoking (1) é+%41#.csv")]
    public async Task A_blob_triggers_its_function_each_time_it_is_written(string name)
    {
        var blob = (await probe.ContainerAsync()).GetBlobClient(name);

        await blob.UploadAsync(new BinaryData("first"));
        await probe.NotedAsync($"blob {name}=first");
        await blob.UploadAsync(new BinaryData("second"), overwrite: true);
        await probe.NotedAsync($"blob {name}=second");
    }

    [Fact]
    public async Task An_event_posted_to_the_webhook_triggers_the_function_again()
    {
        var blob = (await probe.ContainerAsync()).GetBlobClient("repeated");
        await blob.UploadAsync(new BinaryData("once"));
        await probe.NotedAsync("blob repeated=once");

        var repeat = new { eventType = "Microsoft.Storage.BlobCreated", data = new { url = blob.Uri, eTag = "0x1", blobType = "BlockBlob" } };
        (await probe.Http.PostAsJsonAsync("runtime/webhooks/blobs?functionName=Host.Functions.Dropped", new[] { repeat })).EnsureSuccessStatusCode();

        await probe.NotedAsync("blob repeated=once", times: 2);
    }

    [Fact]
    public async Task An_event_that_keeps_failing_goes_to_the_queue_that_the_manual_names()
    {
        const string Queue = "webjobs-blobtrigger-poison";

        await (await probe.ContainerAsync()).UploadBlobAsync("poison", new BinaryData(""));

        await probe.EventuallyAsync(() => Task.FromResult(probe.Log.Any(line => line.Contains(Queue))), logged => logged);
        Assert.Contains(Queue, await File.ReadAllTextAsync(Repository.PathOf("docs/azure.md")));
    }

    [Fact]
    public async Task An_orchestration_carries_the_version_in_host_json()
    {
        var version = JsonNode.Parse(await File.ReadAllTextAsync(Repository.PathOf("host.json")))!["extensions"]!["durableTask"]!["defaultVersion"]!;

        await probe.OrchestrateAsync("version", "NameVersion");

        Assert.Equal($"Completed \"version {version}\"", await probe.OutcomeAsync("version"));
    }

    [Fact]
    public Task A_timer_follows_the_schedule_in_its_setting() => probe.NotedAsync("tick", times: 2);

    [Fact]
    public async Task Timers_sub_orchestrations_and_retries_run_on_the_durable_engine()
    {
        await probe.OrchestrateAsync("squares", "Parent");
        Assert.Equal("Completed 30", await probe.OutcomeAsync("squares"));
    }

    [Fact]
    public async Task An_orchestrator_learns_the_type_and_message_of_a_failure()
    {
        await probe.OrchestrateAsync("failure", "NameFailure");
        Assert.Equal("Completed \"System.TimeoutException: Not yet.\"", await probe.OutcomeAsync("failure"));
    }

    [Fact]
    public async Task An_orchestration_can_be_terminated_and_purged()
    {
        await probe.OrchestrateAsync("endless", "WaitForever");
        await probe.EventuallyAsync(() => probe.OrchestrateAsync("endless", "show"), status => status == "Running");

        await probe.OrchestrateAsync("endless", "terminate");

        Assert.StartsWith("Terminated", await probe.OutcomeAsync("endless"));
        Assert.Equal("None", await probe.OrchestrateAsync("endless", "purge"));
    }
}
