using System.Text.Json.Nodes;
using ServerlessSim.Models;
using ServerlessSim.Models.Results;
using ServerlessSim.Models.Scenarios;
using static System.FormattableString;

namespace ServerlessSim.Reports.Briefs;

/// <summary>A scenario's policies as a legislator would say them. A sweep's scenario lacks whatever differs between its rows.</summary>
internal static class PolicyWords
{
    private const int MostNamed = 3;

    /// <summary>The policies of one arm: <c>policies</c> or <c>against</c>.</summary>
    public static List<JsonObject> In(Result result, string arm = "policies") =>
        [.. (result.Scenario[arm] as JsonArray ?? []).OfType<JsonObject>().OrderBy(policy => Json.Number(policy["start"]))];

    public static string? KindOf(JsonObject policy) => Json.Text(policy["kind"]);

    /// <summary>The brief's title, for a place such as "Kentucky" or "each state".</summary>
    public static string Title(Result result, string place)
    {
        var policies = In(result);
        var others = In(result, "against");
        return others.Count > 0 ? $"What {Package(policies, dated: true)}, rather than {Package(others, dated: true)}, would do in {place}"
            : policies.Count > 0 ? $"What {Package(policies, dated: false)} would do in {place}"
            : $"Smoking in {place} with no new policy";
    }

    /// <summary>What changes, and from what.</summary>
    public static string Sentences(JsonObject policy) => KindOf(policy) switch
    {
        "tax" => Say(policy["increase"], rise => Invariant($"The tax on a pack rises by ${rise:F2}."), "The tax on a pack rises.")
            + Say(policy["packPrice"], price => Invariant($" Before the rise, a pack costs ${price:F2}.")),
        "smoke-free" => $"Smoking is banned in {InWords.Listed([.. Venues(policy).Select(venue => venue + "s")], "no new places")}."
            + Coverage(policy),
        "spending" => "Spending on tobacco control goes"
            + Say(policy["fromPct"], share => Invariant($" from {share:0.#}%"))
            + Say(policy["toPct"], share => Invariant($" to {share:0.#}%"), " to another share")
            + " of what the Centers for Disease Control and Prevention recommend.",
        "legal-age" => Say(policy["age"], age => Invariant($"Tobacco may not be sold to anybody under {age}."), "The legal age rises."),
        "menthol-ban" => "Menthol cigarettes may no longer be sold.",
        "custom" => "A change that the author assumed."
            + Say(policy["initiationPct"], change => Invariant($" Starting changes by {change:+0.#;-0.#;0}%."))
            + Say(policy["cessationPct"], change => Invariant($" Quitting changes by {change:+0.#;-0.#;0}%.")),
        _ => $"{Words.Capitalised(NameOf(policy))}.",
    };

    /// <summary>A ban's evidence comes in two sets that disagree. A result rests on one, and gives its main figures on both.</summary>
    public static bool IsOnObserved(Result result) =>
        In(result).Concat(In(result, "against")).Append(result.Scenario).Any(part => Json.Text(part["evidence"]) == "observed");

    public static string NameOfEvidence(bool isObserved) => isObserved ? "observed evidence" : "experts' judgement";

    /// <summary>The sentence for a table that rests on one set; empty without a ban.</summary>
    public static string Evidence(Result result) => In(result).Concat(In(result, "against")).Any(policy => KindOf(policy) == "menthol-ban")
        ? $"The ban's effect rests on {NameOfEvidence(IsOnObserved(result))}."
        : "";

    private static string Package(List<JsonObject> policies, bool dated) => policies.Count > (dated ? 1 : MostNamed)
        ? $"{policies.Count} tobacco policies"
        : InWords.Listed(
            policies.ConvertAll(policy => NameOf(policy) + (dated ? Say(policy["start"], year => Invariant($" in {year}")) : "")),
            "no new policy");

    private static string NameOf(JsonObject policy) => KindOf(policy) switch
    {
        "tax" => Say(policy["increase"], rise => Invariant($"a cigarette-tax rise of ${rise:F2}"), "a cigarette-tax rise"),
        "smoke-free" => "a smoke-free law",
        "spending" => "new spending on tobacco control",
        "legal-age" => Say(policy["age"], age => Invariant($"a legal age of {age}"), "a higher legal age"),
        "menthol-ban" => "a menthol ban",
        "custom" => "an assumed change in smoking",
        var kind => $"a {kind?.Replace('-', ' ')} policy",
    };

    private static List<string> Venues(JsonObject policy) =>
        [.. (policy["venues"] as JsonArray)?.Select(Json.Text).OfType<string>() ?? ["workplace", "restaurant", "bar"]];

    private static string Coverage(JsonObject policy)
    {
        var shares = Venues(policy).Select(venue => Json.Number(policy["coveredPct"]?[venue])).OfType<double>().ToList();
        if (shares.Count == 0)
        {
            return "";
        }

        var ends = new[] { shares.Min(), shares.Max() }.Select(share => Invariant($"{share:0}%")).Distinct();
        return $" By the latest figures, such laws cover {string.Join(" to ", ends)} of people.";
    }

    private static string Say(JsonNode? value, Func<double, string> words, string otherwise = "") =>
        Json.Number(value) is { } number ? words(number) : otherwise;
}
