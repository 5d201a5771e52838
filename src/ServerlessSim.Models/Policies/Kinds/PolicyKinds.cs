namespace ServerlessSim.Models.Policies.Kinds;

/// <summary>The kinds of policy. Their order settles that of the arithmetic, so a new one goes last.</summary>
internal static class PolicyKinds
{
    public static IPolicyKind[] All { get; } =
    [
        new Tax(),
        new SmokeFree(),
        new Spending(),
        new LegalAge(),
        new MentholBan(),
        new Custom(),
    ];
}
