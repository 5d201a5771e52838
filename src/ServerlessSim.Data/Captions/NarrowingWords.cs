namespace ServerlessSim.Data.Captions;

/// <summary>
/// Words that are known to narrow. They are the second line of defence, for text in which unknown words are normal: a file's name, a
/// source, the free prose of a long note. Titles are held to <see cref="IdleWords"/> instead.
/// </summary>
internal static class NarrowingWords
{
    private const string Countries = """
        afghanistan, albania, algeria, angola, argentina, armenia, australia, australian, austria, azerbaijan, bahamas,
        bahrain, bangladesh, barbados, belarus, belgium, belize, benin, bhutan, bolivia, bosnia, botswana, brazil,
        britain, british, brunei, bulgaria, burkina faso, burundi, cambodia, cameroon, canada, canadian, chile, china,
        colombia, congo, costa rica, croatia, cuba, cyprus, czech, czechia, denmark, dominican, ecuador, egypt,
        el salvador, england, eritrea, estonia, ethiopia, fiji, finland, france, gabon, gambia, germany, ghana, greece,
        greenland, guatemala, guinea, guyana, haiti, honduras, hong kong, hungary, iceland, india, indonesia, iran,
        iraq, ireland, israel, italy, jamaica, japan, kazakhstan, kenya, korea, kuwait, kyrgyzstan, laos, latvia,
        lebanon, lesotho, liberia, libya, lithuania, luxembourg, macedonia, madagascar, malawi, malaysia, mali, malta,
        mauritius, mexico, moldova, mongolia, montenegro, morocco, mozambique, myanmar, namibia, nepal, netherlands,
        new zealand, nicaragua, niger, nigeria, norway, oman, pakistan, panama, paraguay, peru, philippines, poland,
        portugal, qatar, romania, russia, rwanda, saudi, scotland, scottish, senegal, serbia, singapore, slovakia,
        slovenia, somalia, spain, sri lanka, sudan, sweden, switzerland, syria, taiwan, tanzania, thailand, tunisia,
        turkey, uganda, uk, ukraine, united kingdom, uruguay, uzbekistan, venezuela, vietnam, wales, yemen, zambia,
        zimbabwe, africa, asia, europe, european, eu, eurostat, oecd, worldwide, ontario, quebec, ons,
        office for national statistics, nhs, gbr, gbrtenw, gbr np, puerto rico, guam, virgin islands, samoa
        """;

    private const string Localities = """
        county, counties, city, cities, parish, borough, town, township, metro, metropolitan, neighborhood, province,
        urban, rural, appalachia, appalachian, midwest, northeast, southeast, southwest, northwest, tribal, navajo, nyc,
        los angeles, chicago, houston, phoenix, philadelphia, san antonio, san diego, dallas, san francisco, seattle,
        denver, boston, detroit, baltimore, miami, louisville, london, toronto
        """;

    private const string People = """
        youth, young, student, high school, middle school, college, teen, teenager, adolescent, child, children, senior,
        elderly, older adult, pregnant, pregnancy, mother, maternal, veteran, military, active duty, patient, medicaid,
        medicare, enrollee, insured, uninsured, employee, worker, nurse, physician, prisoner, inmate, homeless,
        immigrant, foreign born, lgb, lgbt, lgbtq, gay, lesbian, transgender, low income, poverty, graduate, disability,
        disabilities, diabetes, copd, asthma, hiv, mental illness, annuitant, yrbs, yrbss, nyts, prams
        """;

    private const string Periods = """
        quarter, q 1, q 2, q 3, q 4, h 1, h 2, first half, second half, month, monthly, year to date, ytd, partial year,
        january, february, march, april, june, july, august, september, october, november, december
        """;

    private const string Quantities = """
        standard error, std error, stderr, standard deviation, margin of error, variance, odds, abridged, incidence,
        per 1 000, per 1000, per 10 000, per million, daily, heavy, change in, difference, target, goal, simulated,
        modelled, modeled, predicted, inflation
        """;

    private const string Products = """
        e cigarette, e cig, ecig, ecigarette, electronic, vape, vaping, smokeless, cigar, pipe, hookah, marijuana,
        cannabis, secondhand, second hand, quit attempt
        """;

    private static readonly Phrases<Narrowing> Glossary = new(
        (Narrowing.Place, Countries),
        (Narrowing.Place, Localities),
        (Narrowing.People, People),
        (Narrowing.People, Products),
        (Narrowing.Period, Periods),
        (Narrowing.Quantity, Quantities),
        (Narrowing.None, "new mexico, new england journal, medicare and medicaid services, medicare medicaid services"));

    /// <summary>Whether the whole of a cell is such a word, as "England" is.</summary>
    public static bool IsOne(string cell) =>
        Glossary.Take(Words.Plain(cell), out var rest) is [{ Meaning: not Narrowing.None }, ..]
            && !rest.Any(char.IsLetter);

    public static IEnumerable<string> In(string text, Narrowing kinds) => InPlain(Prose.Simplify(text), kinds);

    public static IEnumerable<string> InPlain(string plain, Narrowing kinds) =>
        Glossary.Take(plain, out _).Where(found => (found.Meaning & kinds) != 0).Select(found => found.Phrase);
}
