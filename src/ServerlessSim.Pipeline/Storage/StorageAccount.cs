using Azure.Core;
using Azure.Data.Tables;
using Azure.Identity;
using Azure.Storage.Blobs;
using Microsoft.Extensions.Configuration;

namespace ServerlessSim.Pipeline.Storage;

/// <summary>Reaches the account that the Functions host itself uses, by the same settings.</summary>
internal static class StorageAccount
{
    private const string Setting = "AzureWebJobsStorage";

    /// <summary>A connection string wins, as it does for the host. An identity is built only if the settings ask for one.</summary>
    public static Store Open(IConfiguration configuration)
    {
        if (configuration[Setting] is { Length: > 0 } connectionString)
        {
            return Open(connectionString);
        }

        var identity = ManagedIdentity(configuration);
        return new Store(
            new BlobServiceClient(new Uri(Required(configuration, "blobServiceUri")), identity, Brief(new BlobClientOptions())),
            new TableServiceClient(new Uri(Required(configuration, "tableServiceUri")), identity, Brief(new TableClientOptions())));
    }

    public static Store Open(string connectionString) =>
        new(
            new BlobServiceClient(connectionString, Brief(new BlobClientOptions())),
            new TableServiceClient(connectionString, Brief(new TableClientOptions())));

    /// <summary>An account of Azure's public cloud, by its name.</summary>
    public static Store Open(string account, TokenCredential credential) =>
        new(
            new BlobServiceClient(new Uri($"https://{account}.blob.core.windows.net"), credential),
            new TableServiceClient(new Uri($"https://{account}.table.core.windows.net"), credential));

    public static TokenCredential ManagedIdentity(IConfiguration configuration) =>
        Required(configuration, "credential").Equals("managedidentity", StringComparison.OrdinalIgnoreCase)
            ? new ManagedIdentityCredential(
                configuration[$"{Setting}:clientId"] is { Length: > 0 } id
                    ? ManagedIdentityId.FromUserAssignedClientId(id)
                    : ManagedIdentityId.SystemAssigned)
            : throw new InvalidOperationException($"The app setting {Setting}__credential must be managedidentity.");

    private static string Required(IConfiguration configuration, string name) =>
        configuration[$"{Setting}:{name}"]
            ?? throw new InvalidOperationException($"Give the app setting {Setting}, or {Setting}__{name} for an identity.");

    /// <summary>Durable and the sweep outlast a long outage; a caller is better served by a prompt 503.</summary>
    private static T Brief<T>(T options)
        where T : ClientOptions
    {
        options.Retry.MaxRetries = 3;
        options.Retry.Delay = TimeSpan.FromSeconds(0.3);
        return options;
    }
}
