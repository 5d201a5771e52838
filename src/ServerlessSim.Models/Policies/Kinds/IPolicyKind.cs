using ServerlessSim.Models.Policies.Places;
using ServerlessSim.Models.Scenarios;
using ServerlessSim.Models.Scenarios.Fields;

namespace ServerlessSim.Models.Policies.Kinds;

/// <summary>A kind of policy: one file, and one line in <see cref="PolicyKinds"/>.</summary>
internal interface IPolicyKind
{
    /// <summary>Named for the policy's <c>kind</c>. It holds the kind's own fields; every kind is given <c>start</c>.</summary>
    ObjectField Fields { get; }

    /// <summary>What it needs to know of a place. Each field that one of these fills in is marked <see cref="Field.IsOfPlace"/>.</summary>
    IReadOnlyList<Law> Laws { get; }

    /// <summary>
    /// Reads one policy of this kind, which takes effect in <paramref name="start"/>. What it leaves out comes from the place's laws.
    /// </summary>
    Policy Read(Settings settings, int start, PolicyContext context);
}
