using System.CommandLine;
using System.Net;
using ServerlessSim.Cli.Stack;

namespace ServerlessSim.Cli.Commands;

/// <summary>The options that say where the local stack is.</summary>
internal static class StackFlags
{
    /// <summary>The port of Azure Functions Core Tools too.</summary>
    public const int UsualPort = 7071;

    private const string DataName = "--data";

    /// <summary>The data folder of a command that has one.</summary>
    public static string? FolderOf(ParseResult given) =>
        given.CommandResult.Command.Options.FirstOrDefault(option => option.Name == DataName) is Option<string> data ? given.GetValue(data) : null;

    public static Option<string> Data() => new(DataName)
    {
        HelpName = "DIR",
        Description = "The folder of the local store.",
        DefaultValueFactory = _ => DataFolder.DefaultName,
        Validators =
        {
            given =>
            {
                if (given.Tokens is [{ Value: "" }])
                {
                    given.AddError("--data: The name is empty. Name a folder, or leave the option out.");
                }
            },
        },
    };

    public static Option<int?> Port() => new("--port")
    {
        HelpName = "N",
        Description = $"The port on 127.0.0.1; 0 for any. By default {UsualPort}, or any if that is taken.",
        CustomParser = given =>
        {
            if (ushort.TryParse(given.Tokens[0].Value, out var port))
            {
                return port;
            }

            given.AddError($"--port: '{given.Tokens[0].Value}' is not a port. Give a whole number from 0 to {IPEndPoint.MaxPort}.");
            return null;
        },
    };
}
