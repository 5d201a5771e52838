using System.CommandLine;
using Azure.Storage.Blobs;
using ServerlessSim.Cli.Commands;
using ServerlessSim.Cli.Stack;
using ServerlessSim.Models;
using ServerlessSim.Pipeline.Storage;

namespace ServerlessSim.Cli.Api;

/// <summary>The options that say which pipeline a command talks to: the local stack, or a deployed app.</summary>
internal sealed class TargetOptions
{
    /// <summary>The key is not an option, because command lines end up in histories and lists of processes.</summary>
    public const string KeyVariable = "SERVERLESS_SIM_KEY";

    public Option<string> Data { get; } = StackFlags.Data();

    public Option<string?> Url { get; } =
        new("--url") { Description = $"The address of a deployed app. Put its function key in {KeyVariable}.", HelpName = "URL" };

    public Option<string?> Account { get; } = new("--account")
    {
        Description = "With --url: upload straight to this storage account, signed in as with `az login` or `azd auth login`. Needed above 100 MB.",
        HelpName = "NAME",
    };

    public bool IsGiven(ParseResult given) => given.GetValue(Url) is not null || given.GetResult(Data) is { Implicit: false };

    public ApiClient Connect(ParseResult given) =>
        new(AddressOf(given) ?? LocalStackOf(given).Address, Environment.GetEnvironmentVariable(KeyVariable));

    /// <summary>The inputs container; null if only the API can be reached.</summary>
    public BlobContainerClient? Inputs(ParseResult given) => (AddressOf(given), given.GetValue(Account)) switch
    {
        (null, null) => new BlobContainerClient(LocalStackOf(given).StorageConnectionString, Store.InputsName),
        (null, _) => throw new BadInputException(Account.Name, "It needs the app's address too, to follow the runs.", $"Add {Url.Name}."),
        (_, null) => null,
        (_, { } account) => AzureAccount.Open(account).Blobs.GetBlobContainerClient(Store.InputsName),
    };

    private RunningStack LocalStackOf(ParseResult given) => DataFolder.FindStack(given.GetRequiredValue(Data));

    private Uri? AddressOf(ParseResult given) => given.GetValue(Url) switch
    {
        null => null,
        _ when given.GetResult(Data) is { Implicit: false } => throw new BadInputException(
            Url.Name, $"It cannot be used with {Data.Name}.", "Give one of them."),
        var text when Uri.TryCreate(text, UriKind.Absolute, out var address)
            && (address.Scheme is "https" || address is { Scheme: "http", IsLoopback: true }) =>
            new Uri($"{address.Scheme}://{address.Authority}/"),
        _ => throw new BadInputException(Url.Name, "This is not an https address.", "Give one such as https://NAME.azurewebsites.net."),
    };
}
