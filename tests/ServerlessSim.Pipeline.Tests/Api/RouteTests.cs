using System.IO.Compression;

namespace ServerlessSim.Pipeline.Tests.Api;

public sealed class RouteTests(SharedApp shared) : SharedAppTests(shared)
{
    [Fact]
    public async Task Every_route_but_health_and_the_page_needs_the_key()
    {
        var open = new List<string>();
        foreach (var (method, path, operation) in OpenApi.Operations.Where(each => !each.Path.StartsWith("/page", StringComparison.Ordinal)))
        {
            var reply = await App.SendAsync(HttpMethod.Parse(method), path.TrimStart('/').Replace("{", "").Replace("}", ""), key: null);
            Assert.Equal(operation["security"] is null ? HttpStatusCode.Unauthorized : HttpStatusCode.OK, reply.Status);
            open.AddRange(reply.Status == HttpStatusCode.OK ? [path] : []);
        }

        Assert.Equal(["/api/health", "/"], open);
    }

    [Fact]
    public async Task No_key_reaches_the_log_even_from_an_address()
    {
        (await App.SendAsync(HttpMethod.Get, $"api/runs/unknown?code={App.Key}", key: null)).Expect(HttpStatusCode.NotFound);

        var accountKey = App.Stack.StorageConnectionString.Split(';')
            .Single(part => part.StartsWith("AccountKey=", StringComparison.Ordinal))["AccountKey=".Length..];
        Assert.DoesNotContain(
            App.Log, line => line.Contains(App.Key, StringComparison.Ordinal) || line.Contains(accountKey, StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_run_has_a_report_and_a_workbook()
    {
        var run = await App.LatestAsync(Samples.LungLatest);

        var report = (await App.GetAsync($"api/runs/{run.Id}/report.html")).Expect(HttpStatusCode.OK);
        var workbook = (await App.GetAsync($"api/runs/{run.Id}/results.xlsx")).Expect(HttpStatusCode.OK);

        Assert.Contains("<svg", report.Text);
        Assert.Contains(run.Id, report.Text);
        using var sheets = new ZipArchive(new MemoryStream(workbook.Body));
        Assert.NotNull(sheets.GetEntry("xl/workbook.xml"));
    }

    [Theory]
    [InlineData("""{"model": "policy", "location": "KY", "policies": [{"kind": "tax", "start": 2027, "increase": 2}]}""")]
    [InlineData("""{"model": "menthol-harm", "sensitivity": true}""")]
    [InlineData("""{"model": "policy", "policies": [{"kind": "tax", "start": 2027, "increase": 1}], "sweep": {"location": ["KY", "UT"]}}""")]
    public async Task A_preview_gives_the_result_of_run_and_stores_nothing(string scenario)
    {
        var preview = (await App.PostAsync("api/preview", scenario)).Expect(HttpStatusCode.OK);

        Assert.Equal(Expected.Of(scenario).Json, preview.Text);
        (await App.GetAsync($"api/runs/{preview.Id}")).Expect(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task Compare_names_the_parameters_that_differ()
    {
        var annex = await App.LatestAsync("lung-burden-annex");

        var comparison = (await App.GetAsync($"api/compare?before={annex.Id}&after={Samples.LungLatest}")).Expect(HttpStatusCode.OK);

        Assert.Contains(comparison.Json["parameters"]!.AsArray(), change => $"{change!["path"]}" == "forecast");
        (await App.GetAsync($"api/compare?before={annex.Id}")).Expect(HttpStatusCode.BadRequest);
        (await App.GetAsync($"api/compare?before={annex.Id}&after=nothing")).Expect(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task Laws_and_sources_show_a_dropped_figure()
    {
        await App.PutAsync("prices.csv", "measure,location,year,value,source\npack_price_usd,KY,2025,7.5,made up\n");

        var kentucky = (await App.GetAsync("api/laws")).Json.AsArray().Single(place => $"{place!["location"]}" == "KY")!;
        var source = (await App.GetAsync("api/sources")).Json.AsArray().Single(each => $"{each!["file"]}" == "prices.csv")!;

        Assert.Equal("""{"value":7.5,"year":2025}""", kentucky["laws"]!["pack_price_usd"]!.ToJsonString());
        Assert.Equal(("made up", "2025", 1), ($"{source["citation"]}", $"{source["years"]}", (int)source["figures"]!));
    }

    [Fact]
    public async Task The_app_serves_its_own_descriptions()
    {
        Assert.True(JsonNode.DeepEquals(OpenApi.Document, (await App.GetAsync("api/openapi.json")).Json));
        Assert.Equal(Reports.ScenarioSchema.Json, (await App.GetAsync("api/scenario.schema.json")).Text);
    }

    [Fact]
    public async Task An_unknown_standing_scenario_gets_the_nearest_name() =>
        Assert.Contains(Samples.LungLatest, (await App.GetAsync("api/latest/lung-burden-lates")).Expect(HttpStatusCode.NotFound)["detail"]);
}
