using System.Text.RegularExpressions;

namespace ServerlessSim.Data.Captions;

/// <summary>
/// Holds a table's figures against its title, notes and name. A word there that may narrow the place, the people, the period or the
/// quantity must have been understood and applied. docs/figures.md states the rule.
/// </summary>
internal sealed partial class CaptionCheck
{
    /// <summary>A note this short is a label, like a title, and not a sentence.</summary>
    private const int MostWordsInLabel = 4;

    private readonly Table table;
    private readonly CaptionRule rule;
    private readonly Scope scope;

    /// <summary>What names and sources may still narrow: not the place, if the table gives one.</summary>
    private readonly Narrowing open;

    /// <summary>
    /// Whether the title and the source are an agency's, whose notes on method are long and narrow nothing.
    /// </summary>
    private readonly bool isAgencys;

    private CaptionCheck(Table table, CaptionRule rule)
    {
        this.table = table;
        this.rule = rule;
        scope = new Scope(table);
        var titleNamesPlace = Prose.Parse(table.Header.Titles).Who.Location is not null;
        var namesPlace = titleNamesPlace || scope.HasStates || HasPlaceColumn(table)
            || table.Header.Names.Any(name => Description.Parse(name).Who.Location is not null);
        var citesAgency = table.Header.Titles.Concat(table.Notes).Any(Agency().IsMatch);
        open = namesPlace ? Narrowing.People : Narrowing.People | Narrowing.Place;
        isAgencys = table.Explained.HasFlag(Notion.LifeTable)
            ? citesAgency || titleNamesPlace
            : citesAgency && titleNamesPlace;
    }

    /// <summary>
    /// The first title with a word that is not understood. That is known before the table is read, and explains more
    /// than its faults.
    /// </summary>
    public static Problem? FirstUnknown(PartName name, Header header) =>
        FirstDoubt(name, Period.Earliest, "title", TitlesOf(header), Unknown);

    /// <summary>The first line with a word in doubt; null if there is none.</summary>
    public static Problem? FirstDoubt(Table table, CaptionRule rule)
    {
        // Most tidy tables end here, and their readers need not compile all that follows.
        var isBare = rule == CaptionRule.Search && !table.Header.Titles.Any() && table.Footnotes.Count == 0
            && (HasPlaceColumn(table) || !table.Name.Hints.Any(MayNamePlace));
        if (rule == CaptionRule.Ignore || isBare)
        {
            return null;
        }

        table.CountProse(table.Footnotes.Distinct());
        var check = new CaptionCheck(table, rule);
        return check.FirstDoubt("title", TitlesOf(table.Header), check.InTitle)
            ?? check.FirstDoubt(
                "note", table.Footnotes.Distinct().SelectMany(ScopeCues.Sentences).SelectMany(Pieces), check.InNote)
            ?? check.FirstDoubt("name", table.Name.Hints, check.InName);
    }

    /// <summary>
    /// The same for a sheet of notes beside the table. It may speak of other tables too, so only a plain restriction
    /// counts.
    /// </summary>
    public static Problem? FirstDoubtBeside(Table table, List<string> notes)
    {
        table.CountProse(notes);
        var check = new CaptionCheck(table, CaptionRule.Search);
        return check.FirstDoubt("sheet of notes", notes.SelectMany(ScopeCues.Sentences), check.InRestrictions);
    }

    private static bool MayNamePlace(string name)
    {
        var words = Spaced(Words.Plain(Places.SpellOutCodes(name)));
        return NarrowingWords.InPlain(words, Narrowing.Place).Any() || Places.TakeStates(ref words).Count > 0;
    }

    private static string Spaced(string plain) => $" {string.Join(' ', Words.Token().Matches(plain))} ";

    private static bool HasPlaceColumn(Table table) =>
        table.Header.HasAny("location", "state", "country", "popname", "name", "stname");

    /// <summary>"Smoking and obesity" only lists the columns, if one of them is headed "Obesity (%)".</summary>
    private static IEnumerable<string> TitlesOf(Header header)
    {
        string Unlisted(Match item) =>
            header.Keys.Contains(Words.Key(item.Groups["word"].Value)) && Unknown(item.Value) is not []
                ? " "
                : item.Value;

        return header.Titles.SelectMany(Pieces).Select(line => ListItem().Replace(line, Unlisted));
    }

    /// <summary>Only so much of a text is read at once.</summary>
    private static IEnumerable<string> Pieces(string line) =>
        line.Length <= Words.Longest / 2
            ? [line]
            : line.Split(' ').Take(Words.Longest).Chunk(30).Select(words => string.Join(' ', words));

