using ServerlessSim.Models.Figures;

namespace ServerlessSim.Models.Demography;

/// <summary>Years for a note: <c>1981-1984, 1986</c>.</summary>
internal static class YearList
{
    public static string Of(IEnumerable<int> years) =>
        string.Join(", ", WholeRange.Runs(years.Distinct().Order()).Select(run => new Period(run.First, run.Last)));
}
