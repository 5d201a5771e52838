namespace ServerlessSim.Data.Layouts.Ihme;

/// <summary>
/// IHME's two layouts, with IDs, names or both: the US estimates by county and race, and exports of GBD Results.
/// </summary>
internal sealed class IhmeLayout : ILayout
{
    public static readonly string[] ValueKeys = ["val", "value", "pop", "population"];

    /// <summary>
    /// No group dies of lung cancer at 5% a year, and none in middle or old age at under 0.05 per 100,000.
    /// </summary>
    private const double UnitsMeet = 0.05;

    private const int MiddleAge = 45;

    public string Needs =>
        "What is needed is Deaths from \"Tracheal, bronchus, and lung cancer\", as a Rate or a Number, or Population, "
        + "by age, for the United States.";

    public CaptionRule Captions => CaptionRule.Ignore;

    /// <summary>Whether the table has "Value" for "val", as the downloads of GBD Compare do.</summary>
    public static bool IsSpelledOut(Header header) =>
        header.HasAny("value") && header.HasAny("location", "locationname")
        && (header.HasAny("causeofdeathorinjury") || (header.HasAny("cause", "causename") && header.HasAny("metric", "metricname")));

    /// <summary>The codebook in IHME's ZIPs has the same headings, after one called "Variable".</summary>
    public bool Recognises(Header header) =>
        (IsSpelledOut(header) || (header.HasAny("val") && header.HasAny("location"))
            || (header.HasAny("val", "pop", "population") && header.HasAny("locationid", "locationname")))
        && header.HasAny("agename", "age", "agegroupname", "agegroup", "ageid", "agegroupid")
        && !header.HasAny("variable");

    public string Read(Table table)
    {
        var rows = new IhmeRows(table);
        rows.ReadAll();
        var what = rows.IsByRace ? "IHME US estimates by race" : "IHME GBD export";
        if (IsPerPerson(table, usually: rows.IsByRace))
        {
            what += ", with rates per person, multiplied by 100,000";
            for (var index = 0; index < table.Figures.Count; index++)
            {
                if (table.Figures[index] is var rate && IsRate(rate))
                {
                    table.Figures[index] = rate with
                    {
                        Value = rate.Value * 1e5,
                        Lower = rate.Lower * 1e5,
                        Upper = rate.Upper * 1e5,
                    };
                }
            }
        }

        FinestBands.Keep(table);
        return what;
    }

    private static bool IsRate(Figure figure) =>
        figure.Measure is Measures.LungDeathsPer100k or Measures.AttributableLungDeathsPer100k;

    /// <summary>
    /// The file does not state its unit. The size of the rates settles it, unless all are for the young.
    /// </summary>
    private static bool IsPerPerson(Table table, bool usually)
    {
        var rates = table.Figures.FindAll(IsRate);
        if (rates.Count == 0)
        {
            return false;
        }

        var isPerPerson = rates.TrueForAll(rate => rate.Value < UnitsMeet)
            && (usually || rates.Exists(rate => rate.Age.Last >= MiddleAge && rate.Value > 0));
        if (isPerPerson != usually)
        {
            table.Warn(
                $"From their size, the rates were read as per {(isPerPerson ? "person" : "100,000")}, which is not "
                + "usual for this layout of IHME's.");
        }

        return isPerPerson;
    }
}
