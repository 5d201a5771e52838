using System.Net;
using Microsoft.Extensions.Logging;
using ServerlessSim.Pipeline.Editions;
using ServerlessSim.Pipeline.Inputs;
using ServerlessSim.Pipeline.Refreshing;
using ServerlessSim.Pipeline.Runs;

namespace ServerlessSim.Pipeline.Erasing;

/// <summary>
/// Removes a file with all that was stored of it. The list of its versions goes last, so an erasure that is cut short can be repeated.
/// </summary>
internal sealed class Eraser(
    Store store,
    Inbox inbox,
    Reconciler reconciler,
    Snapshots snapshots,
    Versions versions,
    Approvals approvals,
    RunEraser runs,
    EditionBook editions,
    ILogger<Eraser> log)
{
    private readonly Rows<InputRecord> inputs = InputRecord.In(store);

    /// <exception cref="RefusalException">Nothing is stored under that name.</exception>
    public async Task<Erasure> EraseAsync(string name, IOrchestrations orchestrations)
    {
        // Format 1 listed no versions, but its row names the one in force.
        if ((await inputs.FindAsync(InputRecord.KeyOf(name)))?.InForce is { } inForce)
        {
            await versions.AddAsync(inForce);
        }

        var wasThere = await inbox.DeleteAsync(name);
        await reconciler.CatchUpAsync(orchestrations, whole: true);
        var stored = await versions.ListAsync(name);
        var manifests = await snapshots.ManifestsWithAsync(name);
        if (!wasThere && stored.Count == 0 && manifests.Count == 0)
        {
            throw new RefusalException(
                HttpStatusCode.NotFound, "Nothing is stored under this name. GET /api/inputs lists the files.");
        }

        var others = (await inputs.ListAsync())
            .SelectMany(file => new[] { file.InForce, file.Held })
            .OfType<Snapshot>()
            .ToList();
        var scenarios = stored.Select(version => version.Scenario)
            .Except(others.Select(other => other.Scenario))
            .OfType<string>()
            .ToHashSet();
        var erasedRuns = await runs.EraseAsync(name, manifests, scenarios);
        var figures = manifests.Values.SelectMany(manifest => manifest.Layers)
            .Where(layer => layer.Name == name)
            .Select(layer => layer.Figures)
            .Concat(stored.Select(version => version.Figures))
            .Except(others.Select(other => other.Figures))
            .OfType<string>();
        var unshared = stored.FindAll(version => others.TrueForAll(other => other.Sha256 != version.Sha256));
        await snapshots.EraseAsync(unshared.Select(version => version.Sha256), figures, scenarios, manifests.Keys);
        await Task.WhenAll(unshared.Select(approvals.DeleteAsync));
        await Task.WhenAll(stored.Select(versions.DeleteAsync));

        log.InputErased(stored.Count, erasedRuns.Count);
        var twins = others.Where(other => stored.Exists(version => IsSameContent(version, other)))
            .Select(other => other.Name).Distinct();
        return new Erasure(
            name,
            stored.DistinctBy(version => version.Sha256).Count(),
            erasedRuns.Count,
            [.. twins.Select(twin => $"{twin} has the same content, which stays until that is erased too."), .. await EditionsOfAsync(erasedRuns)]);
    }

    private static bool IsSameContent(Snapshot one, Snapshot other) =>
        one.Sha256 == other.Sha256 || (one.Figures ?? one.Scenario) == (other.Figures ?? other.Scenario);

    private async Task<List<string>> EditionsOfAsync(IReadOnlySet<string> erasedRuns)
    {
        var kept = new List<string>();
        foreach (var year in (await editions.ListAsync()).Select(edition => edition.Year))
        {
            if ((await editions.FindAsync(year))?.Scenarios?.Any(entry => erasedRuns.Contains(entry.Id)) == true)
            {
                kept.Add($"The edition of {year} never changes, and keeps the headlines of runs that read it.");
            }
        }

        return kept;
    }
}
