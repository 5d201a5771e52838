#pragma warning disable IDE0005 // The benchmarks compile this file too, without the tests' global usings.
using System.Globalization;
using ServerlessSim.Models.Figures;

namespace ServerlessSim.Data.Tests;

/// <summary>Writes made-up files of any size in IHME's two layouts. The benchmarks use it too.</summary>
internal static class MadeUpIhme
{
    public const string CountyHeader =
        "measure_id,measure_name,location_id,location_name,fips,race_id,race_name,sex_id,sex_name,age_group_id,age_name,"
        + "cause_id,cause_name,year,metric_id,metric_name,val,upper,lower\n";

    private const string Cause = "426,\"Tracheal, bronchus, and lung cancer\"";

    private static readonly Band[] AgeBands =
        [Band.Of(0), new(1, 4), .. Enumerable.Range(1, 16).Select(step => new Band(5 * step, (5 * step) + 4)), Band.From(85), Band.All];

    private static readonly (string Label, Group Group)[] Races =
    [
        ("1,Total", Group.All),
        ("2,Latino", Group.Hispanic),
        ("4,Black", Group.NhBlack),
        ("5,White", Group.NhWhite),
        ("6,AIAN", Group.NhAian),
        ("7,API", Group.NhApi),
    ];

    /// <summary>
    /// One year's rows for the nation, every state and the counties, of which a fifth have no estimates. 3,100 counties make 63 MB.
    /// </summary>
    public static void WriteCountyRows(TextWriter text, int year, int counties, Func<Group, Band, double> nationalPer100k)
    {
        var random = new Random(year);
        (string Label, bool IsMasked)[] places =
        [
            ("102,United States of America,", false),
            .. Place.States.Select((state, index) => ($"{523 + index},{state.Name},{state.Fips}", false)),
            .. Enumerable.Range(0, counties).Select(county => ($"{600 + county},County {county} (Alabama),{1001 + county}", county % 5 == 0)),
        ];
        foreach (var (place, race, age) in from place in places from race in Races from age in AgeBands select (place, race, age))
        {
            var rate = nationalPer100k(race.Group, age) / 1e5 * (place == places[0] ? 1 : 0.5 + random.NextDouble());
            var name = age == Band.All ? "All Ages" : age.IsOpen ? "85 plus" : age.Last == 0 ? "<1 year" : $"{age.First} to {age.Last}";
            var values = place.IsMasked ? ",," : string.Create(CultureInfo.InvariantCulture, $"{rate:G15},{rate * 1.05:G15},{rate * 0.95:G15}");
            text.Write($"1,Deaths,{place.Label},{race.Label},3,Both,0,{name},{Cause},{year},3,Rate,{values}\n");
        }
    }

    /// <summary>An export of rates attributable to smoking, each beside a percent.</summary>
    public static string Gbd(IEnumerable<Figure> rates) =>
        "measure_name,location_name,sex_name,age_name,cause_id,cause_name,rei_name,metric_name,year,val\n" + string.Concat(
            from rate in rates
            from metric in new[] { ("Percent", 0.8), ("Rate", rate.Value) }
            select string.Create(
                CultureInfo.InvariantCulture,
                $"Deaths,United States of America,Both,{rate.Age} years,{Cause},Smoking,{metric.Item1},{rate.Year},{metric.Item2}\n"));
}
