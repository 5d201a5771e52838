namespace ServerlessSim.Data.Labels;

/// <summary>One way to say a measure in words.</summary>
/// <param name="Needs">What must all be said.</param>
/// <param name="Allows">What else may be said. Anything more makes it another quantity.</param>
internal sealed record Subject(string Measure, Notion Needs, Notion Allows)
{
    /// <summary>One of these must be said too.</summary>
    public Notion NeedsOneOf { get; init; }

    /// <summary>What rules it out, though most measures allow it.</summary>
    public Notion Excludes { get; init; }

    /// <summary>What is taken as meant if it is not said, and the warning that says so.</summary>
    public (Notion Notion, string Warning)? Assumes { get; init; }

    public Notion Vocabulary => (Needs | NeedsOneOf | Allows | Notion.Idle) & ~Excludes;

    public bool Fits(Notion said) =>
        (said & ~Vocabulary) == 0 && (Needs & ~said) == 0 && (NeedsOneOf == Notion.None || (NeedsOneOf & said) != 0);
}
