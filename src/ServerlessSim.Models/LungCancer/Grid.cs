using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Smoking;

namespace ServerlessSim.Models.LungCancer;

/// <summary>A number for each world, group and year, or one for each age band of them.</summary>
internal sealed class Grid(Period years, int bands = 1)
{
    private readonly int first = years.First;
    private readonly int length = years.Length;
    private readonly double[] values = new double[Worlds.Each.Length * Subgroups.Each.Length * years.Length * bands];

    public ref double this[World world, Subgroup group, int year] => ref values[Start(world, group, year)];

    public Span<double> ByAge(World world, Subgroup group, int year) => values.AsSpan(Start(world, group, year), bands);

    private int Start(World world, Subgroup group, int year) => (((((int)world * 3) + (int)group) * length) + year - first) * bands;
}
