using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies.Cohorts;
using ServerlessSim.Models.Policies.Kinds;
using ServerlessSim.Models.Policies.Places;
using ServerlessSim.Models.Provenance;
using ServerlessSim.Models.Scenarios;
using ServerlessSim.Models.Scenarios.Fields;
using ServerlessSim.Models.Uncertainty;

namespace ServerlessSim.Models.Policies;

/// <summary>A scenario's <c>policies</c>. They are held in one fixed order, so that the scenario's order cannot change a bit of the result.</summary>
internal sealed class PolicyPackage
{
    private const int MostPolicies = 40;

    private static readonly NumberField Start =
        NumberField.Year("start", "Start year", "The first year in which the policy acts.", 2027, Extent.FirstYear, Extent.LastYear);

    private static readonly VariantField Item = new(
        "policy", "Policy", "Which kind of policy.", "kind",
        Array.ConvertAll(PolicyKinds.All, kind => kind.Fields with { Fields = [Start, .. kind.Fields.Fields] }));

    private PolicyPackage(List<Entry> entries) => Entries = entries;

    public static ListField Field { get; } =
        new("policies", "Policies", "The policies to compare with no change. Their effects multiply.", Item, MostPolicies);

    /// <summary>By start year.</summary>
    public IReadOnlyList<Entry> Entries { get; }

    /// <summary>The first year in which a policy changes anything; null if none does.</summary>
    public int? FirstYear => Entries.FirstOrDefault(entry => entry.Policy.WhyIdle is null)?.Start;

    /// <summary>Every policy with its start year, as a noun phrase.</summary>
    public string Description => Entries.Count switch
    {
        0 => "no new policy",
        1 => Entries[0].ToString(),
        _ => $"{string.Join(", ", Entries.SkipLast(1))} and {Entries[^1]}",
    };

    /// <summary>
    /// Reads the policies, fills in the place's laws, and notes what qualifies them, such as one that can do nothing by <paramref
    /// name="lastYear"/>.
    /// </summary>
    /// <remarks>Warnings about the size of the effect stand beside the summary key <paramref name="about"/>.</remarks>
    public static PolicyPackage Read(Settings settings, Evidence evidence, int lastYear, string location = Place.Nation, string? about = null)
    {
        var laws = new TodaysLaws(evidence, Place.Find(location)!, about);
        var read = new List<(Entry Entry, Settings Settings)>();
        foreach (var item in settings.Items(Field))
        {
            var (kind, start) = (item.Choice(Item.Tag), item.Whole(Start));
            var policy = Array.Find(PolicyKinds.All, known => known.Fields.Name == kind)!.Read(item, start, laws);
            var whyIdle = start > lastYear ? $"A policy that starts after {lastYear}, the last year, changes nothing." : policy.WhyIdle;
            read.Add((new Entry(kind, start, policy with { WhyIdle = whyIdle }), item));
        }

        read.Sort((left, right) =>
            left.Entry.Start != right.Entry.Start ? left.Entry.Start - right.Entry.Start
            : left.Entry.Kind != right.Entry.Kind ? Rank(left.Entry) - Rank(right.Entry)
            : string.CompareOrdinal(left.Settings.Filled.ToJsonString(), right.Settings.Filled.ToJsonString()));
        var package = new PolicyPackage(read.ConvertAll(item => item.Entry));
        package.Qualify(evidence, about);
        return package;
    }

    /// <summary>The modifiers of the central estimate.</summary>
    public Modifiers Central() => With(number => number.Value);

    /// <summary>
    /// The modifiers of one of <paramref name="draws"/> Latin hypercube draws. Policies that share a number, such as the decay, share its draw.
    /// </summary>
    public Modifiers Draw(ulong seed, int draw, int draws) => With(number => number.Stratified(seed, draw, draws));

    private static int Rank(Entry entry) => Array.FindIndex(PolicyKinds.All, kind => kind.Fields.Name == entry.Kind);

    public Modifiers With(Pick pick) =>
        new(Entries.Where(entry => entry.Policy.WhyIdle is null).Select(entry => (entry.Start, entry.Policy.Effect(pick))));

    private void Qualify(Evidence evidence, string? about)
    {
        var kinds = new HashSet<string>();
        foreach (var (kind, _, policy) in Entries)
        {
            if (policy.WhyIdle is { } reason)
            {
                evidence.Warn(reason, about);
                continue;
            }

            if (policy.Warning is { } warning)
            {
                evidence.Warn(warning, about);
            }

            if (policy.Assumption is { } assumption)
            {
                evidence.Assume(assumption, about);
            }

            if (!kinds.Add(kind))
            {
                evidence.Warn(
                    $"Several \"{kind}\" policies are multiplied, each from its own starting point. "
                    + "Give a later one the price, coverage or spending that the earlier one leaves, or the same gain is counted twice.",
                    about);
            }
        }
    }

    /// <summary>A policy, its kind and its first year.</summary>
    internal sealed record Entry(string Kind, int Start, Policy Policy)
    {
        public override string ToString() => $"{Policy.Description} from {Start}";
    }
}
