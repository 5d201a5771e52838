using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies.Cohorts;
using ServerlessSim.Models.Policies.Engines;
using ServerlessSim.Models.Policies.Individuals;
using ServerlessSim.Models.Provenance;
using ServerlessSim.Models.Results;
using ServerlessSim.Models.Running;
using ServerlessSim.Models.Scenarios;
using ServerlessSim.Models.Scenarios.Fields;

namespace ServerlessSim.Models.Policies;

/// <summary>
/// The policy module of CISNET's Smoking History Generator (Tam and colleagues 2018), on a baseline that is refitted to the newest surveys.
/// </summary>
internal sealed class PolicyModel : IModel
{
    private const string Exact = "exact";

    /// <summary>With fewer, old cohorts die out before 99 and standard errors are rough.</summary>
    private const int FewPeople = 2000;

    /// <summary>It has no legal age, since 21 is federal law already.</summary>
    private const string StandingPackage = """
        "from": 2027,
        "policies": [{"kind": "tax", "start": 2027, "increase": 2}, {"kind": "smoke-free", "start": 2027}, {"kind": "spending", "start": 2027, "toPct": 100}]
        """;

    private static readonly ChoiceField Location =
        new("location", "Place", "US, or the postal code of a state or DC.", [.. Place.All.Select(place => place.Code)]) { Default = Place.Nation };

    private static readonly NumberField From =
        NumberField.Year("from", "First year", "The first year that is counted.", 2016, Extent.FirstYear, Extent.LastYear);
    private static readonly NumberField To =
        NumberField.Year("to", "Last year", "The last year that is counted.", 2060, Extent.FirstYear, Extent.LastYear);

    private static readonly ChoiceField Engine = new(
        "engine", "Engine", "Follow each cohort's expected shares, or simulate individual lives as the paper does.", [Exact, "microsimulation"])
    {
        Default = Exact,
    };

    private static readonly NumberField People = new(
        "peoplePerCohort", "People in each cohort", "How many lives the microsimulation follows for each sex and birth year.")
    {
        Unit = "people",
        Default = 100_000,
        Min = 100,
        Max = 10_000_000,
        IsWhole = true,
        Citation = Kinds.EffectFields.Paper,
    };

    public string Name => "policy";

    public string Title => "Tobacco policies";

    public string Description =>
        "What would a tax, a smoke-free law, programme spending or a higher legal age do to smoking and its deaths, in the nation or a state?";

    public int Version => 1;

    public IReadOnlyList<string> Method { get; } =
    [
        "The model follows each birth cohort of men and of women from birth to 99. Each year never smokers may start, smokers may quit "
            + "for good, and people die at the rate of their smoking status. It follows Tam and colleagues, BMJ Open 2018;8:e019169.",
        "The yearly probabilities of starting and quitting come from supplied tables, or else are fitted to the national surveys. A "
            + "policy multiplies them: its effect on starting lasts, and its effect on quitting fades. Several policies multiply each other.",
        "Deaths from smoking are the current and former smokers in the census population, times the amount by which their death rates "
            + "exceed never smokers'. Each death avoided gains the years that a never smoker of that age has left. Second-hand smoke and other "
            + "tobacco products are left out.",
        "A state's figures are the nation's, scaled by its population of each sex and age and by its adult smoking relative to the "
            + "nation's.",
    ];

    public IReadOnlyList<Field> Fields { get; } = [Location, From, To, Engine, People, PolicyPackage.Field];

    public IReadOnlyList<Headline> Headlines => PolicyHeadlines.All;

    public IReadOnlyList<StandingQuestion> BuiltIns { get; } =
    [
        new(
            "How many will smoke, and die of it, with no new policy?",
            """{"model": "policy", "name": "policy-baseline"}"""),
        new(
            "What would a $2 tax, smoke-free laws and full programme spending do in the nation?",
            $$"""{"model": "policy", "name": "policy-nation", "draws": 1000, {{StandingPackage}} }""")
        {
            Leads = true,
        },
        new(
            "What would the same package do in each state?",
            $$"""{"model": "policy", "name": "policy-states", "draws": 200, "sweep": {"location": "states"}, {{StandingPackage}} }"""),
    ];

    public IComputation Prepare(Settings settings, Evidence evidence)
    {
        var place = Place.Find(settings.Choice(Location))!;
        var (from, to) = settings.Years(From, To);
        int? people = settings.Choice(Engine) == Exact ? null : settings.Whole(People);
        var package = PolicyPackage.Read(settings, evidence, to, place.Code, PolicyHeadlines.DeathsAvoided.Key);
        var statusQuo = StatusQuo.Read(evidence, place, from, to);
        if (package.FirstYear < from)
        {
            evidence.Warn(
                $"A policy starts before {from}, the first year that is counted, so its earlier gains are left out.",
                PolicyHeadlines.DeathsAvoided.Key);
        }

        if (people < FewPeople)
        {
            evidence.Warn(
                $"With fewer than {FewPeople} people in a cohort, some die out before 99 and then count no smokers, so deaths are a little too low.");
        }

        IEngine engine = people is null
            ? new ExactEngine(statusQuo, package)
            : new Microsimulation(statusQuo, package.Central(), settings.Seed, people.Value);
        return new PolicyComputation(statusQuo, package, engine, new Draws(statusQuo, package, settings.Seed, settings.Draws));
    }
}
