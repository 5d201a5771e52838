using Azure.Data.Tables;
using ServerlessSim.Pipeline.Inputs;
using ServerlessSim.Pipeline.Runs;
using ServerlessSim.Pipeline.Storage;

namespace ServerlessSim.Pipeline.Tests.Api;

public sealed class LimitTests(SharedApp shared) : SharedAppTests(shared)
{
    [Theory]
    [InlineData("runs", "", "empty")]
    [InlineData("runs", """{"model": "lung-burden" """, "not valid JSON")]
    [InlineData("runs", """{"model": "lung-burden", "forcast": "rebased"}""", "\"forecast\"")]
    [InlineData("runs", """{"model": "lung-burden", "draws": 100001}""", "draws: 100001")]
    [InlineData("runs", """{"model": "lung-burden", "ranges": [[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]}""", "16 deep")]
    [InlineData("runs", """{"model": "policy", "engine": "microsimulation", "peoplePerCohort": 1e12}""", "peoplePerCohort")]
    [InlineData("runs", """{"model": "lung-burden", "sweep": {"seed": {"from": 1, "to": 1000}, "draws": {"from": 1, "to": 1000}}}""", "100,000")]
    [InlineData("preview", """{"model": "lung-burden", "draws": 10}""", "/api/runs")]
    [InlineData("preview", """{"model": "policy", "engine": "microsimulation"}""", "exact")]
    [InlineData("preview", """{"model": "lung-burden", "sweep": {"seed": {"from": 1, "to": 501}}}""", "500")]
    [InlineData("preview", """{"model": "menthol-harm", "sweep": {"draws": [100000, 99999, 99998, 99997, 99996]}}""", "CPU seconds")]
    public async Task A_bad_scenario_gets_a_400_that_names_the_cause(string route, string scenario, string words)
    {
        var reply = (await App.PostAsync($"api/{route}", scenario)).Expect(HttpStatusCode.BadRequest);

        Assert.Contains(words, reply["detail"]);
        Assert.NotEmpty($"{reply.Json["problems"]![0]!["remedy"]}");
    }

    [Theory]
    [InlineData("limit=0")]
    [InlineData("limit=many")]
    [InlineData("after=x' or RowKey ne '")]
    public async Task A_bad_page_gets_a_400(string query) => (await App.GetAsync($"api/runs?{query}")).Expect(HttpStatusCode.BadRequest);

    [Fact]
    public async Task A_body_that_is_too_large_gets_a_413_and_stores_nothing()
    {
        (await App.PostAsync("api/runs", new string(' ', (1 << 20) + 1))).Expect(HttpStatusCode.RequestEntityTooLarge);
        (await App.SendAsync(HttpMethod.Put, "api/inputs/huge.csv", new byte[(100 << 20) + 1])).Expect(HttpStatusCode.RequestEntityTooLarge);

        Assert.Empty(await App.Inputs.GetBlobsAsync().ToListAsync());
    }

    [Theory]
    [InlineData("..%2Fresults%2Fplanted.csv")]
    [InlineData("..%5Cresults%5Cplanted.csv")]
    [InlineData("a//planted.csv")]
    [InlineData("planted%0A.csv")]
    public async Task No_name_leaves_the_container(string name)
    {
        (await App.SendAsync(HttpMethod.Put, $"api/inputs/{name}", [1])).Expect(HttpStatusCode.BadRequest);
        (await App.SendAsync(HttpMethod.Delete, $"api/inputs/{name}")).Expect(HttpStatusCode.BadRequest);

        Assert.Empty(await App.Inputs.GetBlobsAsync().ToListAsync());
    }

    [Fact]
    public async Task Too_many_unfinished_runs_get_a_429()
    {
        var runs = StorageAccount.Open(App.Stack.StorageConnectionString).Rows<RunRecord>("runs", "run");
        var ids = Enumerable.Range(0, SharedApp.MostOpenRuns).Select(number => $"{number:x24}").ToList();

        // Queued in the future, so that the sweep leaves them waiting.
        await Task.WhenAll(
            ids.Select(id => runs.TryAddAsync(id, new RunRecord(id, "lung-burden", null, "", "") { QueuedAt = DateTimeOffset.UtcNow.AddDays(1) })));
        var (refused, finished) = (await App.PostAsync("api/runs", Samples.NewScenario()), await App.PostAsync("api/runs", Samples.LungLatest));
        await Task.WhenAll(ids.Select(id => runs.DeleteAsync(id, _ => true)));

        Assert.Contains($"{SharedApp.MostOpenRuns}", refused.Expect(HttpStatusCode.TooManyRequests)["detail"]);
        finished.Expect(HttpStatusCode.OK);
    }

    [Fact]
    public async Task A_long_name_a_large_file_and_a_large_result_stay_within_the_limits_of_tables()
    {
        var (good, bad) = ("é #?%41'+/".PadRight(InputName.MostCharacters - 4, 'g') + ".csv", new string('b', InputName.MostCharacters));
        await App.PutAsync(
            good, Samples.LungRates(black: 33) + string.Concat(Enumerable.Repeat(Samples.LungRates(black: 33)[Samples.Header.Length..], 90_000)));
        await App.PutAsync(
            bad, Samples.Header + string.Concat(Enumerable.Range(1900, 120).Select(year => $"current_smoking_pct,all,18+,{year},140\n")));
        var large = await App.PostAsync("api/runs", """{"model": "menthol-harm", "to": 1985, "sweep": {"seed": {"from": 1, "to": 1000}}}""");

        await App.SettledAsync();

        Assert.True((await App.FinishedAsync(large.Id)).Body.Length > 2 * RowCodec.MostColumnCharacters);
        Assert.Contains(Samples.LungLatest, (await App.InputAsync(good))["changes"]!.AsArray().GetValues<string>());
        Assert.Equal("rejected", $"{(await App.InputAsync(bad))["status"]}");
        foreach (var table in Store.TableNames)
        {
            await foreach (var row in new TableClient(App.Stack.StorageConnectionString, table).QueryAsync<TableEntity>())
            {
                Assert.Matches("^[a-z0-9-]{1,512}$", row.RowKey);
                Assert.InRange(row.Count, 1, 252);
                Assert.All(row.Select(column => column.Value).OfType<string>(), text => Assert.InRange(text.Length, 0, 32 * 1024));
            }
        }
    }
}
