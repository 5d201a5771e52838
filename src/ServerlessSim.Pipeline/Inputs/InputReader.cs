using Azure;
using Azure.Storage.Blobs.Models;
using Microsoft.Extensions.Logging;
using ServerlessSim.Data;
using ServerlessSim.Models.Scenarios;
using ServerlessSim.Pipeline.Standing;

namespace ServerlessSim.Pipeline.Inputs;

/// <summary>Reads each version of a file once, and keeps a snapshot of what it accepts. A bad file is recorded, never thrown.</summary>
internal sealed class InputReader(Store store, Inbox inbox, Snapshots snapshots, ILogger<InputReader> log)
{
    private const int BufferBytes = 8 << 20;

    /// <summary>Changes with any change to the readers, the starter or the models.</summary>
    public static string Build { get; } =
        StoredJson.Hash($"{typeof(InputFile).Module.ModuleVersionId} {typeof(Scenario).Module.ModuleVersionId}")[..16];

    /// <summary>Null if the file has been replaced or deleted since it was listed.</summary>
    /// <param name="blob">The version to read.</param>
    /// <param name="known">What was recorded under its name before.</param>
    public async Task<InputRecord?> ReadAsync(InputBlob blob, InputRecord? known)
    {
        if (known?.Version == blob.Version && known.Reader == Build)
        {
            return known;
        }

        var record = new InputRecord(blob.Name, blob.Version, blob.WrittenAt, blob.Bytes, InputStatus.Accepted) { Reader = Build };
        try
        {
            await using var content = await OpenAsync(blob);
            return content is null ? null : await AcceptAsync(record, content);
        }
        catch (RequestFailedException changed) when (changed.Status is 404 or 412)
        {
            // A large file is fetched in parts, and can change between two of them.
            return null;
        }
        catch (Exception error) when (!StorageFailure.IsPassing(error))
        {
            // Even a reader's own fault must not hold up the other files.
            log.InputRejected(blob.Name, error is BadInputException ? null : error);
            var problems = (error as BadInputException)?.Problems
                ?? [new Problem(
                    blob.Name, $"Reading it failed unexpectedly ({error.GetType().Name}).", "Save it again as CSV, and report this fault.")];
            return record with { Status = InputStatus.Rejected, Problems = Clip.Problems(problems), InForce = known?.InForce };
        }
    }

    private async Task<InputRecord> AcceptAsync(InputRecord record, Stream content)
    {
        var file = InputFile.Read(record.Name, content);
        var scenario = file.ScenarioJson is { } json ? StandingScenario.FromFile(record.Name, json) : null;
        return record with
        {
            InForce = new Snapshot(
                record.Name,
                record.WrittenAt,
                await snapshots.KeepFileAsync(content),
                file.Layer is null ? null : await snapshots.KeepAsync(file.Layer),
                scenario is null ? null : await snapshots.KeepAsync(scenario)),
            Layout = Clip.Text(file.Layout),
            Scenario = scenario?.Name,
            Covers = Clip.Lines(file.Covers),
            Skipped = Clip.Lines(file.Skipped),
            Warnings = Clip.Lines(file.Warnings),
        };
    }

    /// <summary>Seekable, and bound to the listed version; null if that is gone. A large file is never held whole.</summary>
    private async Task<Stream?> OpenAsync(InputBlob listed)
    {
        Inbox.CheckSize(listed.Name, listed.Bytes);
        var blob = await store.Inputs.BlobAsync(InputName.Check(listed.Name));
        var conditions = new BlobRequestConditions { IfMatch = new ETag($"\"{listed.Version}\"") };
        try
        {
            return listed.Bytes <= BufferBytes
                ? new MemoryStream((await blob.DownloadContentAsync(new BlobDownloadOptions { Conditions = conditions })).Value.Content.ToArray())
                : await blob.OpenReadAsync(new BlobOpenReadOptions(allowModifications: false) { Conditions = conditions, BufferSize = BufferBytes });
        }
        catch (RequestFailedException refused) when (refused.Status is 400 or 404 or 409 or 412)
        {
            return (await inbox.ListAsync()).Contains(listed)
                ? throw new BadInputException(
                    listed.Name, $"Storage lists it, but will not hand it over ({refused.ErrorCode}).", "Upload it again, under a plain name.")
                : null;
        }
    }
}
