using System.Globalization;
using System.Text.Json.Nodes;
using ServerlessSim.Models.Results;
using ServerlessSim.Models.Scenarios;
using ServerlessSim.Models.Scenarios.Fields;

namespace ServerlessSim.Reports;

/// <summary>Turns a result's filled-in scenario back into one to run.</summary>
internal static class Recipe
{
    /// <summary>The same policies elsewhere, starting from that place's own prices and laws.</summary>
    public static JsonObject In(string location, Result result)
    {
        var scenario = Of(result);
        DropFieldsOfPlace(CommonFields.Catalogue, scenario);
        scenario["location"] = location;
        return scenario;
    }

    /// <summary>The scenario that gives this run again, id and all: what the figures filled in is left to them.</summary>
    public static JsonObject Of(Result result)
    {
        var scenario = result.Scenario.DeepClone().AsObject();
        foreach (var path in result.LookedUp ?? [])
        {
            var steps = path.Replace("]", "", StringComparison.Ordinal).Split('.', '[');
            var holder = steps[..^1].Aggregate<string, JsonNode?>(scenario, Child);
            (holder as JsonObject)?.Remove(steps[^1]);
        }

        return scenario;
    }

    private static JsonNode? Child(JsonNode? parent, string step) =>
        parent is JsonArray items ? items.ElementAtOrDefault(int.Parse(step, CultureInfo.InvariantCulture)) : parent?[step];

    private static void DropFieldsOfPlace(Field? field, JsonNode? value)
    {
        switch (field, value)
        {
            case (VariantField variants, _):
                DropFieldsOfPlace(variants.VariantOf(value), value);
                break;
            case (ListField list, JsonArray items):
                items.ToList().ForEach(item => DropFieldsOfPlace(list.Item, item));
                break;
            case (ObjectField section, JsonObject given):
                foreach (var child in section.Fields)
                {
                    if (child.IsOfPlace)
                    {
                        given.Remove(child.Name);
                    }

                    DropFieldsOfPlace(child, given[child.Name]);
                }

                break;
        }
    }
}
