using System.CommandLine;
using ServerlessSim.Cli.Files;
using ServerlessSim.Cli.Printing;
using ServerlessSim.Models;
using ServerlessSim.Models.Running;

namespace ServerlessSim.Cli.Commands;

/// <summary><c>run</c>: the pipeline's computation in one process, with no storage.</summary>
internal static class RunCommand
{
    public static Command Create(Terminal terminal)
    {
        var scenario =
            new Argument<string>("SCENARIO") { Description = "A scenario file, a built-in scenario's name, JSON, or - for standard input." };
        var (input, noStarter, json) = (SharedOptions.Input(), SharedOptions.NoStarter(), SharedOptions.Json("the whole result"));
        var output = new Option<string>("--out")
        {
            Description = "A folder for result.json, results.csv, figures-read.csv, report.html and results.xlsx.",
            HelpName = "DIR",
        };
        var histories = new Option<string>("--histories")
        {
            Description = "A CSV file, or .csv.gz, for every life that a microsimulation follows.",
            HelpName = "FILE",
        };
        var command = new Command("run", "Run a scenario in this process, with no storage.") { scenario, input, noStarter, json, output, histories };
        command.SetAction(given =>
        {
            // The figures load while the scenario is read, but a bad scenario is reported first.
            var figures = Task.Run(() => LocalFiles.Stack(given.GetValue(input) ?? [], !given.GetValue(noStarter), terminal));
            var plan = new RunPlan(LocalFiles.ScenarioOf(given.GetRequiredValue(scenario)), figures.GetAwaiter().GetResult());
            var lives = given.GetValue(histories) is { } file ? HistoriesFile.For(file, plan) : null;
            var folder = given.GetValue(output) is { } path ? ResultFolder.Create(path) : null;
            using var progress = new Progress(terminal);
            var result = Simulation.Run(plan, progress: progress.Report);
            progress.Dispose();
            folder?.Write(result, plan.FiguresRead);
            lives?.Write();
            if (given.GetValue(json))
            {
                terminal.Out.WriteLine(result.ToJson());
            }
            else
            {
                ResultText.Print(result, terminal);
            }
        });
        return command;
    }
}
