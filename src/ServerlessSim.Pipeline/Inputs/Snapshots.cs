using System.Security.Cryptography;
using System.Text;
using Azure.Storage.Blobs.Models;
using ServerlessSim.Data;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Scenarios;

namespace ServerlessSim.Pipeline.Inputs;

/// <summary>Files, figures, scenarios and manifests, each stored under its hash and never changed. Any worker can rebuild a run from them.</summary>
internal sealed class Snapshots(Store store)
{
    private readonly Recent<FigureLayer> layers = new(capacity: 100);
    private readonly Recent<string> scenarios = new(capacity: 100);
    private readonly Recent<FigureSet> sets = new(capacity: 3);

    /// <summary>Keeps all the bytes of a seekable stream.</summary>
    public async Task<string> KeepFileAsync(Stream content)
    {
        content.Position = 0;
        var hash = Convert.ToHexStringLower(await SHA256.HashDataAsync(content));
        var blob = await store.Snapshots.BlobAsync($"files/{hash}");
        if (!await blob.ExistsAsync())
        {
            content.Position = 0;
            await blob.UploadAsync(
                content, new BlobUploadOptions { TransferOptions = new() { InitialTransferSize = 8 << 20, MaximumConcurrency = 1 } });
        }

        return hash;
    }

    /// <summary>A line of JSON, then the tidy table.</summary>
    public Task<string> KeepAsync(FigureLayer layer)
    {
        var bytes = new MemoryStream();
        using (var text = new StreamWriter(bytes, leaveOpen: true))
        {
            text.Write($"{StoredJson.Write(new LayerHeader(layer.Citations))}\n");
            TidyCsv.Write(layer.Figures, text);
        }

        return store.Snapshots.KeepAsync("figures", new BinaryData(bytes.GetBuffer().AsMemory(0, (int)bytes.Length)));
    }

    public Task<string> KeepAsync(Scenario scenario) =>
        store.Snapshots.KeepAsync("scenarios", StoredJson.Write(new StoredScenario(scenario.ToJson())));

    public Task<string> KeepAsync(Manifest manifest) => store.Snapshots.KeepAsync("manifests", StoredJson.Write(manifest));

    /// <summary>The scenario's JSON as it was given. It has not been checked by this release.</summary>
    public Task<string> ScenarioAsync(string hash) =>
        scenarios.GetAsync(hash, async () => (await store.Snapshots.ReadAsync<StoredScenario>($"scenarios/{hash}")).Text);

    public Task<Manifest> ManifestAsync(string hash) => store.Snapshots.ReadAsync<Manifest>($"manifests/{hash}");

    public Task<FigureSet> FiguresAsync(string manifest) => sets.GetAsync(manifest, async () => await StackAsync(await ManifestAsync(manifest)));

    public async Task<FigureSet> StackAsync(Manifest manifest) => new([Starter.Layer, .. await Task.WhenAll(manifest.Layers.Select(LayerAsync))]);

    private Task<FigureLayer> LayerAsync(Manifest.Layer layer) => layers.GetAsync($"{layer.Figures} {layer.Name}", async () =>
    {
        var name = $"figures/{layer.Figures}";
        using var text = new StreamReader((await store.Snapshots.ReadAsync(name)).ToStream(), Encoding.UTF8);
        var header = StoredJson.Read<LayerHeader>(new BinaryData(text.ReadLine()!), name);
        return new FigureLayer(layer.Name, TidyCsv.ReadBack(text), header.Citations);
    });

    private sealed record LayerHeader(IReadOnlyDictionary<string, string> Citations);

    private sealed record StoredScenario(string Text);
}
