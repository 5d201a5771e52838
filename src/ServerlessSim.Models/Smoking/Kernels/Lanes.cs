using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using ServerlessSim.Models.Smoking.Cohorts;

namespace ServerlessSim.Models.Smoking.Kernels;

/// <summary>Rows of numbers as vectors. A row's length is a multiple of the widest vector, so no kernel needs a loop for the rest.</summary>
internal static class Lanes
{
    public const int Widest = 8;

    /// <summary>A row of ones, which must not be changed.</summary>
    public static double[] Ones { get; } = [.. Enumerable.Repeat(1.0, AgeYearGrid.Width)];

    public static int Padded(int count) => (count + Widest - 1) / Widest * Widest;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Vector<double>> Of(Span<double> row) => MemoryMarshal.Cast<double, Vector<double>>(row);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddMultiple(Span<Vector<double>> sums, Span<Vector<double>> row, double multiple)
    {
        for (var lane = 0; lane < sums.Length; lane++)
        {
            sums[lane] += row[lane] * multiple;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddProduct(Span<Vector<double>> sums, Span<Vector<double>> left, Span<Vector<double>> right)
    {
        for (var lane = 0; lane < sums.Length; lane++)
        {
            sums[lane] += left[lane] * right[lane];
        }
    }

    /// <summary>The sum of two rows' products. It is always taken in the same four lanes, so it does not depend on the processor's width.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        var lefts = MemoryMarshal.Cast<double, Vector128<double>>(left);
        var rights = MemoryMarshal.Cast<double, Vector128<double>>(right);
        var even = Vector128<double>.Zero;
        var odd = Vector128<double>.Zero;
        for (var pair = 0; pair < lefts.Length; pair += 2)
        {
            even += lefts[pair] * rights[pair];
            odd += lefts[pair + 1] * rights[pair + 1];
        }

        return (even + odd)[0] + (even + odd)[1];
    }
}
