using System.Globalization;

namespace ServerlessSim.Models.Figures;

/// <summary>What bands and periods share: consecutive whole numbers, written <c>n</c> or <c>n-m</c>.</summary>
internal static class WholeRange
{
    /// <summary>The runs without a gap in <paramref name="ascending"/>, which has no repeats.</summary>
    public static IEnumerable<(int First, int Last)> Runs(IEnumerable<int> ascending) =>
        ascending.Index().GroupBy(item => item.Item - item.Index, item => item.Item).Select(run => (run.First(), run.Last()));

    public static bool TryParse(ReadOnlySpan<char> text, out int first, out int last)
    {
        var dash = text.IndexOf('-');
        last = 0;
        return int.TryParse(dash < 0 ? text : text[..dash], NumberStyles.None, CultureInfo.InvariantCulture, out first)
            && int.TryParse(text[(dash + 1)..], NumberStyles.None, CultureInfo.InvariantCulture, out last)
            && first <= last;
    }
}
