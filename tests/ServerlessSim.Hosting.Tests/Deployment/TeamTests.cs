using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Azure.Storage.Blobs;
using ServerlessSim.Cli.Stack;
using ServerlessSim.Data;
using ServerlessSim.Models;
using ServerlessSim.Models.Figures;
using ServerlessSim.Pipeline.Refreshing;
using ServerlessSim.Pipeline.Storage;

namespace ServerlessSim.Hosting.Tests.Deployment;

/// <summary>The running app, as a team has it.</summary>
public sealed class TeamTests(TeamFixture team) : IClassFixture<TeamFixture>
{
    private const string Scenario = """{"model": "lung-burden", "forecast": "rebased", "draws": 0}""";

    [Fact]
    public async Task A_reader_reads_previews_and_runs()
    {
        Assert.Equal(HttpStatusCode.OK, (await team.SendAsync(TeamFixture.ReaderKey, "GET", "api/inputs")).StatusCode);
        Assert.Equal(HttpStatusCode.OK, (await team.SendAsync(TeamFixture.ReaderKey, "POST", "api/preview", new StringContent(Scenario))).StatusCode);
        Assert.True((await team.SendAsync(TeamFixture.ReaderKey, "POST", "api/runs", new StringContent(Scenario))).IsSuccessStatusCode);
    }

    [ProgramFact("python3")]
    public Task The_python_example_posts_a_sweep_and_loads_it() => AssertExampleAsync("python3", "examples/sweep.py");

    [ProgramFact("Rscript")]
    public Task The_r_example_posts_a_sweep_and_loads_it() => AssertExampleAsync("Rscript", "examples/sweep.R");

    [Fact]
    public async Task A_reader_is_refused_every_other_function()
    {
        var others = AppFunction.ByTriggerType(Bundle.Functions)["httpTrigger"]
            .Where(function => function["authLevel"] == "Function" && !Bundle.ReadReaderFunctions().Contains(function.Name)).ToList();

        Assert.Superset(
            new HashSet<string> { "PutInput", "DeleteInput", "ApproveInput", "CancelRun", "GetAccess" },
            others.Select(function => function.Name).ToHashSet());
        foreach (var function in others)
        {
            var reply = await team.SendAsync(TeamFixture.ReaderKey, function.Methods.First(), Regex.Replace(function["route"]!, "{[^}]*}", "x"));
            Assert.True(reply.StatusCode == HttpStatusCode.Unauthorized, function.Name);
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task An_upload_of_101_mb_is_told_so_even_if_it_is_sent_without_asking(bool isChunked)
    {
        using var request = new HttpRequestMessage(HttpMethod.Put, "api/inputs/huge.csv")
        {
            Content = new ByteArrayContent(new byte[(isChunked ? 120 : 101) << 20]),
            Headers = { { "x-functions-key", TeamFixture.EditorKey } },
        };
        request.Headers.TransferEncodingChunked = isChunked;

        using var reply = await team.App.Http.SendAsync(request);

        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, reply.StatusCode);
        Assert.Contains("larger than", await reply.Content.ReadAsStringAsync());
        Assert.False(await new BlobClient(team.App.Stack.StorageConnectionString, Store.InputsName, "huge.csv").ExistsAsync());
    }

    [Fact]
    public async Task The_lines_that_alerts_look_for_arrive_as_traces_and_no_key_does()
    {
        await team.SendAsync(TeamFixture.EditorKey, "PUT", $"api/inputs/bad.csv?code={TeamFixture.EditorKey}", new StringContent("nonsense"));

        await TraceAsync("InputRejected: bad.csv");
        await TraceAsync("SweepFinished");
        Assert.DoesNotContain(team.Insights.Items, item => item.ToJsonString().Contains(TeamFixture.EditorKey));
    }

    /// <summary>The exporter files a line that has an exception under <c>exceptions</c>, where no alert would see it.</summary>
    [Fact]
    public async Task A_failure_arrives_as_a_trace_too_with_its_cause()
    {
        await TraceAsync("Refreshed");
        var state = new BlobClient(team.App.Stack.StorageConnectionString, Store.SnapshotsName, RefreshState.BlobName);
        var sound = (await state.DownloadContentAsync()).Value.Content;
        await team.App.EventuallyAsync(
            async () =>
            {
                await state.UploadAsync(new BinaryData("{}"), overwrite: true);
                return (await team.SendAsync(TeamFixture.EditorKey, "GET", "api/status")).StatusCode;
            },
            status => status >= HttpStatusCode.InternalServerError);
        await state.UploadAsync(sound, overwrite: true);

        var trace = await TraceAsync("RequestFailed: GetStatus");

        Assert.Contains("names no format", $"{trace["properties"]!["Cause"]}");
    }

    private async Task AssertExampleAsync(string program, string script)
    {
        const string Sweep = """
            {"model": "policy", "policies": [{"kind": "tax", "start": 2027}], "sweep": {"location": ["KY", "OH", "TN"], "policies[0].increase": [1, 2]}}
            """;
        var table = Simulation.Run(Models.Scenarios.Scenario.Parse(Sweep), new FigureSet(Starter.Layer)).Series!();
        var deaths = table.Columns.ToList().IndexOf("deaths_avoided");
        var environment = new Dictionary<string, string> { ["SERVERLESS_SIM_KEY"] = TeamFixture.ReaderKey, ["no_proxy"] = "127.0.0.1" };

        using var example = new Started(program, [Repository.PathOf(script), $"{team.App.Stack.Address}"], environment: environment);
        var (exit, output, errors) = await example.EndAsync();

        Assert.True(exit == 0, errors);
        Assert.Equal(table.Rows.Select(row => $"{row[0]} {row[1]} {row[deaths].Number:F0}"), output.ReplaceLineEndings("\n").TrimEnd().Split('\n'));
    }

    private async Task<JsonNode> TraceAsync(string start) => (await team.App.EventuallyAsync(
        () => Task.FromResult(team.Insights.Traces.FirstOrDefault(trace => $"{trace["message"]}".StartsWith(start, StringComparison.Ordinal))),
        trace => trace is not null,
        seconds: 300))!;
}
