using System.Runtime.CompilerServices;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies.Cohorts;
using ServerlessSim.Models.Policies.Engines;
using ServerlessSim.Models.Policies.Kernels;

namespace ServerlessSim.Models.Policies.Individuals;

/// <summary>The paper's engine: a life history for every person, in both arms. A unit is one sex and birth cohort.</summary>
internal sealed class Microsimulation(StatusQuo statusQuo, Modifiers modifiers, ulong seed, int peoplePerCohort) : IEngine
{
    /// <summary>Each cohort is counted in this many batches, whose differences give the standard errors.</summary>
    private const int Batches = 10;

    private const double SecondsForEachPerson = 2.5e-8;

    // The paper's cohorts, and any others that the years need.
    private readonly int firstCohort = Math.Min(1910, statusQuo.Residents.From - Extent.LastAge);
    private readonly int lastCohort = Math.Max(2060, statusQuo.Residents.To);

    public int PeoplePerCohort => peoplePerCohort;

    public int UnitCount => 2 * (lastCohort - firstCohort + 1);

    public double UnitCost => 0.0001 + (peoplePerCohort * SecondsForEachPerson);

    public (Sex Sex, int Born) Whose(int unit) => (Sexes.Each[unit % 2], firstCohort + (unit / 2));

    public SimulatedCohort Cohort(int unit)
    {
        var (sex, born) = Whose(unit);
        return new SimulatedCohort(statusQuo.Baseline[sex], modifiers, sex, born, seed);
    }

    /// <summary>For each arm and then each batch, the census of each age that the cohort has in the run's years.</summary>
    public double[] Compute(int unit)
    {
        var (cohort, (firstAge, ages)) = (Cohort(unit), AgesOf(unit));
        var length = ages * Census.Counts;
        var output = new double[2 * Batches * length];
        for (var batch = 0; batch < Batches; batch++)
        {
            var (first, end) = (peoplePerCohort * batch / Batches, peoplePerCohort * (batch + 1) / Batches);
            var (baseline, policy) = (new Census(), new Census());
            Count(cohort, first, end, baseline, policy);
            baseline.Write(end - first, firstAge, output.AsSpan(batch * length, length));
            policy.Write(end - first, firstAge, output.AsSpan((Batches + batch) * length, length));
        }

        return output;
    }

    public Totals Totals(IReadOnlyList<double[]> units) => new Outcomes(statusQuo, Smoking(units)).Totals();

    public ArmShares Smoking(IReadOnlyList<double[]> units)
    {
        var smoking = ArmShares.Empty(statusQuo.Residents.From, statusQuo.Residents.To, Batches);
        for (var unit = 0; unit < UnitCount; unit++)
        {
            var half = units[unit].Length / 2;
            ToShares(unit, units[unit].AsSpan(..half), smoking.BaselineCurrent, smoking.BaselineFormer);
            ToShares(unit, units[unit].AsSpan(half..), smoking.PolicyCurrent, smoking.PolicyFormer);
        }

        return smoking;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Count(SimulatedCohort cohort, int first, int end, Census baseline, Census policy)
    {
        for (var person = first; person < end; person++)
        {
            cohort.Live(person, out var without, out var with);
            baseline.Add(without);
            policy.Add(with);
        }
    }

    /// <summary>A share of the survivors, and each batch's pull on it: the first-order error of a ratio.</summary>
    private static void Share(ReadOnlySpan<double> counts, int stride, int status, Span<double> cell)
    {
        var (alive, smokers) = (0.0, 0.0);
        for (var batch = 0; batch < Batches; batch++)
        {
            (alive, smokers) = (alive + counts[batch * stride], smokers + counts[(batch * stride) + status]);
        }

        // Where a small cohort has died out, nobody smokes.
        alive = Math.Max(alive, 1);
        cell[0] = smokers / alive;
        for (var batch = 0; batch < Batches; batch++)
        {
            cell[1 + batch] = (counts[(batch * stride) + status] - (cell[0] * counts[batch * stride])) / alive;
        }
    }

    private (int First, int Count) AgesOf(int unit)
    {
        var born = Whose(unit).Born;
        var (first, last) = (Math.Max(statusQuo.Residents.From - born, 0), Math.Min(statusQuo.Residents.To - born, Extent.LastAge));
        return first <= last ? (first, last - first + 1) : (0, 0);
    }

    private void ToShares(int unit, ReadOnlySpan<double> counts, Surface current, Surface former)
    {
        var ((sex, born), (firstAge, ages)) = (Whose(unit), AgesOf(unit));
        for (var age = firstAge; age < firstAge + ages; age++)
        {
            var ofAge = counts[((age - firstAge) * Census.Counts)..];
            Share(ofAge, ages * Census.Counts, 1, current.Cell(sex, born + age, age));
            Share(ofAge, ages * Census.Counts, 2, former.Cell(sex, born + age, age));
        }
    }
}
