using System.CommandLine;
using ServerlessSim.Cli.Files;
using ServerlessSim.Cli.Printing;
using ServerlessSim.Models;
using ServerlessSim.Models.Results;
using ServerlessSim.Models.Running;
using ServerlessSim.Models.Scenarios;

namespace ServerlessSim.Cli.Commands;

/// <summary>What <c>run</c> and <c>policy</c> share: the figures that a scenario runs on, and where its result goes.</summary>
internal sealed class RunOptions(Terminal terminal)
{
    private readonly Option<string[]> input = SharedOptions.Input();
    private readonly Option<bool> noStarter = SharedOptions.NoStarter();
    private readonly Option<bool> json = SharedOptions.Json("the whole result");

    private readonly Option<string> output = new("--out")
    {
        Description = "A folder for brief.html, report.html, result.json, results.csv, results.xlsx and figures-read.csv; "
            + "for a sweep over places, also briefs/.",
        HelpName = "DIR",
    };

    private readonly Option<string> histories = new("--histories")
    {
        Description = "A CSV file, or .csv.gz, for every life that a microsimulation follows.",
        HelpName = "FILE",
    };

    public void AddTo(Command command)
    {
        foreach (var option in new Option[] { input, noStarter, json, output, histories })
        {
            command.Add(option);
        }
    }

    /// <param name="readScenario">Runs while the figures load, and its faults are reported before theirs.</param>
    /// <param name="print">Prints the result for people.</param>
    public void Run(ParseResult given, Func<Scenario> readScenario, Action<Result, Terminal> print)
    {
        var loading = Task.Run(() => LocalFiles.Stack(given.GetValue(input) ?? [], !given.GetValue(noStarter), terminal));
        var scenario = readScenario();
        var figures = loading.GetAwaiter().GetResult();
        var plan = new RunPlan(scenario, figures);
        var lives = given.GetValue(histories) is { } file ? HistoriesFile.For(file, plan) : null;
        var folder = given.GetValue(output) is { } path ? ResultFolder.Create(path) : null;
        var result = Compute(plan);
        folder?.Write(result, plan.FiguresRead, figures);
        lives?.Write();
        if (!given.GetValue(json))
        {
            print(result, terminal);
            return;
        }

        // The bytes of result.json, which has no last line break. A person's prompt still starts on a line of its own.
        terminal.Out.Write(result.ToJson());
        terminal.Error.Write(terminal.IsInteractive ? "\n" : "");
    }

    private Result Compute(RunPlan plan)
    {
        using var progress = new Progress(terminal);
        return Simulation.Run(plan, progress: progress.Report);
    }
}
