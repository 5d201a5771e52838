namespace ServerlessSim.Models.Running;

/// <summary>A scenario that ships with a model, and that the pipeline keeps up to date.</summary>
/// <param name="Question">What it answers, in plain words.</param>
/// <param name="Json">The scenario, with a name.</param>
internal sealed record StandingQuestion(string Question, string Json)
{
    /// <summary>Whether it is one of the few answers to quote first. The others are details, replications and cross-checks.</summary>
    public bool Leads { get; init; }
}
