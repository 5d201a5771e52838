using ServerlessSim.Models.Results;

namespace ServerlessSim.Reports;

/// <summary>How to cite a result. The page words it alike, in <c>results/provenance.ts</c>.</summary>
internal static class Citation
{
    public static string Release { get; } = typeof(Citation).Assembly.GetName().Version!.ToString(3);

    /// <summary>It names the model's version and not the release, since a later release may be drawing a stored result.</summary>
    public static string Of(Result result) =>
        $"ServerlessSim contributors. ServerlessSim [software], {result.Model} model, version {result.ModelVersion}. "
        + $"Run {result.Id}{(result.Vintages.Count == 0 ? "" : $", on data to {result.Vintages.Max(vintage => vintage.LastYear)}")}.";
}
