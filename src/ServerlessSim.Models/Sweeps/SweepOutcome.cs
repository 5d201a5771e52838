using ServerlessSim.Models.Provenance;
using ServerlessSim.Models.Results;
using ServerlessSim.Models.Running;

namespace ServerlessSim.Models.Sweeps;

/// <summary>Puts a sweep's table into words and charts.</summary>
internal static class SweepOutcome
{
    /// <summary>A longer table is in <c>results.csv</c> only, and is not drawn.</summary>
    private const int MostRowsInResult = 5000;

    private const int HeadlinesDescribed = 3;

    /// <summary>
    /// A figure that depends on disputed evidence has a key for each set of it, and is never told on one alone.
    /// </summary>
    private const string OnExperts = "experts_", OnObserved = "observed_";

    public static Outcome Of(IModel model, Grids grids, Table table, Outcome firstRow)
    {
        var headlines = model.Headlines
            .Where(headline => !IsOnOneEvidence(headline.Key) && Varies(table, headline.Key))
            .Take(HeadlinesDescribed)
            .ToList();
        var fits = table.Rows.Count <= MostRowsInResult;
        return new Outcome
        {
            Findings = [.. headlines.Select(headline => Span(headline, grids, table)).DefaultIfEmpty(
                $"All {grids.Count:N0} scenarios give the same figures.")],
            Uncertainty = firstRow.Uncertainty,
            Series = () => table,
            Tables = fits ? [table] : [],
            Charts = fits && grids.Paths is [var path] && table.Rows.All(row => row[0].Number is not null)
                ? [.. headlines.Select(headline => Curve(headline, path, table))]
                : [],
            Notes = [.. firstRow.Notes.Select(
                note => note.Kind == NoteKind.Warning ? note with { Text = $"With {grids.Describe(0)}: {note.Text}" } : note)],
        };
    }

    private static IEnumerable<double?> Cells(Table table, string key)
    {
        var column = table.Columns.ToList().IndexOf(key);
        return table.Rows.Select(row => column < 0 ? null : row[column].Number);
    }

    private static List<double?> Column(Table table, string key) => [.. Cells(table, key)];

    private static bool Varies(Table table, string key) =>
        Cells(table, key).Where(value => value is not null).Distinct().Skip(1).Any();

    private static string Span(Headline headline, Grids grids, Table table)
    {
        string Range(string key)
        {
            var values = Column(table, key);
            string At(double? value) => $"{Rounding.Of(value!.Value, headline.Unit)} ({grids.Describe(values.IndexOf(value))})";
            return $"from {At(values.Min())} to {At(values.Max())}";
        }

        bool IsComplete(string key) => Cells(table, key).All(value => value is not null);

        var range = IsComplete(OnExperts + headline.Key) && IsComplete(OnObserved + headline.Key)
            ? $"{Range(OnExperts + headline.Key)} on the experts' evidence, and {Range(OnObserved + headline.Key)} on the observed evidence"
            : Range(headline.Key);
        return $"{headline.Label}, over {grids.Count:N0} scenarios: {range}.";
    }

    private static bool IsOnOneEvidence(string key) =>
        key.StartsWith(OnExperts, StringComparison.Ordinal) || key.StartsWith(OnObserved, StringComparison.Ordinal);

    private static Chart Curve(Headline headline, string path, Table table)
    {
        var (values, lower, upper) =
            (Column(table, headline.Key), Column(table, headline.Key + Summary.LowerSuffix), Column(table, headline.Key + Summary.UpperSuffix));
        var points = Enumerable.Range(0, values.Count)
            .Where(row => values[row] is not null)
            .Select(row => new Point(table.Rows[row][0].Number!.Value, values[row]!.Value, lower[row], upper[row]))
            .OrderBy(point => point.X);
        return new Chart(headline.Key.Replace('_', '-'), headline.Label, headline.Unit)
        {
            XLabel = path,
            Lines = [new Line(headline.Label, headline.Label, LineStyle.Solid, [.. points])],
        };
    }
}
