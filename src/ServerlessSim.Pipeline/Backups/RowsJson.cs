using System.Text.Json;
using Azure.Data.Tables;

namespace ServerlessSim.Pipeline.Backups;

/// <summary>A table's rows as a JSON array, with the three types of column that <see cref="RowCodec"/> writes.</summary>
internal static class RowsJson
{
    public static void Write(IEnumerable<TableEntity> rows, Stream json) =>
        JsonSerializer.Serialize(json, rows.Select(ColumnsOf), StoredJson.Options);

    public static List<TableEntity> Read(Stream json)
    {
        using var document = JsonDocument.Parse(json);
        return [.. document.RootElement.EnumerateArray().Select(RowOf)];
    }

    private static Dictionary<string, object> ColumnsOf(TableEntity row) => row
        .Where(column => column.Key is not ("odata.etag" or nameof(TableEntity.Timestamp)))
        .ToDictionary(
            column => column.Key,
            column => column.Value is string or int or bool
                ? column.Value
                : throw new InvalidDataException($"The column {column.Key} of the row {row.RowKey} has a type that a backup cannot keep."));

    private static TableEntity RowOf(JsonElement row) => new(row.EnumerateObject().ToDictionary(column => column.Name, ValueOf));

    private static object ValueOf(JsonProperty column) => column.Value.ValueKind switch
    {
        JsonValueKind.String => column.Value.GetString()!,
        JsonValueKind.Number => column.Value.GetInt32(),
        _ => column.Value.GetBoolean(),
    };
}
