using System.Text.Json.Serialization;

namespace ServerlessSim.Models.Provenance;

/// <summary>Something that a reader must know before quoting a figure.</summary>
/// <param name="Kind">What sort of qualification it is.</param>
/// <param name="Text">One or two whole sentences.</param>
/// <param name="About">The summary key or chart id that it stands beside; null if it qualifies the whole result.</param>
internal sealed record Note(NoteKind Kind, string Text, string? About = null)
{
    /// <summary>Every row of a sweep gathers dozens of long notes, so the hash reads only the end of each.</summary>
    public override int GetHashCode() => HashCode.Combine(Text.Length, string.GetHashCode(Text.AsSpan(Math.Max(Text.Length - 12, 0))));
}

internal enum NoteKind
{
    /// <summary>A reason to distrust a figure.</summary>
    [JsonStringEnumMemberName("warning")]
    Warning,

    /// <summary>A choice that no source settles.</summary>
    [JsonStringEnumMemberName("assumption")]
    Assumption,

    /// <summary>A missing figure, and how it was filled.</summary>
    [JsonStringEnumMemberName("gap")]
    Gap,
}
