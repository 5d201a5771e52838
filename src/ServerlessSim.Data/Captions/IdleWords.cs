namespace ServerlessSim.Data.Captions;

/// <summary>
/// The words that a title may hold without narrowing the place, the people, the period or the quantity. Any other word is in doubt, so
/// a word that is missing here costs a refusal and never a wrong figure. Add none that could describe people or a part of a year.
/// </summary>
internal static class IdleWords
{
    private const string Grammar = """
        a about above according across after again already also always an another are as at b be because been before
        being below between but by c can cannot could d did do does due during each either every from further had has
        have here how i if ii iii instead into is it its itself iv just must my n nor now o on onto our over own please
        rather s said same say says see shall should since so such than that their them then there these they this those
        though through throughout thus to too until up upon use used using v versus very via vs was we were what when
        where whether which while who whole whose why will with within would x yet you your
        """;

    private const string Documents = """
        abstract added agenda amended analyses analysis annex appendix application approved archive article attached
        attachment background backup basic book brief briefing budget bulletin chapter chart check checked checking
        circulation citation cite clean cleaned column comment compiled complete completed conference confidential
        confirmed content context continued copied copy corrected correction cover created csv dashboard data database
        databook dataset date dated deck definitive demo description detail detailed discussion document done download
        downloaded draft drop dropped dummy duplicate earlier edited edition email end entered entry essay example excel
        exhibit export exported external extract fact factsheet feedback fictional fig figure file final finalised
        finalized finding findings first footnote form format formatted formatting fourth friday full generated glance
        grant graph handout headline hearing highlight illustrated illustration illustrative import indicator info
        infographic information input interim internal introduction invented issue item journal key last later latest
        lecture letter link list listed long look made main manuscript master material meeting memo message modified
        monday monograph name new newest newsletter next note numbered official ok okay online original outcome output
        overview packet page paper pdf pending placeholder plan plot plotted portal poster preliminary prepared
        presentation presented previous printed profile progress proofread proposal provisional publication published
        purpose queries query quick quote raw read readme ready recent record reference release released remark replace
        replaced report reported reporting request requested result retyped review reviewed revised revision row run
        saved second section seminar send sensitive sent series set share shared sheet short show showing shown signed
        simple site slide snapshot source spreadsheet statistic statistical stats subject submission submitted summary
        supplement supplemental supplementary tab table tabulated tabulation talk template test testing text thank
        thanks thesis third thursday tidy title today todo topic tracker tracking trend tuesday typed unpublished update
        updated upload uploaded validated verified version vintage visual web website wednesday wide workbook worksheet
        workshop xls xlsx yes
        """;

    private const string Offices = """
        administration advisory agency annual assembly association board brfss briefed bureau cdc census center centre
        chair coalition commission commissioner committee congress control council department dept director epidemiology
        evaluation executive finance foundation gbd governor health hhs ihme institute leadership legislative legislator
        legislature management minister monitoring nchs nci nhis nih nvss planning policy prevention program programme
        project promotion public research secretary senate ssa stakeholder subcommittee surveillance system testimony
        trustee vital wonder
        """;

    private const string Statistics = """
        actual america american amount answer answered applicable approximate approximately available base based basis
        behavioral calculated calendar categories category characteristic civilian collected comparable compared
        comparison computed decimal defined definition demographic derived differ digit estimate estimated fiscal fy
        general given historic historical history include included including interview interviewed level measure
        measured method methodology nationally nearest noninstitutional noninstitutionalised noninstitutionalized
        observed parentheses period prevalence question questionnaire representative resident respondent retail rounded
        rounding sample self share status suppressed survey surveyed time totals unavailable unit unreliable value
        weight weighted year yearly yr
        """;

    private static readonly HashSet<string> Known =
        [.. $"{Grammar} {Documents} {Offices} {Statistics}".Split([' ', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries)];

    /// <summary>Idle as a whole, though a word of each would not be.</summary>
    private static readonly Phrases<bool> KnownPhrases = new((true, """
        100 cigarette, 100 or more cigarette, 50 states, 50 states and dc, 50 states and district of columbia,
        50 states and the district of columbia, 95 %, 95 percent, add up, as per, at a glance, at least, birth rate,
        board pack, by hand, chronic disease, circulate, current as of, current data, current draft, current estimate,
        current figure, current version, decimal place, delete, disease control, distribute, distribution, do not,
        early release, edit, entire country, entire nation, federal data, fertility rate, for board members, for staff,
        for the staff, for the team, global burden of disease, hand made, health service, healthy people 2020,
        healthy people 2030, household interview, household survey, how many, human mortality database, human services,
        in their lifetime, living in, made up, may be, may change, may differ, may not, missing data, missing value,
        model input, monthly report, monthly update, more detail, more information, mortality database, most recent,
        natality, no data, non institutionalised, non institutionalized, not applicable, not asked, not available,
        not collected, not comparable, not final, not for, not real, not reported, not shown, not to be, not yet,
        numbers, office of, office use, one decimal, one decimal place, other table, over 18, part 1, part 2, part 3,
        per year, quarterly meeting, quarterly report, quarterly update, report card, rights reserved, risk factor,
        sample adult, selected characteristic, selected year, single age, single year, social security administration,
        some estimate, some figure, some value, some year, staff meeting, staff report, state of, status report,
        status update, subject to change, task force, tax burden, team meeting, the office, two decimal, up to date,
        weekly report, whole country, unknown smoking, unknown status, work in progress, working copy, working draft,
        working group, working paper, year to year
        """));

    public static bool Contains(string word) =>
        Known.Contains(word) || (word.Length > 3 && word[^1] == 's' && Known.Contains(word[..^1]));

    /// <summary>
    /// Whether the word names a body or an office, which is idle as a table's reader but not as its subject.
    /// </summary>
    public static bool IsOffice(string word) =>
        Offices.Split(' ', '\n', '\r').Any(office => word == office || word == office + "s");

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
