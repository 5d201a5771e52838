namespace ServerlessSim.Models.Policies.Engines;

/// <summary>What an engine finds: the nation's current and former smokers in each arm, as shares of each cohort's survivors.</summary>
internal sealed record ArmShares(Surface BaselineCurrent, Surface BaselineFormer, Surface PolicyCurrent, Surface PolicyFormer)
{
    public static ArmShares Empty(int from, int to, int batches = 0) =>
        new(new(from, to, batches), new(from, to, batches), new(from, to, batches), new(from, to, batches));
}
