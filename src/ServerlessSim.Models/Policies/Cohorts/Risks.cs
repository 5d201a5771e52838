using System.Runtime.CompilerServices;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Provenance;

namespace ServerlessSim.Models.Policies.Cohorts;

/// <summary>
/// One sex's risks of death against never smokers: a current smoker's by age, and a former smoker's by age and years since quitting.
/// </summary>
internal sealed class Risks
{
    /// <summary>Smoking is taken to kill nobody younger.</summary>
    public const int FirstAge = 35;

    private readonly double[] current = new double[Extent.LastAge + 1];
    private readonly double[] former;

    /// <summary>Reads the figures that name no year. An age or a time since quitting that has none takes the one before it.</summary>
    public Risks(Evidence evidence, Sex sex)
    {
        var (ofCurrent, ofFormer) = (Table(evidence, Measures.RrDeathCurrent, sex), Table(evidence, Measures.RrDeathFormer, sex));
        LongestQuit = ofFormer.Cells.Max(cell => cell.YearsQuit.First);
        former = new double[current.Length * (LongestQuit + 1)];
        var (currentAges, formerAges) = (Steps(ofCurrent), Steps(ofFormer));
        for (var age = FirstAge; age <= Extent.LastAge; age++)
        {
            current[age] = (currentAges.Contains(age) ? ofCurrent.At(age)?.Value : null)
                ?? (age > FirstAge ? current[age - 1] : ofCurrent.Read()[0].Value);
            for (var years = 0; years <= LongestQuit; years++)
            {
                Former(age)[years] = (formerAges.Contains(age) ? ofFormer.At(age, years)?.Value : null)
                    ?? (age > FirstAge ? Former(age - 1)[years] : years > 0 ? Former(age)[years - 1] : ofFormer.Read()[0].Value);
            }
        }
    }

    /// <summary>The years since quitting from which a former smoker's risk falls no further.</summary>
    public int LongestQuit { get; }

    /// <summary>Below <see cref="FirstAge"/> this is the risk at that age.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Current(int age) => current[Math.Max(age, FirstAge)];

    /// <summary>By years since quitting. Below <see cref="FirstAge"/> these are the risks at that age.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Former(int age) => former.AsSpan(Math.Max(age, FirstAge) * (LongestQuit + 1), LongestQuit + 1);

    /// <summary>The ages at which a risk can change.</summary>
    private static HashSet<int> Steps(FigureQuery table) => [FirstAge, .. table.Cells.SelectMany(cell => (int[])[cell.Age.First, cell.Age.Last + 1])];

    private static FigureQuery Table(Evidence evidence, string measure, Sex sex)
    {
        var (own, both) = (evidence.Find(measure, sex: sex).Timeless(), evidence.Find(measure).Timeless());
        var table = own.TopLayer >= both.TopLayer ? own : both;
        return table.Any ? table : throw Evidence.Fault(
            [],
            $"There is no {measure} without a year for group all, sex {sex.Code()} or both.",
            "Supply it, or supply death_probability_never, death_probability_current and death_probability_former.");
    }
}
