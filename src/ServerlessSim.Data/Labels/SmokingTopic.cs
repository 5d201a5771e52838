using System.Text.RegularExpressions;

namespace ServerlessSim.Data.Labels;

/// <summary>What some words say about which smoking figure is meant, and in what unit.</summary>
/// <param name="Measure">The measure that they name outright; null if none or several.</param>
/// <param name="NamesSmoking">Whether they speak of smoking, with no hint of a kind of smoker other than current.</param>
/// <param name="IsOtherSubject">Whether they speak of another product, or of people other than adults at large.</param>
/// <param name="Rest">The words that were not understood.</param>
internal sealed partial record SmokingTopic(string? Measure, bool NamesSmoking, bool IsAgeAdjusted, bool IsFraction, bool IsOtherSubject, string Rest)
{
    public const string BareWarning = "The table says \"smoking\" and no more, which was read as current cigarette smoking.";

    private static readonly HashSet<string> Understood =
    [
        "current", "currently", "former", "ex", "quit", "ratio", "smoking", "smoker", "smokers", "smoke", "cigarette", "cigarettes", "who", "percent",
        "percentage", "pct", "prevalence", "rate", "share", "value", "estimate",
        "weighted", "fraction", "proportion", "adjusted", "unadjusted", "nhis",
    ];

    public static SmokingTopic None { get; } = new(null, false, false, false, false, "");

    /// <param name="rest">What <see cref="Label"/> left of the text.</param>
    public static SmokingTopic Parse(string rest)
    {
        var words = rest.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        bool Has(params string[] any) => words.Any(any.Contains);

        var (current, former) = (Has("current", "currently"), Has("former", "ex"));
        var measure = (Has("quit") && Has("ratio")) || (former && Has("ever") && !current) ? Measures.QuitRatioPct
            : current == former ? null
            : current ? Measures.CurrentSmokingPct
            : Measures.FormerSmokingPct;
        var isOtherStatus = measure is null
            && (current || Has("never", "ever", "non", "daily", "every", "some", "heavy", "quit", "cessation", "initiation", "per"));
        return new SmokingTopic(
            measure,
            measure == Measures.QuitRatioPct || (Has("smoking", "smoker", "smokers", "smoke") && !isOtherStatus),
            Has("adjusted", "standardized", "standardised"),
            Has("fraction", "proportion") && !Has("percent", "percentage", "pct"),
            OtherSubject().IsMatch(rest),
            string.Join(' ', words.Where(word => !Understood.Contains(word) || (isOtherStatus && word == "quit"))));
    }

    public SmokingTopic Over(SmokingTopic other) => new(
        Measure ?? other.Measure,
        NamesSmoking || other.NamesSmoking,
        IsAgeAdjusted || other.IsAgeAdjusted,
        IsFraction || other.IsFraction,
        IsOtherSubject || other.IsOtherSubject,
        $"{Rest} {other.Rest}".Trim());

    /// <summary>The tidy table's measure; null if these words do not settle one.</summary>
    public string? Resolve() => (IsOtherSubject || !NamesSmoking, Measure ?? Measures.CurrentSmokingPct, IsAgeAdjusted) switch
    {
        (false, Measures.CurrentSmokingPct, true) => Measures.CurrentSmokingAgeAdjustedPct,
        (false, var measure, false) => measure,
        _ => null,
    };

    [GeneratedRegex(
        @"\b(?:electronic|e ?cig|vap[ei]|smokeless|cigars?\b|pipes?\b|hookah|marijuana|cannabis|menthol|youth|student|school|teen|adolescen|child|pregnan"
        + @"|mother|veteran|patient|second ?hand|smoke ?free|attempt|deaths?\b|mortality|attributable|millions?\b|thousands?\b)")]
    private static partial Regex OtherSubject();
}
