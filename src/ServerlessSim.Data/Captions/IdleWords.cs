namespace ServerlessSim.Data.Captions;

/// <summary>
/// The words that a title may hold without narrowing the place, the people, the period or the quantity. Any other word is in doubt, so
/// a word that is missing here costs a refusal and never a wrong figure. Add none that could describe people or a part of a year.
/// </summary>
internal static class IdleWords
{
    private const string Grammar = """
        a about above according across after again also an another are as at b be because been before being below between but by c can cannot
        could d did do does due during each either every from further had has have here how i if ii iii into is it its itself iv just
        must my n nor now o on onto our over own per please s same see shall should since so such than that
        their them then there these they this those though through throughout thus to too until up upon use used using v very via vs versus
        was we were what when where whether which while who whole whose why will with within would x yet you your
        """;

    private const string Documents = """
        added agenda amended analyses analysis annex appendix approved archive article attached attachment background backup book brief briefing
        bulletin chapter chart check checked checking circulation citation cite clean cleaned column comment compiled complete completed
        confidential confirmed content continued copied copy corrected correction cover created csv dashboard data database databook dataset date
        dated deck description detail detailed discussion document done download downloaded draft edited edition end entered entry example excel exhibit
        export exported extract fact factsheet fig figure file final finalised finalized finding first footnote form format fourth full generated
        graph handout headline highlight illustration illustrative import indicator info information input internal introduction issue item key
        last latest list listed made main manuscript master material meeting memo modified name new newest next note ok okay official original outcome
        output overview packet page paper pdf pending preliminary prepared presentation presented previous printed profile provisional publication
        published purpose query quick quote raw read readme ready recent record reference release released remark report reported reporting request requested result
        retyped review reviewed revised revision row run saved second section series set sheet show showing shown slide snapshot source spreadsheet
        statistic statistical stats subject submission submitted summary supplement supplemental supplementary tab table tabulated tabulation template
        test testing text third title topic tracker tracking trend typed unpublished update updated upload validated verified version vintage web website
        workbook worksheet xls xlsx yes
        """;

    private const string Offices = """
        administration advisory agency annual association assembly board briefed bureau cdc census center centre chair coalition commission
        commissioner committee congress control council department dept director epidemiology evaluation executive finance foundation governor
        health hearing hhs ihme gbd institute leadership legislative legislator legislature management meeting minister monitoring nchs nci nhis nih
        nvss brfss planning policy prevention program programme project promotion public research secretary senate ssa stakeholder
        subcommittee surveillance system testimony trustee vital wonder
        """;

    private const string Statistics = """
        actual america american amount answer answered applicable approximate approximately available base based basis behavioral calculated
        calendar category categories characteristic civilian collected comparable compared comparison computed confidence ci decimal defined definition
        demographic denominator derived differ digit estimate estimated fiscal fy general given historic historical history household include included
        including interval interview interviewed level lifetime limit measure measured method methodology missing nationally nearest
        noninstitutional noninstitutionalised noninstitutionalized observed parentheses period prevalence question questionnaire representative
        resident respondent response retail rounded rounding sample self share size status sum suppressed survey surveyed time unavailable unit
        unreliable value weight weighted year yearly yr
        """;

    private static readonly HashSet<string> Known =
        [.. $"{Grammar} {Documents} {Offices} {Statistics}".Split([' ', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries)];

    /// <summary>Idle as a whole, though a word of each would not be.</summary>
    private static readonly Phrases<bool> KnownPhrases = new((true, """
        do not, not for, not to be, not yet, not final, not available, not applicable, not shown, not asked, not collected, not reported,
        not comparable, not real, no data, may not, may be, may differ, may change, subject to change, add up, circulate, distribute, distribution,
        edit, delete, work in progress, working draft, working copy, working paper, working group, task force, by hand, hand made, made up,
        quarterly report, quarterly update, quarterly meeting, monthly report, monthly update, weekly report, the office, office of, office use,
        for staff, for the staff, staff meeting, staff report, for the team, team meeting, for board members, board pack, at a glance, selected year,
        selected characteristic, over 18, 50 states, 50 states and dc, 50 states and district of columbia, 50 states and the district of columbia,
        100 cigarette, 100 or more cigarette, at least, non institutionalized, non institutionalised, social security administration,
        risk factor, fertility rate, birth rate, natality, global burden of disease, human mortality database, mortality database, decimal place, tax burden,
        current as of, current version, current draft, current estimate, current figure, current data, federal data, state of, 95 %, 95 percent,
        sample adult, year to year, single year, single age, disease control, chronic disease, human services, health service, living in,
        most recent, more information, more detail, one decimal, two decimal, some value, some estimate, some figure, some year, other table
        """));

    public static bool Contains(string word) => Known.Contains(word) || (word.Length > 3 && word[^1] == 's' && Known.Contains(word[..^1]));

    /// <summary>Whether the word names a body or an office, which is idle as a table's reader but not as its subject.</summary>
    public static bool IsOffice(string word) => Offices.Split(' ', '\n', '\r').Any(office => word == office || word == office + "s");

    public static string WithoutPhrases(string plain)
    {
        // "The office" is who wrote a table, but "in the office" is where people smoke.
        if (Topic.Take(plain, out _).Has(Notion.Other))
        {
            return plain;
        }

        KnownPhrases.Take(plain, out var rest);
        return string.Join(' ', rest.Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }
}
