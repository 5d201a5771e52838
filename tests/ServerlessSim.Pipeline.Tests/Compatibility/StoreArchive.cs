using System.IO.Compression;
using System.Text.Json;
using Azure.Data.Tables;
using Azure.Storage.Blobs.Models;
using ServerlessSim.Pipeline.Storage;

namespace ServerlessSim.Pipeline.Tests.Compatibility;

/// <summary>
/// What lasts of a store, as a ZIP of <c>blobs/CONTAINER/NAME</c> and <c>tables/TABLE</c>. It does not depend on Azurite's own files.
/// </summary>
internal static class StoreArchive
{
    public static async Task SaveAsync(App app, ZipArchive zip)
    {
        foreach (var container in Store.ContainerNames.Except(["work"]).Select(app.Blobs.GetBlobContainerClient))
        {
            await foreach (var blob in container.GetBlobsAsync())
            {
                zip.Add($"blobs/{container.Name}/{blob.Name}", (await container.GetBlobClient(blob.Name).DownloadContentAsync()).Value.Content);
            }
        }

        foreach (var table in Store.TableNames)
        {
            var rows = await new TableClient(app.Stack.StorageConnectionString, table).QueryAsync<TableEntity>().ToListAsync();
            zip.Add(
                $"tables/{table}",
                BinaryData.FromObjectAsJson(rows.Select(row => row.Where(column => column.Key is not ("odata.etag" or "Timestamp")).ToDictionary())));
        }
    }

    public static async Task LoadAsync(App app, ZipArchive zip)
    {
        foreach (var entry in zip.Entries)
        {
            if (entry.FullName.Split('/', 3) is ["blobs", var name, var path])
            {
                var container = app.Blobs.GetBlobContainerClient(name);
                await container.CreateIfNotExistsAsync();
                await container.GetBlobClient(path).UploadAsync(entry.Read(), new BlobUploadOptions());
            }
            else if (entry.FullName.Split('/') is ["tables", var tableName])
            {
                var table = new TableClient(app.Stack.StorageConnectionString, tableName);
                await table.CreateIfNotExistsAsync();
                foreach (var row in JsonElement.Parse(entry.Read()).EnumerateArray())
                {
                    await table.AddEntityAsync(
                        new TableEntity(row.EnumerateObject().ToDictionary(column => column.Name, column => ValueOf(column.Value))));
                }
            }
        }
    }

    public static void Add(this ZipArchive zip, string name, BinaryData content)
    {
        using var entry = zip.CreateEntry(name, CompressionLevel.SmallestSize).Open();
        entry.Write(content);
    }

    public static BinaryData Read(this ZipArchiveEntry entry)
    {
        using var content = entry.Open();
        return BinaryData.FromStream(content);
    }

    private static object ValueOf(JsonElement value) =>
        value.ValueKind switch { JsonValueKind.String => value.GetString()!, JsonValueKind.Number => value.GetInt32(), _ => value.GetBoolean() };
}
