using ServerlessSim.Models.Results;

namespace ServerlessSim.Models.Policies.Kinds;

/// <summary>How results name the two sets of evidence, and give both in one sentence.</summary>
internal static class BothEvidence
{
    public static readonly BanEvidence[] Each = [BanEvidence.Experts, BanEvidence.Observed];

    public static string Code(this BanEvidence evidence) => evidence == BanEvidence.Experts ? "experts" : "observed";

    public static BanEvidence Other(this BanEvidence evidence) => evidence == BanEvidence.Experts ? BanEvidence.Observed : BanEvidence.Experts;

    public static string Words(this BanEvidence evidence) => evidence == BanEvidence.Experts ? "on experts' judgement" : "on observed evidence";

    /// <summary>The same figure of the summary under one set.</summary>
    public static Headline Under(this Headline headline, BanEvidence evidence) =>
        new($"{evidence.Code()}_{headline.Key}", $"{headline.Label}, {evidence.Words()}", headline.Unit);

    /// <summary>A clause under each set if there is a ban, and else the one clause, for which <paramref name="say"/> gets null.</summary>
    public static string Say(bool hasBan, Func<BanEvidence?, string> say)
    {
        if (!hasBan)
        {
            return say(null);
        }

        var clauses = Array.ConvertAll(Each, evidence => say(evidence));
        return clauses[0] == clauses[1]
            ? $"{clauses[0]} {Each[0].Words()} and {Each[1].Words()} alike"
            : string.Join(", or ", Each.Zip(clauses, (evidence, clause) => $"{clause} {evidence.Words()}"));
    }
}
