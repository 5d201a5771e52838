namespace ServerlessSim.Pipeline.Erasing;

/// <summary>What erasing a file did.</summary>
/// <param name="Name">The file's name.</param>
/// <param name="Versions">How many stored versions of it went.</param>
/// <param name="Runs">How many runs that had read it went.</param>
/// <param name="Kept">What still holds something of it, as sentences.</param>
internal sealed record Erasure(string Name, int Versions, int Runs, IReadOnlyList<string> Kept);
