using System.CommandLine;
using ServerlessSim.Cli.Files;
using ServerlessSim.Cli.Printing;

namespace ServerlessSim.Cli.Commands;

/// <summary><c>run</c>: the pipeline's computation in one process, with no storage.</summary>
internal static class RunCommand
{
    public static Command Create(Terminal terminal)
    {
        var scenario = new Argument<string>("SCENARIO")
        {
            Description = "A scenario file, a name that `list` shows, JSON, or - for standard input.",
        };
        var command = new Command("run", "Run a scenario in this process, with no storage.") { scenario };
        var options = new RunOptions(terminal);
        options.AddTo(command);
        command.SetAction(given => options.Run(given, () => LocalFiles.ScenarioOf(given.GetRequiredValue(scenario)), ResultText.Print));
        return command;
    }
}
