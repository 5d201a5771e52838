using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ServerlessSim.Models.Policies.Kernels;

/// <summary>Rows of numbers as vectors. A row's length is a multiple of the widest vector, so no kernel needs a loop for the rest.</summary>
internal static class Lanes
{
    public const int Widest = 8;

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
}
