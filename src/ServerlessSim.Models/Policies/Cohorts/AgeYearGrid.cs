using System.Runtime.CompilerServices;
using ServerlessSim.Models.Policies.Kernels;

namespace ServerlessSim.Models.Policies.Cohorts;

/// <summary>A number for each calendar year and each age, 0-99, in one flat array. Only whoever makes a grid writes to it.</summary>
internal sealed class AgeYearGrid(int firstYear = Extent.FirstCohort, int lastYear = Extent.LastLivedYear)
{
    /// <summary>The length of a row: the ages, then zeros up to a multiple of <see cref="Lanes.Widest"/>.</summary>
    public const int Width = 104;

    private readonly double[] values = new double[(lastYear - firstYear + 1) * Width];

    public ref double this[int year, int age]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref values[((year - firstYear) * Width) + age];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Row(int year) => values.AsSpan((year - firstYear) * Width, Width);
}
