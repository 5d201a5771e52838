namespace ServerlessSim.Models.Demography;

/// <summary>Where a year lies among known years. Outside them it stands on the nearest, so that series are flat there.</summary>
/// <param name="Before">The index of the known year at or before it.</param>
/// <param name="After">The index of the known year at or after it.</param>
/// <param name="Share">How far it is from the one to the other.</param>
internal readonly record struct Between(int Before, int After, double Share)
{
    /// <param name="known">Ascending, and not empty.</param>
    public static Between Of(ReadOnlySpan<int> known, int year)
    {
        var at = known.BinarySearch(year);
        var (before, after) = at >= 0 ? (at, at) : (Math.Max(~at - 1, 0), Math.Min(~at, known.Length - 1));
        return new Between(before, after, before == after ? 0 : (double)(year - known[before]) / (known[after] - known[before]));
    }

    /// <summary>The known years that the years <paramref name="first"/> to <paramref name="last"/> rest on.</summary>
    public static int[] Needed(int[] known, int first, int last) =>
        known.Length == 0 ? [] : known[Of(known, first).Before..(Of(known, last).After + 1)];

    public double Linear(Func<int, double> valueAt) => valueAt(Before) + ((valueAt(After) - valueAt(Before)) * Share);

    /// <summary>At a constant relative rate of change.</summary>
    public double Geometric(Func<int, double> valueAt) => Math.Pow(valueAt(Before), 1 - Share) * Math.Pow(valueAt(After), Share);
}
