using System.Runtime.CompilerServices;
using ServerlessSim.Models.Smoking.Cohorts;
using ServerlessSim.Models.Smoking.Multipliers;

namespace ServerlessSim.Models.Smoking.Kernels;

/// <summary>One policy's effect, worked out once for each stratum and age, in rows that vectors can read.</summary>
internal sealed class EffectTable
{
    private const int Width = AgeYearGrid.Width;

    /// <summary>The cohorts born after the first year that have a place in a row.</summary>
    private readonly int unborn;
    private readonly double[] initiation;
    private readonly double[] cessationRise;
    private readonly double[] quitAtOnce;
    private readonly double[] remaining;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public EffectTable(int start, PolicyEffect effect, IReadOnlyList<Stratum> strata)
    {
        Start = start;
        ActsOnAllQuitting = effect.ActsOnAllQuitting;
        unborn = effect.FollowsCohorts ? Width : 0;
        initiation = new double[strata.Count * Width];
        cessationRise = new double[strata.Count * (unborn + Width)];
        quitAtOnce = new double[effect.QuitAtOnce is null ? 0 : strata.Count * Width];
        foreach (var stratum in strata)
        {
            var rises = cessationRise.AsSpan(stratum.Index * (unborn + Width), unborn + Width);
            for (var age = 0; age <= Extent.LastAge; age++)
            {
                initiation[(stratum.Index * Width) + age] = Math.Max(1 - effect.InitiationFall(stratum, age), 0);
                rises[unborn + age] = effect.CessationRise(stratum, age);
                if (effect.QuitAtOnce is { } share)
                {
                    quitAtOnce[(stratum.Index * Width) + age] = Math.Clamp(share(stratum, age), 0, 1);
                }
            }

            rises[..unborn].Fill(rises[unborn]);
        }

        remaining = new double[Extent.LastLivedYear - start + 1];
        remaining[0] = 1;
        for (var years = 1; years < remaining.Length; years++)
        {
            remaining[years] = remaining[years - 1] * (1 - effect.Decay);
        }
    }

    public int Start { get; }

    public bool ActsOnAllQuitting { get; }

    /// <summary>By age, what starting is multiplied by.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Initiation(Stratum stratum) => initiation.AsSpan(stratum.Index * Width, Width);

    /// <summary>By age in <paramref name="year"/>, the rise in quitting before its decay.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> CessationRise(Stratum stratum, int year) =>
        cessationRise.AsSpan((stratum.Index * (unborn + Width)) + Math.Max(unborn - (year - Start), 0), Width);

    /// <summary>By age, the share who quit at once; empty if nobody does in that year.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> QuitAtOnce(Stratum stratum, int year) =>
        year == Start && quitAtOnce.Length > 0 ? quitAtOnce.AsSpan(stratum.Index * Width, Width) : [];

    /// <summary>The share of the rise in quitting that is left.</summary>
    public double Remaining(int year) => remaining[year - Start];
}
