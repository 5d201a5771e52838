using System.IO.Compression;
using Microsoft.Extensions.DependencyInjection;
using ServerlessSim.Pipeline.Editions;

namespace ServerlessSim.Pipeline.Tests.Compatibility;

/// <summary>Has the real app write a small store with one of everything.</summary>
internal static class SampleStore
{
    /// <summary>Contradictory figures keep most built-in scenarios from running, and so keep the store small.</summary>
    private const string Contradiction = Samples.Header + "current_smoking_pct,all,18+,2025,2\ncurrent_smoking_pct,nh-black,18+,2025,40\n";

    private const string Ban = """
        {"model": "policy", "location": "MI", "from": 2027, "to": 2032, "draws": 100, "policies": [{"kind": "menthol-ban"}, {"kind": "tax"}]}
        """;

    public static async Task WriteAsync(string path)
    {
        await using var app = await App.StartAsync(
            ["AzureWebJobs.Sweep.Disabled=true", App.FewBuiltIns], options => options with { BlobEvents = false });
        await app.PutAsync("contradiction.csv", Contradiction);
        await app.PostAsync("api/refresh");
        await app.EventuallyAsync(() => app.GetAsync("api/status"), status => status["held"].Contains("contradiction.csv"));
        await app.ApproveAsync("contradiction.csv");
        await app.PutAsync("held.csv", Samples.LungRates(black: 0.3));
        await app.PutAsync("small.json", """{"model": "lung-burden", "forecast": "as-published", "from": 2023, "to": 2025}""");
        await app.RefreshedAsync();
        await app.PutAsync("rates.csv", Samples.LungRates(black: 33));
        await app.RefreshedAsync();
        await app.PutAsync("rates.csv", Samples.LungRates(black: -1));
        await app.RefreshedAsync();
        await app.FinishedAsync((await app.PostAsync("api/runs", """{"model": "menthol-harm", "to": 1982, "sweep": {"seed": [1, 2]}}""")).Id);
        await app.FinishedAsync((await app.PostAsync("api/runs", Ban)).Id);

        await using var services = app.Services();
        var editions = services.GetRequiredService<EditionBook>();
        await editions.OpenAsync(DateTimeOffset.UtcNow.Year);
        await editions.CompleteAsync(await editions.ListPendingAsync());

        var replies = new JsonObject();
        foreach (var route in new[] { "api/runs", "api/latest", "api/editions", $"api/editions/{DateTimeOffset.UtcNow.Year}" })
        {
            replies[route] = (await app.GetAsync(route)).Json;
        }

        // A built-in scenario's definition is the running release's, not the store's.
        foreach (var standing in replies["api/latest"]!.AsArray().Where(standing => standing!["file"] is null))
        {
            standing!.AsObject().Remove("definition");
        }

        await using var zip = await ZipFile.OpenAsync(path, ZipArchiveMode.Create);
        zip.Add("replies.json", new BinaryData(replies.ToJsonString()));
        await StoreArchive.SaveAsync(app, zip);
    }
}
