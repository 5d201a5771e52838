using Azure.Identity;
using ServerlessSim.Models;
using ServerlessSim.Pipeline.Storage;

namespace ServerlessSim.Cli.Commands;

/// <summary>The storage account that <c>--account</c> names.</summary>
internal static class AzureAccount
{
    /// <summary>Signed in as with <c>az login</c> or <c>azd auth login</c>, and in no other way.</summary>
    public static Store Open(string name) =>
        name.Length is >= 3 and <= 24 && name.All(letter => char.IsAsciiLetterLower(letter) || char.IsAsciiDigit(letter))
            ? StorageAccount.Open(name, new ChainedTokenCredential(new AzureCliCredential(), new AzureDeveloperCliCredential()))
            : throw new BadInputException("--account", "This is not the name of a storage account.", "Give its 3 to 24 small letters and digits.");
}
