using System.Text.RegularExpressions;

namespace ServerlessSim.Data.Layouts.HandMade;

/// <summary>Sorts the columns of a hand-made table into labels, values and limits, by their headings and first cells.</summary>
internal sealed partial class HandMadeColumns
{
    private const int MostColumns = 500;

    private static readonly HashSet<string> LabelKeys =
    [
        "sex", "gender", "age", "ages", "agegroup", "ageband", "agerange", "ageyears",
        "agegroupyears", "race", "ethnicity", "raceethnicity", "origin",
        "hispanicorigin", "raceandethnicity", "raceandhispanicorigin", "group",
        "subgroup", "category", "characteristic", "characteristics", "demographic",
        "state", "location", "country", "area", "measure", "indicator", "outcome", "status", "smokingstatus",
    ];

    /// <summary>A row describes everybody only if it says "all" or nothing in these.</summary>
    private static readonly HashSet<string> StratumKeys =
        ["education", "income", "poverty", "region", "county", "city", "occupation", "maritalstatus", "insurance"];

    private static readonly HashSet<string> SizeKeys = ["population", "people", "persons"];

    public HandMadeColumns(Header header)
    {
        Year = header.Find("year", "years", "surveyyear", "period", "timeperiod");
        var limits = new List<int>();
        for (var column = 0; column < Math.Min(header.Keys.Length, MostColumns); column++)
        {
            // Where there is a subgroup, the group only names the breakdown.
            if (column != Year && !(header.Keys[column] == "group" && header.HasAny("subgroup")))
            {
                Sort(header, column, limits);
            }
        }

        limits.ForEach(column => Attach(header, column));
    }

    public int Year { get; private set; }

    public List<int> Labels { get; } = [];

    public List<int> Strata { get; } = [];

    public List<(EstimateColumns Columns, Description What)> Values { get; } = [];

    public List<int> Unused { get; } = [];

    /// <summary>Reads a heading or a label, which may also be the name of one of the tidy table's measures.</summary>
    public static Description Describe(string text) =>
        Measures.Find(text.ToLowerInvariant().Replace(' ', '_')) is { Name: not Measures.Population } measure
            ? Description.None with { Topic = SmokingTopic.None with { Measure = measure.Name, NamesSmoking = true } }
            : Description.Parse(text.Length == 1 && Label.SexOf(text) is Sex.Male or Sex.Female ? Label.SexOf(text)!.Value.Code() : text);

    [GeneratedRegex(@"\b(?:(?<lower>lower|low|lcl|lci|ll)|(?<upper>upper|high|ucl|uci|ul)|ci|confidence|interval|limits?|bound|95)\b ?%?")]
    private static partial Regex LimitWord();

    private void Sort(Header header, int column, List<int> limits)
    {
        var (name, key) = (header.Names[column], header.Keys[column]);
        var plain = Words.Plain(name);
        var first = header.CellsBelow(column).FirstOrDefault() ?? "";
        if (LabelKeys.Contains(key) || StratumKeys.Contains(key))
        {
            (LabelKeys.Contains(key) ? Labels : Strata).Add(column);
        }
        else if (name is "" && Year == Header.Absent && Years.Parse(first) is not null)
        {
            Year = column;
        }
        else if (LimitWord().IsMatch(plain)
            && !(plain.Contains('(') && EstimateColumns.Bare(first).Length is > 0 and var bare && bare < first.Length))
        {
            limits.Add(column);
        }
        else if (OtherColumns.NamesSubgroups(header, column))
        {
            Labels.Add(column);
        }
        else if (name is not "" && !SizeKeys.Contains(key)
            && Describe(LimitWord().IsMatch(plain) ? LimitWord().Replace(plain, " ") : name) is { IsUnderstood: true } what)
        {
            var above = Describe(header.Above(column));
            Values.Add((new EstimateColumns(column), above.IsUnderstood ? what.Over(above) : what));
        }
        else if (name is not "")
        {
            Unused.Add(column);
        }
    }

    /// <summary>Limits belong to the value whose heading they repeat, or else to the one before them.</summary>
    private void Attach(Header header, int column)
    {
        var plain = Words.Plain(header.Names[column]);
        var words = LimitWord().Matches(plain);
        var what = Describe(LimitWord().Replace(plain, " "));
        var isNamed = what.Who != Label.None || what.Topic.Measure is not null;
        var owner = isNamed ? Values.Find(value => value.What.Who == what.Who && value.What.Topic.Measure == what.Topic.Measure).Columns
            : Values.Count == 1 ? Values[0].Columns
            : Values.FindLast(value => value.Columns.Value < column && column - value.Columns.Value <= 3).Columns;
        if (owner is null || !what.IsUnderstood)
        {
            Unused.Add(column);
        }
        else if (words.Any(word => word.Groups["lower"].Success))
        {
            owner.Lower = column;
        }
        else if (words.Any(word => word.Groups["upper"].Success))
        {
            owner.Upper = column;
        }
        else
        {
            owner.Interval = column;
        }
    }
}
