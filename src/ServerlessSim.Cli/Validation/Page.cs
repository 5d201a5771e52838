using System.Globalization;
using ServerlessSim.Data;
using ServerlessSim.Models;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies;
using ServerlessSim.Models.Results;
using ServerlessSim.Models.Running;
using ServerlessSim.Models.Scenarios;

namespace ServerlessSim.Cli.Validation;

/// <summary>The validation page as it is written, in Markdown, and the runs that its figures come from.</summary>
/// <param name="output">Where the page goes.</param>
/// <param name="cisnet">CISNET's tables, if the user has them.</param>
/// <param name="taxBurden">The tax rises in the Tax Burden on Tobacco, if the user has it.</param>
internal sealed class Page(TextWriter output, FigureLayer? cisnet, RevenueRises? taxBurden = null)
{
    private readonly Dictionary<string, Result> starterRuns = [];
    private int blocks;

    public FigureSet StarterSet { get; } = new(Starter.Layer);

    public FigureLayer? Cisnet => cisnet;

    public RevenueRises? TaxBurden => taxBurden;

    /// <summary>How far our figure is from theirs: <c>+9%</c>.</summary>
    public static string Difference(double ours, double published) =>
        published == 0 ? "" : (100 * (ours - published) / Math.Abs(published)).ToString("+0;-0;0", CultureInfo.InvariantCulture) + "%";

    /// <summary>Runs JSON or a built-in name, on the starter unless other figures are given.</summary>
    public Result Run(string scenario, FigureSet? figures = null)
    {
        if (figures is not null)
        {
            return Simulation.Run(Scenario.Parse(scenario), figures);
        }

        return starterRuns.TryGetValue(scenario, out var known) ? known : starterRuns[scenario] = Run(scenario, StarterSet);
    }

    /// <summary>A policy scenario's arms on the starter, for figures that its result does not hold.</summary>
    public Arms Arms(string scenario) => ((PolicyComputation)new RunPlan(Scenario.Parse(scenario), StarterSet).Computation).Arms;

    public void Heading(string text, int level = 3) => Paragraph($"{new string('#', level)} {text}");

    public void Paragraph(string text) => output.Write((blocks++ == 0 ? "" : "\n") + text.ReplaceLineEndings("\n") + "\n");

    public void Table(string[] header, IEnumerable<string[]> rows)
    {
        static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";
        Paragraph(string.Join('\n', [Row(header), Row(header.Select(_ => "---")), .. rows.Select(Row)]));
    }
}
