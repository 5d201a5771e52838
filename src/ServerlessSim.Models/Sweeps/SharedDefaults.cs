using System.Text.Json.Nodes;

namespace ServerlessSim.Models.Sweeps;

/// <summary>A sweep's filled-in scenario: the defaults that all its rows have in common.</summary>
internal static class SharedDefaults
{
    /// <summary>
    /// Narrows <paramref name="shared"/>, which is null at first, to what <paramref name="other"/> has too.
    /// </summary>
    public static JsonObject Of(JsonObject? shared, JsonObject other, JsonObject given)
    {
        if (shared is not null)
        {
            KeepShared(shared, other, given);
        }

        return shared ?? other;
    }

    /// <summary>Where the scenarios differ, goes back to what the user gave.</summary>
    private static void KeepShared(JsonObject shared, JsonObject other, JsonObject? given)
    {
        foreach (var (name, value) in shared.Where(pair => !JsonNode.DeepEquals(pair.Value, other[pair.Key])).ToList())
        {
            if (value is JsonObject fields && other[name] is JsonObject others)
            {
                KeepShared(fields, others, given?[name] as JsonObject);
            }
            else if (value is JsonArray items && other[name] is JsonArray otherItems && given?[name] is JsonArray givenItems
                && items.Count == otherItems.Count && items.Count == givenItems.Count && items.All(item => item is JsonObject))
            {
                for (var index = 0; index < items.Count; index++)
                {
                    KeepShared(items[index]!.AsObject(), otherItems[index]!.AsObject(), givenItems[index] as JsonObject);
                }
            }
            else if (given?[name] is { } original)
            {
                shared[name] = original.DeepClone();
            }
            else
            {
                shared.Remove(name);
            }
        }
    }
}
