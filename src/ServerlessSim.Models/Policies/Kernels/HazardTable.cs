using System.Runtime.CompilerServices;
using ServerlessSim.Models.Policies.Individuals;

namespace ServerlessSim.Models.Policies.Kernels;

/// <summary>
/// One cohort's cumulative hazard of one event. A person bears hazard until it passes their own threshold, an exponential random number.
/// That gives the same ages as a coin for every year, with one look-up.
/// </summary>
internal sealed class HazardTable
{
    private const int GuideSteps = 1024;

    /// <summary>The hazard of an event that is certain. No threshold is as high, and sums of it stay finite.</summary>
    private const double Certain = 64;

    /// <summary>Thresholds are seldom higher, so the guide need not reach further.</summary>
    private const double GuideReach = 8;

    private readonly double[] before = new double[History.Never + 1];

    /// <summary>For each step of hazard, the age that a search starts from.</summary>
    private readonly byte[] guide = new byte[GuideSteps + 1];
    private readonly double stepsPerHazard;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public HazardTable(Func<int, double> probabilityAt)
    {
        for (var age = 0; age < History.Never; age++)
        {
            before[age + 1] = before[age] + Math.Min(-Math.Log(1 - probabilityAt(age)), Certain);
        }

        stepsPerHazard = GuideSteps / Math.Clamp(Lifetime, 0.01, GuideReach);
        for (int step = 0, age = 0; step <= GuideSteps; step++)
        {
            while (before[age + 1] * stepsPerHazard < step && age < History.Never - 1)
            {
                age++;
            }

            guide[step] = (byte)age;
        }
    }

    /// <summary>The hazard borne by the end of age 99.</summary>
    public double Lifetime => before[History.Never];

    /// <summary>The hazard borne before reaching an age, up to <see cref="History.Never"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Before(int age) => before[age];

    /// <summary>The age during which the hazard since birth passes <paramref name="threshold"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int AgeAt(double threshold)
    {
        if (threshold >= Lifetime)
        {
            return History.Never;
        }

        int age = guide[Math.Min(double.ConvertToIntegerNative<int>(threshold * stepsPerHazard), GuideSteps)];
        while (before[age + 1] <= threshold)
        {
            age++;
        }

        return age;
    }
}
