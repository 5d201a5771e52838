using System.CommandLine;
using ServerlessSim.Cli;
using ServerlessSim.Cli.Stack;
using ServerlessSim.Hosting.Tests.Deployment;

namespace ServerlessSim.Hosting.Tests.Compatibility;

/// <summary>Each line of the files beside this one is a promise to users. Add lines for what is new; never change or remove one.</summary>
public sealed class InterfaceTests
{
    private static readonly int Unbounded = ArgumentArity.ZeroOrMore.MaximumNumberOfValues;
    private static readonly ILookup<string, AppFunction> Functions = AppFunction.ByTriggerType(Bundle.Functions);

    [Fact]
    public void The_routes_are_those_promised() => AssertPromised(
        "routes.txt",
        Functions["httpTrigger"]
            .SelectMany(function => function.Methods.Select(method => $"{method} /{function["route"]!.TrimStart('/')} {function["authLevel"]}")));

    [Fact]
    public void The_commands_and_flags_are_those_promised() => AssertPromised(
        "commands.txt",
        CommandLine.Build(new Terminal(TextWriter.Null, TextWriter.Null)).Subcommands.SelectMany(Describe));

    /// <summary>
    /// Queued work, the timers' stored state and the Event Grid subscription all refer to functions by name, and outlive an upgrade.
    /// </summary>
    [Fact]
    public void The_functions_that_a_store_refers_to_keep_their_names() => AssertPromised(
        "functions.txt",
        Functions.Where(kind => kind.Key != "httpTrigger").SelectMany(kind => kind.Select(function => $"{kind.Key} {function.Name}")));

    private static IEnumerable<string> Describe(Command command) =>
    [
        command.Name,
        .. command.Arguments.Select((argument, place) => $"{command.Name} argument {place + 1} {Describe(argument.Arity)}"),
        .. command.Options.SelectMany(option => option.Aliases.Prepend(option.Name).Select(name => $"{command.Name} {name} {Describe(option)}")),
    ];

    private static string Describe(Option option) =>
        (option.ValueType == typeof(bool) ? "is a switch" : Describe(option.Arity)) + (option.Required ? ", required" : "");

    private static string Describe(ArgumentArity arity) =>
        $"takes {arity.MinimumNumberOfValues} to {(arity.MaximumNumberOfValues is var most && most < Unbounded ? most : "many")}";

    private static void AssertPromised(string file, IEnumerable<string> lines)
    {
        var path = Repository.PathOf($"tests/ServerlessSim.Hosting.Tests/Compatibility/{file}");
        var (promised, actual) = (File.ReadAllLines(path), lines.Order(StringComparer.Ordinal).ToList());

        Assert.False(promised.Except(actual).Any(), $"These are promised in {path}, and gone:\n{string.Join('\n', promised.Except(actual))}");
        Assert.False(actual.Except(promised).Any(), $"Add these to {path}:\n{string.Join('\n', actual.Except(promised))}");
    }
}
