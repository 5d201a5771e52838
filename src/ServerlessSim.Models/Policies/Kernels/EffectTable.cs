using System.Numerics;
using System.Runtime.CompilerServices;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies.Cohorts;
using ServerlessSim.Models.Policies.Kinds;

namespace ServerlessSim.Models.Policies.Kernels;

/// <summary>One policy's effect, worked out once for each sex and age, in rows that vectors can read.</summary>
internal sealed class EffectTable
{
    private const int Width = AgeYearGrid.Width;

    private readonly double[] initiation = new double[2 * Width];
    private readonly double[] cessationRise = new double[2 * Width];
    private readonly double[] remaining;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public EffectTable(int start, PolicyEffect effect)
    {
        Start = start;
        foreach (var sex in Sexes.Each)
        {
            for (var age = 0; age <= Extent.LastAge; age++)
            {
                Initiation(sex)[age] = Math.Max(1 - effect.InitiationFall(sex, age), 0);
                CessationRise(sex)[age] = effect.CessationRise(sex, age);
            }
        }

        remaining = new double[Extent.LastLivedYear - start + 1];
        remaining[0] = 1;
        for (var years = 1; years < remaining.Length; years++)
        {
            remaining[years] = remaining[years - 1] * (1 - effect.Decay);
        }
    }

    public int Start { get; }

    /// <summary>By age, what starting is multiplied by.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Initiation(Sex sex) => initiation.AsSpan(Sexes.Index(sex) * Width, Width);

    /// <summary>By age, the rise in quitting in the first year.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> CessationRise(Sex sex) => cessationRise.AsSpan(Sexes.Index(sex) * Width, Width);

    /// <summary>The share of the rise in quitting that is left.</summary>
    public double Remaining(int year) => remaining[Math.Min(year - Start, remaining.Length - 1)];

    /// <summary><see cref="Modifiers.Initiation"/> and <see cref="Modifiers.Cessation"/> for every age of one year at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(
        ReadOnlySpan<EffectTable> effects, Sex sex, int year, Span<Vector<double>> initiation, Span<Vector<double>> cessation)
    {
        initiation.Fill(Vector<double>.One);
        cessation.Fill(Vector<double>.One);
        foreach (var effect in effects)
        {
            if (year >= effect.Start)
            {
                Span<Vector<double>> starting = Lanes.Of(effect.Initiation(sex)), quitting = Lanes.Of(effect.CessationRise(sex));
                var remaining = effect.Remaining(year);
                for (var ages = 0; ages < initiation.Length; ages++)
                {
                    initiation[ages] *= starting[ages];
                    cessation[ages] *= Vector.MaxNative(Vector<double>.One + (quitting[ages] * remaining), Vector<double>.Zero);
                }
            }
        }
    }
}
