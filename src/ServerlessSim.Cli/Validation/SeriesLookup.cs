using ServerlessSim.Models.Results;

namespace ServerlessSim.Cli.Validation;

/// <summary>Finds figures in a result's <c>results.csv</c>, for both sexes and all cohorts.</summary>
internal sealed class SeriesLookup
{
    private readonly Dictionary<(string?, string?, double?, string?, string?), double> values = [];

    public SeriesLookup(Result result)
    {
        var table = result.Series!();
        var at = table.Columns.Index().ToDictionary(column => column.Item, column => column.Index);
        foreach (var row in table.Rows.Where(row => row[at["sex"]].Text == "both" && row[at["cohort"]].Text == ""))
        {
            values[(row[at["measure"]].Text, row[at["world"]].Text, row[at["year"]].Number, row[at["group"]].Text, row[at["age"]].Text)] =
                row[at["value"]].Number!.Value;
        }
    }

    public double Value(string measure, string world, int year, string group = "all", string age = "all") => values[(measure, world, year, group, age)];
}
