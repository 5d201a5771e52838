using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace ServerlessSim.Pipeline.Storage;

/// <summary>Records as they are stored: JSON, with the version of its format.</summary>
internal static class StoredJson
{
    /// <summary>The version that this release writes, and the newest that it reads.</summary>
    public const int Format = 2;

    private const string FormatField = "format";

    /// <summary>Also the form of the API's replies.</summary>
    public static JsonSerializerOptions Options { get; } = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
    };

    public static JsonObject ToFields<T>(T value)
    {
        var fields = JsonSerializer.SerializeToNode(value, Options)!.AsObject();
        fields.Insert(0, FormatField, Format);
        return fields;
    }

    /// <exception cref="NewerStoreException">A newer release wrote the fields.</exception>
    public static T FromFields<T>(JsonNode fields, string place)
    {
        var format = fields[FormatField]?.GetValue<int>() ?? throw new InvalidDataException($"{place} names no format.");
        return format <= Format ? fields.Deserialize<T>(Options)! : throw new NewerStoreException(place, format);
    }

    /// <summary>On one line.</summary>
    public static BinaryData Write<T>(T value) => new(ToFields(value).ToJsonString(Options));

    public static T Read<T>(BinaryData json, string place) => FromFields<T>(JsonNode.Parse(json.ToMemory().Span)!, place);

    /// <summary>A key that is safe in a table or a blob's name, whatever <paramref name="text"/> holds.</summary>
    public static string Hash(string text) => Hash(Encoding.UTF8.GetBytes(text));

    public static string Hash(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));
}
