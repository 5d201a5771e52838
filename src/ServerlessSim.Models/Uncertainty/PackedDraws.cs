using System.Runtime.CompilerServices;

namespace ServerlessSim.Models.Uncertainty;

/// <summary>Draws as units hand them on: each block holds some end to end, <paramref name="length"/> numbers to a draw.</summary>
internal sealed class PackedDraws(IReadOnlyList<double[]> blocks, int length)
{
    /// <summary>Neighbours that are fetched together, since memory is read in lines of this many numbers.</summary>
    private const int Stripe = 8;

    /// <summary>The limits of each of a draw's numbers, found on all cores; empty if there are no draws.</summary>
    public Limits[] LimitsOfEach()
    {
        var draws = blocks.Sum(block => block.Length / length);
        if (draws == 0)
        {
            return [];
        }

        var (limits, stripes) = (new Limits[length], (length + Stripe - 1) / Stripe);
        var workers = Math.Min(Environment.ProcessorCount, stripes);
        Parallel.For(0, workers, worker =>
        {
            var columns = Array.ConvertAll(new int[Stripe], _ => new double[draws]);
            for (var first = worker * Stripe; first < length; first += workers * Stripe)
            {
                var count = Math.Min(Stripe, length - first);
                Gather(first, columns.AsSpan(0, count));
                for (var column = 0; column < count; column++)
                {
                    limits[first + column] = Limits.Of(columns[column]);
                }
            }
        });
        return limits;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather(int first, Span<double[]> columns)
    {
        var draw = 0;
        foreach (var block in blocks)
        {
            for (var at = first; at < block.Length; at += length, draw++)
            {
                for (var column = 0; column < columns.Length; column++)
                {
                    columns[column][draw] = block[at + column];
                }
            }
        }
    }
}
