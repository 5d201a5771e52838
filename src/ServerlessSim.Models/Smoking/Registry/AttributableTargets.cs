using ServerlessSim.Models.Demography;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Provenance;
using ServerlessSim.Models.Uncertainty;

namespace ServerlessSim.Models.Smoking.Registry;

/// <summary>
/// Published lung-cancer deaths due to smoking among all adults, which set the annex's scalar. Deaths by age, such as GBD's,
/// serve where there are any; or else one count for all ages, or for an age and over.
/// </summary>
internal sealed class AttributableTargets
{
    private readonly Evidence evidence;
    private readonly Populations populations;
    private readonly Standard standard;

    private AttributableTargets(Evidence evidence, Period wanted)
    {
        this.evidence = evidence;
        populations = new Populations(evidence, wanted);
        standard = new Standard(evidence);
        var published = new PublishedRates(evidence, populations, standard);
        var first = Math.Min(wanted.First, published.YearsOfBothGroups()[^1]);
        var schedules = Schedule.Find(evidence, Measures.AttributableLungDeathsPer100k, Measures.AttributableLungDeaths, Group.All)
            .FindAll(schedule => !schedule.IsLater && !schedule.IsOneOpenCount);
        var byAge = new GroupRates(evidence, populations.All, standard, schedules, [], published.All);
        var counts = Counts(evidence);
        Years = Between.Needed([.. schedules.Count > 0 ? byAge.Years : counts.Keys], first, wanted.Last);
        Span = new Period(Years.Append(wanted.First).Min(), Years.Append(wanted.Last).Max());
        Each = Array.ConvertAll(Years, year => schedules.Count > 0 ? FromRates(byAge.Read(year)) : FromCount(counts[year].One()!, year));
        if (Years.Length == 0)
        {
            evidence.Warn(
                "No attributable deaths were supplied as a target, so the scalar is 1. The annex's, from IHME's data, is 1.2 to 1.4, "
                + "so rates and deaths averted are probably too low here; the ratio and the closing year are not affected. "
                + $"Supply {Measures.AttributableLungDeathsPer100k} by age, or {Measures.AttributableLungDeaths} for all ages, to set it.",
                RegistryNotes.Scalar);
        }
    }

    /// <summary>The years of the targets that the run needs, ascending; empty if there is none.</summary>
    public int[] Years { get; }

    /// <summary>One for each of <see cref="Years"/>.</summary>
    public AttributableTarget[] Each { get; }

    /// <summary>The years asked for and those of the targets, in each of which the scalar needs the model's own rate.</summary>
    public Period Span { get; }

    public static AttributableTargets Read(Evidence evidence, Period years) => evidence.Cached(years, own => new AttributableTargets(own, years));

    /// <summary>The count in force in each year that has one, still unread. A single year beats a period, and then the later file wins.</summary>
    private static SortedDictionary<int, FigureQuery> Counts(Evidence evidence)
    {
        var counts = evidence.Find(Measures.AttributableLungDeaths).Where(figure => figure.Age.IsOpen && !figure.Year.IsTimeless);
        var byYear = new SortedDictionary<int, FigureQuery>();
        foreach (var count in counts.Cells.Select(cell => counts.Where(figure => figure.Cell == cell))
            .OrderBy(count => count.Cells.Single().Year.Length).ThenByDescending(count => count.TopLayer))
        {
            foreach (var year in count.Cells.Single().Year.Each())
            {
                byYear.TryAdd(year, count);
            }
        }

        return byYear;
    }

    private AttributableTarget FromRates(AgeRates rates) => new(standard.Standardise(rates.Per100k), rates.Error, rates.Figures);

    /// <summary>The count's share of the registry's deaths at its ages stands for every adult age.</summary>
    private AttributableTarget FromCount(Figure count, int year)
    {
        var registry = LungRegistry.Read(evidence, Span);
        var people = populations.All.ByAge(count.Year);
        var rates = registry.Rates(Subgroup.All, year);
        var firstAge = Math.Max(count.Age.First, AgeBands.FirstAge);
        var deaths = people.Index().Skip(firstAge).Sum(age => age.Item * rates.Per100k[AgeBands.IndexOf(age.Index)]) / AgeRates.Per;
        if (deaths == 0)
        {
            throw Evidence.Fault(
                [count, .. rates.Figures],
                $"In {count.Year}, {count.Value:N0} lung-cancer deaths at ages {count.Age} are put down to smoking, but the death rates give none.",
                "Check the count, the rates and their units, or remove the count.");
        }

        var share = count.Value / deaths;
        evidence.Assume(
            $"The scalar comes from a published count: {count.Value:N0} lung-cancer deaths due to smoking in {count.Year} at ages {count.Age}, "
            + $"or {100 * share:F0}% of those deaths. The annex takes it from IHME's rates by age, which win when they are supplied.",
            RegistryNotes.Scalar);
        return new AttributableTarget(share * registry.Standardised(Subgroup.All, year), PublishedError.Relative(count) ?? 0, [count]);
    }
}
