using ServerlessSim.Pipeline.Inputs;

namespace ServerlessSim.Pipeline.Api;

/// <summary>A file that has been read: what it holds, or why it was refused.</summary>
internal sealed record InputView(
    string Name,
    InputStatus Status,
    DateTimeOffset WrittenAt,
    long Bytes,
    string? Sha256,
    string? Layout,
    string? Scenario,
    IReadOnlyList<string> Covers,
    IReadOnlyList<string> Skipped,
    IReadOnlyList<string> Warnings,
    IReadOnlyList<Problem> Problems,
    IReadOnlyList<string> Changes,
    InputView.EarlierVersion? InForce)
{
    /// <summary>The version that still counts, because the one that replaced it was refused.</summary>
    internal sealed record EarlierVersion(DateTimeOffset WrittenAt, string Sha256);

    public static InputView Of(InputRecord file)
    {
        var isAccepted = file.Status == InputStatus.Accepted;
        var earlier = isAccepted ? null : file.InForce;
        var warning = earlier is not null ? $"The version written at {earlier.WrittenAt:u} stays in force until the file is mended or deleted."
            : !isAccepted || file.Changes.Count > 0 ? null
            : file.Scenario is null ? "No standing scenario uses this file."
            : $"A later file also defines the scenario \"{file.Scenario}\", and replaces this one. Give one of them another \"name\".";
        return new InputView(
            file.Name, file.Status, file.WrittenAt, file.Bytes, isAccepted ? file.InForce?.Sha256 : null,
            file.Layout, file.Scenario, file.Covers, file.Skipped,
            warning is null ? file.Warnings : [.. file.Warnings, warning],
            file.Problems,
            file.Changes,
            earlier is null ? null : new(earlier.WrittenAt, earlier.Sha256));
    }
}
