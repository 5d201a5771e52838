using System.Globalization;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Results;

namespace ServerlessSim.Models.Comparing;

/// <summary>Puts a comparison into words.</summary>
internal static class ComparisonText
{
    private const int MostNamed = 5;
    private const string Without = "doing without ";

    public static List<string> Sentences(
        Result before, Result after, List<HeadlineChange> headlines, List<ParameterChange> parameters, List<string> files)
    {
        if (before.Model != after.Model)
        {
            return [$"The runs are of different models, {before.Model} and {after.Model}, so their figures do not compare."];
        }

        // A standing scenario that runs to the last survey gets a new last year from a file, and not from its author.
        var isSame = before.Scenario["name"] is { } name && name.ToString() == after.Scenario["name"]?.ToString();
        var span = isSame && files.Exists(file => file != FigureLayer.StarterName) ? parameters.Find(change => change.Path is "to") : null;

        // A value that both runs looked up, such as today's price, follows from the files or the place.
        var lookedUp = (before.LookedUp ?? []).Intersect(after.LookedUp ?? []).ToHashSet();
        var causes = Causes(before, after, parameters.FindAll(change => change != span && !lookedUp.Contains(change.Path)), files);
        var cause = causes.Count == 0 ? "Another reading of the same figures"
            : causes.Count == 1 ? causes[0].Replace(Without, "Doing without ")
            : $"Together, {string.Join(", ", causes.Take(MostNamed))}{(causes.Count > MostNamed ? $" and {causes.Count - MostNamed} more" : "")}";
        List<string> moves =
        [
            .. headlines.Where(change => change.Moved).Select(change => $"{cause} moved \"{change.Label}\" {Move(change)}."),
            .. SweepMoves(before, after, cause),
        ];
        if (span is not null)
        {
            moves.Insert(0, $"The last year is now {span.After}, not {span.Before}, which is part of each change.");
        }

        return moves.Count > 0 ? moves : [before.Id == after.Id ? "These are the same run." : "No headline figure moved."];
    }

    private static List<string> Causes(Result before, Result after, List<ParameterChange> parameters, List<string> files)
    {
        string Name(string file) =>
            file == FigureLayer.StarterName ? "other starter figures" : after.Sources.Any(source => source.File == file) ? file : Without + file;

        List<string> causes =
        [
            .. files.Where(file => file != FigureLayer.StarterName || parameters.Count == 0).Select(Name),
            .. parameters.Select(change => $"{change.Path} = {change.After ?? "left out"} (was {change.Before ?? "left out"})"),
        ];
        return before.ModelVersion == after.ModelVersion
            ? causes
            : [.. causes, $"version {after.ModelVersion} of the model (was {before.ModelVersion})"];
    }

    private static string Move(HeadlineChange change)
    {
        string Show(double? value) => value is { } number ? Rounding.Of(number, change.Unit) : "none";

        if (change.Change is not { } difference)
        {
            return $"from {Show(change.Before)} to {Show(change.After)}";
        }

        var size = change.Unit == Headline.Year
            ? $"{Math.Abs(difference):F0} years"
            : Rounding.Of(Math.Abs(difference), change.Unit is "%" ? "points" : change.Unit);
        var share = change.Unit is "%" or Headline.Year || change.Before == 0
            ? ""
            : string.Create(CultureInfo.InvariantCulture, $", {100 * difference / Math.Abs(change.Before!.Value):+0.0#;-0.0#}%");
        return $"from {Show(change.Before)} to {Show(change.After)} ({(difference > 0 ? "up" : "down")} {size}{share})";
    }

    /// <summary>A sweep's figures are in its table: for each, the row that moved most stands for the rest.</summary>
    private static IEnumerable<string> SweepMoves(Result before, Result after, string cause)
    {
        if ((SweepOf(before), SweepOf(after)) is not ({ } old, { } table)
            || old.Rows.Count != table.Rows.Count || !old.Columns.SequenceEqual(table.Columns))
        {
            yield break;
        }

        var labels = table.Columns.TakeWhile(column => after.Headlines.All(headline => headline.Key != column)).Count();
        foreach (var (column, key) in table.Columns.Index())
        {
            var moved = Enumerable.Range(0, table.Rows.Count).Where(row => old.Rows[row][column] != table.Rows[row][column]).ToList();
            if (moved.Count > 0 && after.Headlines.FirstOrDefault(headline => headline.Key == key) is { } headline)
            {
                var most = moved.MaxBy(row => Math.Abs(table.Rows[row][column].Number - old.Rows[row][column].Number ?? double.MaxValue));
                var (from, to) = (old.Rows[most][column].Number, table.Rows[most][column].Number);
                yield return $"{cause} moved \"{headline.Label}\" in {moved.Count} of {table.Rows.Count} scenarios, "
                    + $"most for {string.Join(", ", table.Rows[most].Take(labels))}: "
                    + $"{Move(new HeadlineChange(key, headline.Label, headline.Unit, from, to, to - from, Moved: true))}.";
            }
        }
    }

    private static Table? SweepOf(Result result) => result.Tables.FirstOrDefault(table => table.Id == "sweep");
}
