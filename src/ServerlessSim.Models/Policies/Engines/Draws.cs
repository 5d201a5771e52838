using System.Runtime.CompilerServices;
using ServerlessSim.Models.Uncertainty;

namespace ServerlessSim.Models.Policies.Engines;

/// <summary>Draws of the baseline and the policies' effects together, each followed by the exact engine. They come in blocks, each a unit.</summary>
/// <param name="headlines">What every draw keeps.</param>
/// <param name="yearly">What the first draws keep besides, for the bands of charts.</param>
internal sealed class Draws(Arms arms, ulong seed, int count, Func<IEnumerable<Reading>> headlines, Func<IEnumerable<Reading>> yearly)
{
    private const int BlockSize = 50;

    /// <summary>More would cost memory, and move no band that the eye could see.</summary>
    private const int BlocksWithYearly = 40;

    private const double SecondsForEachArmAndYear = 2.5e-6;
    private const double SecondsForThePast = 1.5e-4;

    private readonly DrawBlocks blocks = new(count, BlockSize);
    private readonly Lazy<(Reading[] Readings, int Headlines)> kept = new(() =>
    {
        var first = headlines().Distinct().ToList();
        return ([.. first.Union(yearly())], first.Count);
    });

    public int Count => count;

    public int Blocks => blocks.Count;

    public double BlockCost => blocks.SizeOf(0) * (SecondsForThePast + (arms.Count * arms.StatusQuo.Years.Length * SecondsForEachArmAndYear));

    /// <summary>The same draw whichever thread or process asks.</summary>
    public Draw this[int number] => Draw.Of(seed, number, count);

    public Draws WithoutYearly() => new(arms, seed, count, headlines, () => []);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Compute(int block)
    {
        var readings = kept.Value.Readings;
        var stride = StrideOf(block);
        var output = new double[blocks.SizeOf(block) * stride];
        var at = 0;
        foreach (var number in blocks.In(block))
        {
            var totals = arms.Run(this[number]);
            for (var index = 0; index < stride; index++)
            {
                output[at++] = arms.Value(totals, readings[index]);
            }
        }

        return output;
    }

    /// <summary>A reading's value in each draw that kept it, in order; empty if none did.</summary>
    /// <param name="units">Those of a whole run, which end with these blocks.</param>
    public Func<Reading, double[]> Values(IReadOnlyList<double[]> units)
    {
        var places = count == 0 ? [] : kept.Value.Readings.Index().ToDictionary(reading => reading.Item, reading => reading.Index);
        return reading =>
        {
            var values = new List<double>();
            for (var block = 0; places.TryGetValue(reading, out var at) && block < Blocks && at < StrideOf(block); block++)
            {
                var unit = units[units.Count - Blocks + block];
                for (var stride = StrideOf(block); at < unit.Length; at += stride)
                {
                    values.Add(unit[at]);
                }
            }

            return [.. values];
        };
    }

    private int StrideOf(int block) => block < BlocksWithYearly ? kept.Value.Readings.Length : kept.Value.Headlines;
}
