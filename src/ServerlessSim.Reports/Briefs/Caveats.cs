using ServerlessSim.Models.Provenance;
using ServerlessSim.Models.Results;

namespace ServerlessSim.Reports.Briefs;

/// <summary>The three things that a reader of a brief most needs to know.</summary>
internal static class Caveats
{
    private const int Shown = 3;
    private const int MostLetters = 380;

    /// <summary>True of every result, for one whose own notes are too few.</summary>
    private static readonly string[] Standing =
    [
        "These are a model's estimates, not measurements. The further ahead a figure looks, the less sure it is.",
        "Only cigarettes are counted. Second-hand smoke, vaping and other tobacco products are left out.",
        "The figures rest on past surveys. A newer survey will move them.",
    ];

    /// <summary>Warnings before assumptions, and those about the figures that are shown before the rest.</summary>
    public static List<string> Of(Result result, IReadOnlyCollection<string> shownKeys)
    {
        var lacksRevenue = PolicyWords.In(result).Exists(policy => PolicyWords.KindOf(policy) == "tax")
            && !result.Summary.ContainsKey("revenue_change_usd_year_1");
        int? Rank(Note note) => (note.Kind, IsShown: shownKeys.Contains(note.About)) switch
        {
            _ when lacksRevenue && note.Text.Contains("revenue", StringComparison.OrdinalIgnoreCase) => 0,
            (NoteKind.Warning, true) => 1,
            (NoteKind.Warning, _) when note.About is null => 2,
            (NoteKind.Assumption, true) => 3,
            _ => null,
        };

        var own = result.Notes.Where(note => Rank(note) is not null).OrderBy(Rank).Select(note => Words.Plain(note.Text));
        return [.. own.Where(text => text != "").Distinct().Concat(Standing).Take(Shown).Select(text => Words.Cut(text, MostLetters))];
    }
}
