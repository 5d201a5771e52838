namespace ServerlessSim.Pipeline.Inputs;

/// <summary>
/// Takes the container's files in the order in which they were written, so that each is judged against those before it.
/// </summary>
internal sealed class Intake(InputReader reader)
{
    /// <summary>
    /// A record for each blob; null if a file changed meanwhile, so that the listing no longer holds.
    /// </summary>
    public async Task<List<InputRecord>?> ReadAsync(
        IReadOnlyList<InputBlob> blobs, IReadOnlyDictionary<string, InputRecord> known, CancellationToken lost)
    {
        var inForce = blobs.ToDictionary(blob => blob.Name, blob => known.GetValueOrDefault(blob.Name)?.InForce);
        var hasLessToHold = known.Keys.Any(name => !inForce.ContainsKey(name));
        var files = new List<InputRecord>();
        foreach (var blob in blobs.OrderBy(blob => PlaceOf(blob, known)).ThenBy(blob => blob.Name, StringComparer.Ordinal))
        {
            lost.ThrowIfCancellationRequested();
            var others = Snapshot.InOrder(inForce.Values.Where(other => other?.Name != blob.Name));
            if (await reader.ReadAsync(blob, new Surroundings(known.GetValueOrDefault(blob.Name), others, hasLessToHold)) is not { } file)
            {
                return null;
            }

            inForce[blob.Name] = file.InForce;
            files.Add(file);
        }

        return files;
    }

    /// <summary>A restored blob has a new time of writing, and its record the true one.</summary>
    private static DateTimeOffset PlaceOf(InputBlob blob, IReadOnlyDictionary<string, InputRecord> known) =>
        known.GetValueOrDefault(blob.Name) is { } record && record.Version == blob.Version ? record.WrittenAt : blob.WrittenAt;
}
