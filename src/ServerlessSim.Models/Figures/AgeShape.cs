namespace ServerlessSim.Models.Figures;

/// <summary>How the people of an age band are taken to be spread inside it, where nothing finer is published.</summary>
internal static class AgeShape
{
    private static readonly double[] Weights = Build();

    /// <summary>Level up to 80, then the survivors of a Gompertz hazard: 5% a year at 80, doubling every seven years.</summary>
    public static double Weight(int age) => Weights[age];

    public static double Weight(Band band)
    {
        var sum = 0.0;
        foreach (var weight in Weights.AsSpan(band.First, band.Width))
        {
            sum += weight;
        }

        return sum;
    }

    private static double[] Build()
    {
        var weights = new double[Band.Oldest + 1];
        for (var age = 0; age < weights.Length; age++)
        {
            weights[age] = age <= 80 ? 1 : weights[age - 1] * Math.Exp(-0.05 * Math.Pow(2, (age - 81) / 7.0));
        }

        return weights;
    }
}