    [GeneratedRegex(
        @"\b(?:NCHS|National Center for Health Statistics|Trustees Report|Census Bureau)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Agency();

    [GeneratedRegex(
        @"(?<=\bsmoking),? (?:and )?(?<word>\p{L}+)|\b(?<word>\p{L}+) and (?=smoking\b)", RegexOptions.IgnoreCase)]
    private static partial Regex ListItem();

    [GeneratedRegex(@"^\W*(?:[0-9a-z][ .)]+|[0-9](?=\p{Lu}))?(?:(?:foot)?notes?\b\W*)?", RegexOptions.IgnoreCase)]
    private static partial Regex NoteMark();

    /// <summary>As in "CI = confidence interval", which explains a mark and says nothing of the table.</summary>
    [GeneratedRegex(@"^(?:abbreviations?\b|(?:95 ?% )?ci\b|\S{0,6} ?=)", RegexOptions.IgnoreCase)]
    private static partial Regex Legend();

    private static IEnumerable<string> Known(string text, Narrowing kinds) => NarrowingWords.In(text, kinds);

    private static string[] Unknown(string text) =>
        Prose.Parse(text).Who.Rest.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static Problem? FirstDoubt(
        PartName name, int lastYear, string kind, IEnumerable<string> lines, Func<string, IEnumerable<string>> doubtsIn)
    {
        foreach (var line in lines)
        {
            string[] words = [.. doubtsIn(Boilerplate.WithoutDatesAfter(lastYear, line)).Distinct().Take(4)];
            if (words.Length > 0)
            {
                var named = string.Join(", ", words.Select(word => $"\"{Words.AsWritten(word, line)}\""));
                return new Problem(
                    name.ToString(),
                    $"Its {kind} says {named}, which may narrow the place, the people, the period or the quantity "
                    + $"in a way that the figures would not show: \"{Words.Excerpt(line, 160)}\".",
                    "Only figures for the whole US or a whole state, and for whole years, can be used. "
                    + $"If these are such, take that out of the {kind}, "
                    + "or give the state, group, sex, age or unit in a heading or a column.");
            }
        }

        return null;
    }

    private Problem? FirstDoubt(string kind, IEnumerable<string> lines, Func<string, IEnumerable<string>> doubtsIn) =>
        FirstDoubt(table.Name, scope.LastYear, kind, lines, doubtsIn);

    private IEnumerable<string> InTitle(string line)
    {
        var rest = Credits.Without(line);
        var doubts = rule == CaptionRule.EveryWord
            ? EveryWord(rest, ~Notion.None)
            : Known(rest, open | Narrowing.Period | Narrowing.Quantity)
                .Concat(scope.Contradictions(rest, Notion.Binding)).Concat(InCues(rest));
        return doubts.Concat(InCredits(line));
    }

    private IEnumerable<string> InNote(string sentence)
    {
        var rest = NoteMark().Replace(Credits.Without(sentence), "");
        if (isAgencys)
        {
            return InRestrictions(rest).Concat(ScopeCues.Limits(rest).SelectMany(Unknown));
        }

        var isLabel = rule == CaptionRule.EveryWord && Words.Token().Count(Prose.Simplify(rest)) <= MostWordsInLabel;
        var doubts = Legend().IsMatch(rest) ? []
            : isLabel ? EveryWord(rest, Notion.Binding)
            : InCues(rest).Concat(ScopeCues.Predicates(rest).SelectMany(InPredicate)).Concat(InFreeProse(rest));
        return doubts.Concat(InCredits(sentence));
    }

    /// <summary>A tidy table's name is only a label, unless the table leaves its place open.</summary>
    private IEnumerable<string> InName(string name)
    {
        if (rule != CaptionRule.EveryWord)
        {
            return Known(name, open & Narrowing.Place).Concat(OpenStates(name));
        }

        var partsOfYears = Known(name, Narrowing.Period).Where(word => word is ['q', ' ', _] or "quarter" or "ytd");
        var otherQuantities = Known(name, Narrowing.Quantity)
            .Where(word => word is not ("daily" or "target" or "goal" or "inflation"));
        var unapplied =
            Topic.PhrasesFor(Notion.Menthol | Notion.Never | Notion.Projected | Notion.Scales, Words.Plain(name))
            .Intersect(scope.Contradictions(name, ~Notion.None));
        return Known(name, open).Concat(OpenStates(name)).Concat(partsOfYears).Concat(otherQuantities)
            .Concat(unapplied);
    }

    private IEnumerable<string> EveryWord(string text, Notion notions) =>
        Unknown(text).Concat(scope.Contradictions(text, notions));

    private IEnumerable<string> InCues(string text) =>
        ScopeCues.All(text).SelectMany(phrase => EveryWord(phrase, Notion.Binding)).Concat(ScopeCues.Exclusions(text));

    private IEnumerable<string> InRestrictions(string text) =>
        ScopeCues.Restrictions(text).SelectMany(phrase => Known(phrase, Narrowing.Any).Concat(States(phrase)));

    private IEnumerable<string> InPredicate(string phrase) =>
        Known(phrase, Narrowing.Period | Narrowing.Quantity)
            .Concat(
                Topic.PhrasesFor(Notion.Binding, Prose.Simplify(phrase)).Intersect(scope.Contradictions(phrase, Notion.Binding)));

    /// <summary>A sentence that leaves something out names it without being about it.</summary>
    private IEnumerable<string> InFreeProse(string text) =>
        ScopeCues.LeavesOut(text) ? [] : Known(text, open).Concat(OpenStates(text));

    private IEnumerable<string> InCredits(string line) =>
        Credits.SourcesIn(line).Where(source => !Agency().IsMatch(source))
            .SelectMany(source => Known(source, open).Concat(OpenStates(source)).Concat(OpenOwners(source)))
            .Concat(
                Credits.AuthorsIn(line).SelectMany(author => Known(author, open & Narrowing.Place).Concat(OpenStates(author))));

    private IEnumerable<string> OpenOwners(string source) =>
        open.HasFlag(Narrowing.Place) ? Credits.OwnersIn(source).SelectMany(Unknown) : [];

    private IEnumerable<string> OpenStates(string text) => open.HasFlag(Narrowing.Place) ? States(text) : [];

    private IEnumerable<string> States(string text)
    {
        var words = Spaced(Prose.Simplify(text)).Replace(" alaska native", " ");
        return Places.TakeStates(ref words).Where(code => !scope.Has(code)).Select(code => Place.Find(code)!.Name);
    }
}
