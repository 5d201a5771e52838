namespace ServerlessSim.Data.Files;

/// <summary>
/// Lends a part's bytes once more from their start, without disturbing the reading that is under way.
/// </summary>
internal delegate void Reread(Action<Stream> use);
