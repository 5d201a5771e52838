namespace ServerlessSim.Models.Policies.Kinds;

/// <summary>What people do when menthol cigarettes are banned. Shares are fractions.</summary>
/// <param name="Quit">The share of menthol smokers aged 35-54 who quit at once, of those whom the ban reaches.</param>
/// <param name="YoungRatio">That share at 18-24, over the one at 35-54.</param>
/// <param name="OlderRatio">That share from 55, over the one at 35-54.</param>
/// <param name="StillStart">The share of would-be menthol starters who start on other cigarettes, of those whom the ban reaches.</param>
/// <param name="Compliance">The share of people whom the ban reaches. The rest carry on as if there were none.</param>
internal readonly record struct BanEffect(double Quit, double YoungRatio, double OlderRatio, double StillStart, double Compliance)
{
    /// <summary>Linear between 24 and 35, where the expert panel gives nothing.</summary>
    public double QuitAt(int age) => Math.Min(1, Quit * age switch
    {
        <= 24 => YoungRatio,
        < 35 => YoungRatio + ((1 - YoungRatio) * (age - 24) / (35 - 24)),
        <= 54 => 1,
        _ => OlderRatio,
    });
}
