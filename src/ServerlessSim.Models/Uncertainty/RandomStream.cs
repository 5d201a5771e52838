using System.Numerics;
using System.Runtime.CompilerServices;

namespace ServerlessSim.Models.Uncertainty;

/// <summary>
/// The random numbers of one decision. Each depends only on the seed, the decision's name and the index of the draw or person,
/// never on what was drawn before: SplitMix64 (Steele, Lea and Flood 2014), used as a counter-based generator.
/// </summary>
internal readonly struct RandomStream
{
    private const ulong GoldenGamma = 0x9E3779B97F4A7C15;

    private readonly ulong key;

    public RandomStream(ulong seed, string decision)
    {
        key = Mix(seed + GoldenGamma);
        foreach (var letter in decision)
        {
            key = Mix(key + (letter * GoldenGamma));
        }
    }

    private RandomStream(ulong key) => this.key = key;

    /// <summary>An independent stream for one part of the decision, such as a cohort or a survey year.</summary>
    public RandomStream For(int part) => new(Mix(~Bits((ulong)part)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Bits(ulong index) => Mix(key + ((index + 1) * GoldenGamma));

    /// <summary>Uniform, strictly between 0 and 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Uniform(ulong index) => ((long)(Bits(index) >> 12) + 0.5) * (1.0 / (1L << 52));

    /// <summary>Two independent ones of 32 bits each, for the price of one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double First, double Second) TwoUniforms(ulong index)
    {
        const double Step = 1.0 / (1L << 32);
        var bits = Bits(index);
        return (((long)(bits >> 32) + 0.5) * Step, ((long)(bits & uint.MaxValue) + 0.5) * Step);
    }

    /// <summary>Standard normal.</summary>
    public double Normal(ulong index) => MathNet.Numerics.Distributions.Normal.InvCDF(0, 1, Uniform(index));

    /// <summary>Uniform within the draw's own slice of 0..1. Over all the draws, each of the equal slices is used once.</summary>
    public double Stratified(int draw, int draws) => (Shuffle(draw, draws) + Uniform((ulong)draw)) / draws;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    /// <summary>A permutation of 0..count-1 that needs no table: a Feistel network, repeated until it lands in range.</summary>
    private int Shuffle(int index, int count)
    {
        var halfBits = (BitOperations.Log2((uint)count) / 2) + 1;
        var mask = (1UL << halfBits) - 1;
        var value = (ulong)index;
        do
        {
            var (left, right) = (value >> halfBits, value & mask);
            for (var round = 0; round < 6; round++)
            {
                (left, right) = (right, left ^ (For(-1 - round).Bits(right) & mask));
            }

            value = (left << halfBits) | right;
        }
        while (value >= (ulong)count);
        return (int)value;
    }
}
