using System.CommandLine;
using ServerlessSim.Cli.Api;
using ServerlessSim.Cli.Printing;

namespace ServerlessSim.Cli.Commands;

/// <summary><c>erase</c>: removes a file that should never have been dropped.</summary>
internal static class EraseCommand
{
    public static Command Create(Terminal terminal)
    {
        var names = new Argument<string[]>("NAME") { Description = "The name under which the file was dropped.", Arity = ArgumentArity.OneOrMore };
        var target = new TargetOptions();
        var command = new Command("erase", "Delete a file from the running pipeline for good, with its stored versions and the runs that read it.")
        {
            names, target.Data, target.Url,
        };
        command.SetAction(async (given, cancellation) =>
        {
            using var api = target.Connect(given);
            foreach (var name in given.GetRequiredValue(names).Distinct())
            {
                DropText.Erased(await api.EraseAsync(name, cancellation), terminal);
            }
        });
        return command;
    }
}
