using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Smoking;
using ServerlessSim.Models.Uncertainty;

namespace ServerlessSim.Models.LungCancer;

/// <summary>
/// What is kept of one <see cref="Burden"/>: for each year six rates and two running totals of deaths averted, then the last scalar.
/// </summary>
internal readonly struct Trajectory(Period years, int searchFrom, double[] numbers, int offset)
{
    private const int EachYear = 8;
    private const int AvertedAt = 6;

    public double Scalar => numbers[offset + (years.Length * EachYear)];

    public static Trajectory Central(Analysis analysis) => Each(analysis, [input => input.Value])[0];

    public static Trajectory[] Each(Analysis analysis, IReadOnlyList<Pick> picks) => [.. Unpack(analysis, Pack(analysis, picks))];

    /// <summary>Evaluates the model for each pick, and puts the outcomes end to end.</summary>
    public static double[] Pack(Analysis analysis, IReadOnlyList<Pick> picks)
    {
        var (packed, next) = (new double[picks.Count * Size(analysis.Years)], 0);
        foreach (var burden in Burden.Each(analysis, picks))
        {
            var (black, other) = (0.0, 0.0);
            for (var year = analysis.Years.First; year <= analysis.Years.Last; year++)
            {
                var scalar = burden.Scalar(year);
                foreach (var world in Worlds.Each)
                {
                    foreach (var group in Subgroups.Each)
                    {
                        packed[next++] = scalar * burden.UnscaledRate(world, group, year);
                    }
                }

                packed[next++] = black += burden.Averted(Subgroup.NhBlack, year);
                packed[next++] = other += burden.Averted(Subgroup.Other, year);
            }

            packed[next++] = burden.Scalar(analysis.Years.Last);
        }

        return packed;
    }

    public static IEnumerable<Trajectory> Unpack(Analysis analysis, double[] packed)
    {
        var (size, searchFrom) = (Size(analysis.Years), analysis.SearchFrom);
        return Enumerable.Range(0, packed.Length / size).Select(index => new Trajectory(analysis.Years, searchFrom, packed, index * size));
    }

    public double Rate(World world, Subgroup group, int year) => At(year, ((int)world * 3) + (int)group);

    /// <summary>Black adults' rate over other adults'; not finite if theirs is 0.</summary>
    public double Ratio(World world, int year) => Rate(world, Subgroup.NhBlack, year) / Rate(world, Subgroup.Other, year);

    /// <summary>Deaths averted from the first year to <paramref name="year"/>.</summary>
    public double Averted(Subgroup group, int year) =>
        group == Subgroup.All ? Averted(Subgroup.NhBlack, year) + Averted(Subgroup.Other, year) : At(year, AvertedAt + (int)group);

    /// <summary>The first forecast year in which Black adults' rate, times <paramref name="blackFactor"/>, is no higher than other adults'.</summary>
    public int? GapCloses(World world, double blackFactor = 1)
    {
        for (var year = searchFrom; year <= years.Last; year++)
        {
            if (blackFactor * Rate(world, Subgroup.NhBlack, year) <= Rate(world, Subgroup.Other, year))
            {
                return year;
            }
        }

        return null;
    }

    private static int Size(Period years) => (years.Length * EachYear) + 1;

    private double At(int year, int column) => numbers[offset + ((year - years.First) * EachYear) + column];
}
