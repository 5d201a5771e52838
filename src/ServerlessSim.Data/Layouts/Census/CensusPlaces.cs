namespace ServerlessSim.Data.Layouts.Census;

/// <summary>
/// The place of a row of estimates. One file can hold regions, counties and towns, some with the names of states.
/// </summary>
internal sealed class CensusPlaces(Table table)
{
    private const int NationLevel = 10;
    private const int StateLevel = 40;

    private readonly int level = table.Find("sumlev");
    private readonly int code = table.Find("state");
    private readonly int county = table.Find("county");
    private readonly Column<string?> name = table.Column(Places.Parse, "name", "ctyname", "stname");

    public bool IsByState => code != Header.Absent || name.IsPresent;

    /// <summary>Null if the row is skipped.</summary>
    public string? Read()
    {
        var isWhole = (level == Header.Absent || table.Code(level) is NationLevel or StateLevel)
            && table.Code(county) <= 0;
        var place = !isWhole ? null : name.IsPresent ? name.Value : code == Header.Absent ? Place.Nation : ByCode();
        if (place is null)
        {
            table.Skip(Reasons.OtherPlace, name.IsPresent ? name.Text : table[code]);
        }

        return place;
    }

    private string? ByCode() => NumberText.Read(table[code]).WithPoint is { } fips
        ? Place.All.FirstOrDefault(place => place.Fips == fips)?.Code
        : Places.Parse(table[code].ToString());
}
