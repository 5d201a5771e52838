using ServerlessSim.Models.Policies.Kernels;
using ServerlessSim.Models.Uncertainty;

namespace ServerlessSim.Models.Policies.Engines;

/// <summary>Latin hypercube draws of the policies' effects, each followed by the exact engine. They come in blocks, each a unit of the run.</summary>
internal sealed class Draws(StatusQuo statusQuo, PolicyPackage package, ulong seed, int count)
{
    private const int BlockSize = 50;
    private const double SecondsForEachYear = 1e-6;

    private readonly DrawBlocks blocks = new(count, BlockSize);

    public int Count => count;

    public int Blocks => blocks.Count;

    public double BlockCost => blocks.SizeOf(0) * statusQuo.Residents.Years * SecondsForEachYear;

    private int Stride => Gains.Series * statusQuo.Residents.Years;

    public double[] Compute(int block)
    {
        var output = new double[blocks.SizeOf(block) * Stride];
        foreach (var (index, draw) in blocks.In(block).Index())
        {
            ExactKernel.Run(statusQuo, package.Draw(seed, draw, count)).Values.CopyTo(output, index * Stride);
        }

        return output;
    }

    /// <summary>The limits that the draws set, from the units of a whole run, which end with these blocks; null if there are no draws.</summary>
    public Spread? Spread(IReadOnlyList<double[]> units) => count == 0 ? null : new Spread(
        ExactKernel.Run(statusQuo, package.Central()),
        [.. Enumerable.Range(0, count).Select(draw => GainsOf(units, draw))],
        statusQuo.Residents.From);

    private Gains GainsOf(IReadOnlyList<double[]> units, int draw) =>
        new(units[units.Count - Blocks + (draw / BlockSize)], draw % BlockSize * Stride, statusQuo.Residents.Years);
}
