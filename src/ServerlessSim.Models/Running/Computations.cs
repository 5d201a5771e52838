namespace ServerlessSim.Models.Running;

internal static class Computations
{
    /// <summary>Every unit in order, on this thread.</summary>
    public static double[][] ComputeAll(this IComputation computation) => [.. Enumerable.Range(0, computation.UnitCount).Select(computation.Compute)];
}
