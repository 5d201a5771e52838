using System.Text.Json.Nodes;
using ServerlessSim.Models.Provenance;
using ServerlessSim.Models.Results;
using ServerlessSim.Models.Running;
using ServerlessSim.Models.Scenarios;

namespace ServerlessSim.Models.Sweeps;

/// <summary>Many scenarios of any one model as one run. A unit is a whole scenario, and its output is that scenario's summary.</summary>
internal sealed class Sweep : IComputation
{
    /// <summary>Both of the published grids for every state come to 94,860.</summary>
    public const int MostScenarios = 100_000;

    /// <summary>A scenario is never split, so it must fit well inside one activity's time.</summary>
    private const double MostSecondsEach = 300;

    private const int RowsPerBlock = 200;

    /// <summary>Summaries hold finite numbers only, which leaves these two free.</summary>
    private const double Null = double.PositiveInfinity, Absent = double.NegativeInfinity;

    private readonly IModel model;
    private readonly Grids grids;
    private readonly Evidence evidence;
    private readonly double[] costs;
    private readonly string[] keys;

    private Sweep(IModel model, Grids grids, Evidence evidence, double[] costs)
    {
        (this.model, this.grids, this.evidence, this.costs) = (model, grids, evidence, costs);
        keys = [.. model.Headlines.SelectMany(headline => Summary.Suffixes.Select(suffix => headline.Key + suffix))];
    }

    public int UnitCount => grids.Count;

    /// <summary>Prepares every scenario, so that a bad one is refused before any work starts. The filled-in scenario holds the defaults that they all share.</summary>
    public static (IComputation Computation, JsonObject Filled) Prepare(IModel model, JsonObject given, Evidence evidence)
    {
        var grids = new Grids(given);
        var costs = new double[grids.Count];
        JsonObject? shared = null;
        foreach (var block in Enumerable.Range(0, grids.Count).Chunk(RowsPerBlock).AsParallel().AsOrdered()
            .Select(rows => PrepareRows(model, grids, rows, new Evidence(evidence.Set), costs)))
        {
            shared = SharedDefaults.Of(shared, block.Shared ?? throw block.Error!, given);
            evidence.Include(block.Evidence);
        }

        shared![SweepField.Instance.Name] = given[SweepField.Instance.Name]!.DeepClone();
        return (new Sweep(model, grids, evidence, costs), shared);
    }

    public double Cost(int unit) => costs[unit];

    public double[] Compute(int unit)
    {
        var summary = Run(unit).Summary;
        return [.. keys.Select(key => summary.Values.TryGetValue(key, out var value) ? value ?? Null : Absent)];
    }

    public Summary Summarize(IReadOnlyList<double[]> units)
    {
        var summary = new Summary();
        summary.Add("scenarios", units.Count);
        return summary;
    }

    public Outcome Describe(IReadOnlyList<double[]> units, Summary summary)
    {
        var used = Enumerable.Range(0, keys.Length).Where(key => units.Any(unit => unit[key] != Absent)).ToList();
        var rows = new Datum[units.Count][];
        for (var row = 0; row < rows.Length; row++)
        {
            var (cells, column) = (rows[row] = new Datum[grids.Paths.Count + used.Count], grids.Paths.Count);
            grids.Label(row, cells);
            foreach (var key in used)
            {
                cells[column++] = double.IsFinite(units[row][key]) ? units[row][key] : default(Datum);
            }
        }

        var table = new Table("sweep", "Every scenario of the sweep", [.. grids.Paths, .. used.Select(key => keys[key])], rows);

        // What a model says of its numbers and their limits holds for every row; the first stands for them all.
        var (computation, outputs, first) = Run(0);
        return SweepOutcome.Of(model, grids, table, computation.Describe(outputs, first));
    }

    /// <summary>An error is returned, so that the first row's is reported whichever thread meets one first.</summary>
    private static (JsonObject? Shared, Evidence Evidence, BadInputException? Error) PrepareRows(IModel model, Grids grids, int[] rows, Evidence evidence, double[] costs)
    {
        var given = grids.Template();
        JsonObject? shared = null;
        foreach (var row in rows)
        {
            try
            {
                var scenario = grids.Scenario(row);
                Scenario.Check(scenario);
                var (computation, filled) = Preparation.Of(model, scenario, evidence);
                costs[row] = Enumerable.Range(0, computation.UnitCount).Sum(computation.Cost);
                shared = costs[row] <= MostSecondsEach ? SharedDefaults.Of(shared, filled, given) : throw new BadInputException(
                    "The scenario", $"It would take about {costs[row]:N0} CPU seconds, and the limit in a sweep is {MostSecondsEach}.", "Ask for fewer draws or people.");
            }
            catch (BadInputException error)
            {
                return (null, evidence, new([.. error.Problems.Select(problem => problem with { Place = $"{problem.Place} (sweep: {grids.Describe(row)})" })]));
            }
        }

        return (shared, evidence, null);
    }

    private (IComputation Computation, double[][] Outputs, Summary Summary) Run(int row)
    {
        var computation = Preparation.Of(model, grids.Scenario(row), new Evidence(evidence.Set)).Computation;
        double[][] outputs = [.. Enumerable.Range(0, computation.UnitCount).Select(computation.Compute)];
        return (computation, outputs, computation.Summarize(outputs));
    }
}
