using ServerlessSim.Models.Menthol.Inputs;
using ServerlessSim.Models.Menthol.Kernels;

namespace ServerlessSim.Models.Menthol.Forward;

/// <summary>Both worlds' smoking by year and age band, as fractions of each band's people. Bands 0-13 are 20-24 ... 85+.</summary>
internal sealed class SmokingShares
{
    public const int Bands = 14;

    private const int FirstAge = 20, BandWidth = 5, PerBand = 3;

    private readonly int from;
    private readonly double[] shares;

    public SmokingShares(Tallies tallies, int from, int to)
    {
        (this.from, shares) = (from, new double[(to - from + 1) * 2 * Bands * PerBand]);
        for (var year = from; year <= to; year++)
        {
            for (var world = World.StatusQuo; world <= World.Changed; world++)
            {
                for (var band = 1; band <= Bands; band++)
                {
                    var (at, each) = (Index(world, year, band - 1), tallies.Share(1, world, year, band));
                    shares[at] = each * tallies.Smokers(world, year, band);
                    shares[at + 1] = each * tallies[world, Quantity.Former, year, band];
                    shares[at + 2] = each * tallies[world, Quantity.WeightedFormer, year, band];
                }
            }
        }
    }

    /// <summary>The age bands that the constructor needs counted: the young, and then its own.</summary>
    public static int[] BandOfAge { get; } =
        [.. Enumerable.Range(0, Ages.Count).Select(age => age < FirstAge ? 0 : Math.Min(1 + ((age - FirstAge) / BandWidth), Bands))];

    public double Current(World world, int year, int band) => shares[Index(world, year, band)];

    public double Former(World world, int year, int band) => shares[Index(world, year, band) + 1];

    /// <summary>Former smokers, each times <see cref="ForwardCase.FormerWeight"/>.</summary>
    public double WeightedFormer(World world, int year, int band) => shares[Index(world, year, band) + 2];

    private int Index(World world, int year, int band) => (((((year - from) * 2) + (int)world) * Bands) + band) * PerBand;
}
