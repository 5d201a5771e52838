using System.Runtime.InteropServices;

namespace ServerlessSim.Data.Layouts.Wonder;

/// <summary>
/// Works out whom, where and when a row describes: from its labels, and where it has none from the query.
/// </summary>
internal sealed class WonderCells(Table table, WonderQuery query)
{
    private const int LastSingleAge = 100;

    private readonly Dictionary<(Dimension, string), Label> known = [];

    /// <summary>
    /// The row's people, place and time. Any <see cref="Label.Rest"/> says why the tidy table cannot name them.
    /// </summary>
    public Label Describe(WonderKey key)
    {
        var label = Label.None;
        for (var dimension = Dimension.Place; dimension <= Dimension.Year; dimension++)
        {
            label = label.Over(
                CollectionsMarshal.GetValueRefOrAddDefault(known, (dimension, key[dimension]), out _) ??= Describe(dimension, key[dimension]));
        }

        return label;
    }

    /// <summary>The ends of ranges that follow one another without a gap; otherwise null.</summary>
    private static (int First, int Last)? Join(IEnumerable<(int First, int Last)?> ranges)
    {
        var sorted = ranges.Order().ToArray();
        return sorted[0] is { } first
            && sorted.Zip(sorted.Skip(1)).All(pair => pair.First?.Last + 1 == pair.Second?.First)
            ? (first.First, sorted[^1]!.Value.Last)
            : null;
    }

    private static string? ReadPlace(string text) => Places.Parse(text.Split('(')[0]);

    private Label Describe(Dimension dimension, string level)
    {
        if (level is not "" && !IsChosenWhole(dimension, level))
        {
            return Label.None with { Rest = $"only {string.Join("; ", query.Chosen(dimension))}" };
        }

        var chosen = level is "" ? query.Chosen(dimension) : [level];
        var label = dimension switch
        {
            Dimension.Year => Label.None with { Year = chosen is [] ? YearsOfDataset() : ReadYears(chosen) },
            _ when chosen is [] => Label.None,
            Dimension.Place => Label.None with { Location = chosen is [var place] ? ReadPlace(place) : null },
            Dimension.Age => Label.None with { Age = ReadAges(chosen) },
            _ => Label.Parse(string.Join(" and ", chosen)),
        };
        if (dimension == Dimension.Origin && chosen.Length == 2 && label == Label.None)
        {
            table.Warn(
                "The query leaves out people whose Hispanic origin is not stated, so totals "
                + "of deaths are slightly low.");
        }

        var isRead = dimension switch
        {
            Dimension.Year => label.Year is not null,
            Dimension.Place or Dimension.Age => chosen is [] || label != Label.None,
            _ => label.Rest.Length == 0,
        };
        return isRead
            ? label
            : Label.None with { Rest = chosen is [] ? "years not stated" : string.Join(", ", chosen) };
    }

    /// <summary>
    /// A query can choose more finely than it groups: three months grouped by year, or a county by state. The row then has the name of
    /// the whole, and the count of the part.
    /// </summary>
    private bool IsChosenWhole(Dimension dimension, string level)
    {
        var chosen = query.Chosen(dimension);
        return chosen is [] || dimension switch
        {
            Dimension.Year => WonderYears.Parse(level) is not { } years
                || years.Each().All(year => chosen.Any(text => WonderYears.Parse(text)?.Contains(year) == true)),
            Dimension.Place => ReadPlace(level) is not { } place || chosen.Any(text => ReadPlace(text) == place),
            Dimension.Age => Ages.Parse(level) is not { } band
                || band.Each().All(
                    age => age > LastSingleAge || chosen.Any(text => Ages.Parse(text)?.Contains(age) == true)),
            _ => level == WonderTotals.AsianOrPacific || chosen.Any(text => Label.Parse(text) == Label.Parse(level)),
        };
    }

    /// <summary>Provisional data that run "through Last Week" cover no whole number of years.</summary>
    private Period? YearsOfDataset() =>
        query.IsOf("through") ? null
            : Years.Phrase().Match(Words.Plain(query.Dataset)) is { Success: true } years ? Years.ToPeriod(years)
            : null;

    private Band? ReadAges(string[] chosen) =>
        Join(
            chosen.Select(text => Ages.Parse(text, table) is { } band ? (band.First, band.Last) : ((int, int)?)null)) is var (first, last)
            ? new Band(first, last)
            : null;

    private Period? ReadYears(string[] chosen)
    {
        if (Array.Exists(chosen, year => year.Contains(WonderYears.Provisional, StringComparison.OrdinalIgnoreCase)))
        {
            table.Warn("Some years are provisional.");
        }

        var years = chosen.Select(WonderYears.Parse);
        return Join(
            years.Select(year => year is { } period ? (period.First, period.Last) : ((int, int)?)null)) is var (first, last)
            ? new Period(first, last)
            : null;
    }
}
