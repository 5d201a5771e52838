using System.Globalization;
using System.Text.Json.Nodes;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Results;
using ServerlessSim.Models.Scenarios;

namespace ServerlessSim.Models.Sweeps;

/// <summary>One field that a sweep varies, and its values. Safe to share between threads.</summary>
internal sealed class Axis
{
    /// <summary>Several times the longest path of any field.</summary>
    private const int MostPathCharacters = 120;

    private readonly string[] steps;

    /// <summary>As JSON text, since a node can have only one parent.</summary>
    private readonly string[] values;

    public Axis(string path, JsonNode? given)
    {
        if (path.Length > MostPathCharacters)
        {
            throw new BadInputException(
                $"sweep.{path[..40]}…",
                $"The path has {path.Length:N0} characters, and the limit is {MostPathCharacters}.",
                "Give the path of one of the model's fields, such as \"policies[0].increase\".");
        }

        Path = path;
        steps = path.Replace("]", "", StringComparison.Ordinal).Split('.', '[');
        if (steps[0] is "model" or "sweep" or "name" || steps.Contains(""))
        {
            throw Refuse("This field cannot be swept.", "Give the path of one of the model's fields, such as \"policies[0].increase\".");
        }

        values = given switch
        {
            JsonArray { Count: > 0 } list => [.. list.Select(Json.Show)],
            JsonObject range => Expand(range),
            _ when path is "location" && Json.Text(given) is "states" or "all" => [.. Place.States.Select(state => Json.Show(state.Code))],
            _ => throw Refuse("It has no values.", "Give a list, a range {\"from\": 1, \"to\": 5, \"step\": 1}, or \"states\" for the location."),
        };
    }

    public string Path { get; }

    public int Count => values.Length;

    /// <summary>The characters that it adds to a scenario, on average.</summary>
    public double Characters => Path.Length + values.Average(value => value.Length);

    /// <summary>A value as a cell of the sweep's table.</summary>
    public Datum Label(int index) =>
        double.TryParse(values[index], CultureInfo.InvariantCulture, out var number) ? number : Value(index) switch
        {
            null => default(Datum),
            JsonArray words when words.All(word => Json.Text(word) is not null) => string.Join(" ", words.Select(Json.Text)),
            var value => Json.Text(value) ?? values[index],
        };

    /// <summary>A value in a sentence.</summary>
    public string Describe(int index) =>
        Path is "location" && Place.Find(Json.Text(Value(index)) ?? "") is { } place ? place.Name : $"{Path} = {values[index]}";

    public void Apply(JsonObject scenario, int index)
    {
        JsonNode parent = scenario;
        for (var depth = 0; depth < steps.Length; depth++)
        {
            var (step, isLast) = (steps[depth], depth == steps.Length - 1);
            parent = parent switch
            {
                JsonObject fields when !char.IsAsciiDigit(step[0]) => isLast ? fields[step] = Value(index) : fields[step] ??= new JsonObject(),
                JsonArray items when int.TryParse(step, NumberStyles.None, CultureInfo.InvariantCulture, out var at) && at < items.Count =>
                    isLast ? items[at] = Value(index) : items[at],
                _ => throw Refuse($"The scenario has no \"{step}\" at that place.", "Items of a list count from 0, and must be in the scenario."),
            } ?? new JsonObject();
        }
    }

    private JsonNode? Value(int index) => JsonNode.Parse(values[index]);

    /// <summary>In decimals, so that steps of 0.1 give 0.3 and not 0.30000000000000004.</summary>
    private string[] Expand(JsonObject range)
    {
        decimal? Part(string name) => Json.Number(range[name]) is { } number && Math.Abs(number) < 1e15 ? (decimal)number : null;

        var step = range.ContainsKey("step") ? Part("step") : 1;
        if (Part("from") is not { } from || Part("to") is not { } to || to < from || step is not >= 1e-9m
            || range.Any(pair => pair.Key is not ("from" or "to" or "step")))
        {
            throw Refuse("This is not a range.", "Give the numbers \"from\" and \"to\", in order, and a positive \"step\" unless it is 1.");
        }

        var count = Math.Floor((to - from) / step.Value) + 1;
        return count > Sweep.MostScenarios
            ? throw Refuse($"The range has {count:N0} values, and a sweep's limit is {Sweep.MostScenarios:N0} scenarios.", "Use a larger step.")
            : [.. Enumerable.Range(0, (int)count).Select(index => ((double)(from + (index * step.Value))).ToString(CultureInfo.InvariantCulture))];
    }

    private BadInputException Refuse(string cause, string remedy) => new($"sweep.{Path}", cause, remedy);
}
