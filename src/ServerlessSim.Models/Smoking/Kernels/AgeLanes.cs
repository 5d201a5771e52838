using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ServerlessSim.Models.Smoking.Cohorts;

namespace ServerlessSim.Models.Smoking.Kernels;

/// <summary>A row of <see cref="AgeYearGrid.Width"/> numbers by age, as vectors. Its length is checked once, and not at every step of a loop.</summary>
internal readonly ref struct AgeLanes
{
    private readonly ref Vector<double> first;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private AgeLanes(Span<double> row) => first = ref Unsafe.As<double, Vector<double>>(ref MemoryMarshal.GetReference(row[..AgeYearGrid.Width]));

    /// <summary>The vectors in a row. An index must be less than this.</summary>
    public static int Count => AgeYearGrid.Width / Vector<double>.Count;

    public ref Vector<double> this[nint ages]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref first, ages);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static AgeLanes Of(Span<double> row) => new(row);
}
