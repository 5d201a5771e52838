using System.Text.Json.Nodes;
using ServerlessSim.Models.Provenance;
using ServerlessSim.Models.Running;
using ServerlessSim.Models.Scenarios;

namespace ServerlessSim.Models.Sweeps;

/// <summary>Prepares every scenario of a sweep, on all cores, so that a bad one is refused before any work starts.</summary>
internal sealed class SweepPreparation
{
    /// <summary>A scenario is never split, so it must fit well inside one activity's time.</summary>
    private const double MostSecondsEach = 300;

    private const int RowsPerBlock = 200;

    private readonly IModel model;
    private readonly Grids grids;
    private readonly double[] costs;

    private SweepPreparation(IModel model, Grids grids) => (this.model, this.grids, costs) = (model, grids, new double[grids.Count]);

    /// <summary>The filled-in scenario holds the defaults that all the rows share.</summary>
    public static (IComputation Computation, JsonObject Filled) Of(IModel model, JsonObject given, Evidence evidence)
    {
        var all = new SweepPreparation(model, new Grids(given));
        var blocks = Enumerable.Range(0, all.grids.Count).Chunk(RowsPerBlock);
        JsonObject? shared = null;
        foreach (var block in blocks.AsParallel().AsOrdered().Select(rows => all.PrepareBlock(rows, new Evidence(evidence.Set))))
        {
            shared = SharedDefaults.Of(shared, block.Shared ?? throw block.Error!, given);
            evidence.Include(block.Evidence);
        }

        shared![SweepField.Instance.Name] = given[SweepField.Instance.Name]!.DeepClone();
        return (new Sweep(model, all.grids, evidence.Set, all.costs), shared);
    }

    /// <summary>An error is returned, so that the first row's is reported whichever thread meets one first.</summary>
    private (JsonObject? Shared, Evidence Evidence, BadInputException? Error) PrepareBlock(int[] rows, Evidence evidence)
    {
        var given = grids.Template();
        JsonObject? shared = null;
        foreach (var row in rows)
        {
            try
            {
                shared = SharedDefaults.Of(shared, PrepareRow(row, evidence), given);
            }
            catch (BadInputException error)
            {
                var placed = error.Problems.Select(problem => problem with { Place = $"{problem.Place} (sweep: {grids.Describe(row)})" });
                return (null, evidence, new BadInputException([.. placed]));
            }
        }

        return (shared, evidence, null);
    }

    private JsonObject PrepareRow(int row, Evidence evidence)
    {
        var scenario = grids.Scenario(row);
        Scenario.Check(scenario);
        var (computation, filled) = Preparation.Of(model, scenario, evidence);
        costs[row] = Enumerable.Range(0, computation.UnitCount).Sum(computation.Cost);
        return costs[row] <= MostSecondsEach ? filled : throw new BadInputException(
            "The scenario",
            $"It would take about {costs[row]:N0} CPU seconds, and the limit in a sweep is {MostSecondsEach}.",
            "Ask for fewer draws or people.");
    }
}
