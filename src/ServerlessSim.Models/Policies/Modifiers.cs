using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies.Cohorts;
using ServerlessSim.Models.Policies.Kernels;
using ServerlessSim.Models.Policies.Kinds;

namespace ServerlessSim.Models.Policies;

/// <summary>
/// What a package of policies multiplies the probabilities of starting and quitting by: the paper's Im and Cm. Each is 1 before the
/// first policy starts, and never negative. Ages past 99 count as 99. Immutable.
/// </summary>
internal sealed class Modifiers
{
    private readonly EffectTable[] effects;

    public Modifiers(IEnumerable<(int Start, PolicyEffect Effect)> policies)
    {
        effects = [.. policies.Select(policy => new EffectTable(policy.Start, policy.Effect))];
        FirstYear = effects.Length == 0 ? int.MaxValue : effects.Min(effect => effect.Start);
    }

    /// <summary>The first year in which anything changes; <see cref="int.MaxValue"/> if nothing ever does.</summary>
    public int FirstYear { get; }

    public ReadOnlySpan<EffectTable> Effects => effects;

    /// <summary>For men or for women.</summary>
    public double Initiation(Sex sex, int year, int age)
    {
        var product = 1.0;
        foreach (var effect in effects)
        {
            product *= year < effect.Start ? 1 : effect.Initiation(sex)[Math.Min(age, Extent.LastAge)];
        }

        return product;
    }

    /// <summary>For men or for women.</summary>
    public double Cessation(Sex sex, int year, int age)
    {
        var product = 1.0;
        foreach (var effect in effects)
        {
            var rise = effect.CessationRise(sex)[Math.Min(age, Extent.LastAge)];
            product *= year < effect.Start ? 1 : Math.Max(1 + (rise * effect.Remaining(year)), 0);
        }

        return product;
    }

    /// <summary>The probabilities under the policies: the baseline's times the modifiers, and at most 1.</summary>
    public (double Initiation, double Cessation) Apply(SmokingRates baseline, Sex sex, int year, int age) => year < FirstYear
        ? (baseline.Initiation[year, age], baseline.Cessation[year, age])
        : (Math.Min(baseline.Initiation[year, age] * Initiation(sex, year, age), 1),
            Math.Min(baseline.Cessation[year, age] * Cessation(sex, year, age), 1));
}
