using ServerlessSim.Models.Uncertainty;

namespace ServerlessSim.Models.Menthol.Forward;

/// <summary>One projection for <see cref="ForwardModel"/> to make.</summary>
/// <param name="Pick">The value of each of the model's uncertain inputs.</param>
/// <param name="FormerWeight">A former smoker's weight by years since quitting, 1-30, where 30 stands for 30 and over.</param>
internal sealed record ForwardCase(Pick Pick, Func<int, double> FormerWeight)
{
    /// <summary>What policies multiply the changed world's initiation by, given the year and the age.</summary>
    public Func<int, int, double>? Initiation { get; init; }

    /// <summary>
    /// What policies multiply the changed world's quit rates by, given the year and the age. The first year that it changes is the first to differ.
    /// </summary>
    public Func<int, int, double>? Cessation { get; init; }
}
