using System.CommandLine;
using System.Globalization;
using System.Text.Json.Nodes;
using ServerlessSim.Models;
using ServerlessSim.Models.Figures;

namespace ServerlessSim.Cli.Commands;

/// <summary>The options of <c>policy</c>, and the scenario that they stand for. Defaults and limits are the catalogue's alone.</summary>
internal sealed class PolicyFlags
{
    private const string EveryState = "all";

    private readonly Option<string[]> state = new("--state")
    {
        Description = $"A state's code or name; several, to compare them; or `{EveryState}`. By default, the nation.",
        HelpName = "STATE",
        AllowMultipleArgumentsPerToken = true,
    };

    private readonly Option<double?> tax = Number("--tax", "DOLLARS", "Add this to the tax on a pack.");
    private readonly Option<double?> price = Number("--price", "DOLLARS", "With --tax: today's price of a pack, in place of the latest figure.");
    private readonly Option<bool> smokeFree = new("--smoke-free") { Description = "Make workplaces, restaurants and bars smoke-free." };
    private readonly Option<double?> spending = Number("--spending", "PERCENT", "Fund tobacco control at this percent of the CDC's recommendation.");
    private readonly Option<double?> legalAge = Number("--legal-age", "AGE", "Raise the minimum age of sale.");
    private readonly Option<bool> mentholBan = new("--menthol-ban") { Description = "Ban menthol cigarettes." };

    private readonly Option<string?> evidence = new("--evidence")
    {
        Description = "With --menthol-ban: whether its effect is what `experts` expect, or what was `observed` after real bans.",
        HelpName = "KIND",
    };

    private readonly Option<double?> start = Number("--start", "YEAR", "The first year of the policies.");
    private readonly Option<double?> to = Number("--to", "YEAR", "The last year that is counted.");
    private readonly Option<double?> draws = Number("--draws", "N", "Random draws, for 95% limits. By default there are none.");

    public IEnumerable<Option> All => [state, tax, price, smokeFree, spending, legalAge, mentholBan, evidence, start, to, draws];

    /// <exception cref="BadInputException">A state is unknown, or an option lacks the policy that it qualifies.</exception>
    public JsonObject ScenarioOf(ParseResult given)
    {
        var policies = new JsonArray([.. PoliciesOf(given)]);
        Require(given.GetValue(price) is null || given.GetValue(tax) is not null, price, tax.Name);
        Require(given.GetValue(evidence) is null || given.GetValue(mentholBan), evidence, mentholBan.Name);
        Require(given.GetValue(start) is null || policies.Count > 0, start, $"a policy, such as {tax.Name}");

        var places = PlacesOf(given);
        return Fields(
            ("model", "policy"),
            ("location", places is [var only] ? only : null),
            ("to", given.GetValue(to)),
            ("draws", given.GetValue(draws)),
            ("policies", policies),
            ("sweep", places.Count > 1 ? Fields(("location", new JsonArray([.. places]))) : null));
    }

    /// <summary>Names the option in place of the scenario's field, which the user never wrote.</summary>
    public Problem Reword(Problem problem)
    {
        Option? option = problem.Place.Split('.')[^1] switch
        {
            "increase" => tax,
            "packPrice" => price,
            "toPct" => spending,
            "age" => legalAge,
            "evidence" => evidence,
            "start" => start,
            "to" => to,
            "draws" => draws,
            "location" => state,
            _ => null,
        };
        return option is null ? problem : problem with { Place = option.Name };
    }

    private IEnumerable<JsonObject> PoliciesOf(ParseResult given)
    {
        JsonObject Policy(string kind, params (string, JsonNode?)[] fields) => Fields([("kind", kind), ("start", given.GetValue(start)), .. fields]);

        if (given.GetValue(tax) is { } increase)
        {
            yield return Policy("tax", ("increase", increase), ("packPrice", given.GetValue(price)));
        }

        if (given.GetValue(smokeFree))
        {
            yield return Policy("smoke-free");
        }

        if (given.GetValue(spending) is { } percent)
        {
            yield return Policy("spending", ("toPct", percent));
        }

        if (given.GetValue(legalAge) is { } age)
        {
            yield return Policy("legal-age", ("age", age));
        }

        if (given.GetValue(mentholBan))
        {
            yield return Policy("menthol-ban", ("evidence", given.GetValue(evidence)));
        }
    }

    private List<string> PlacesOf(ParseResult given) =>
        [.. (given.GetValue(state) ?? []).SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries)).SelectMany(CodesOf).Distinct()];

    private IEnumerable<string> CodesOf(string typed)
    {
        bool Is(string name) => name.Equals(typed, StringComparison.OrdinalIgnoreCase);

        if (Is(EveryState))
        {
            return Place.States.Select(place => place.Code);
        }

        var found = Place.All.FirstOrDefault(place => Is(place.Code) || Is(place.Name)) ?? throw new BadInputException(
            state.Name,
            $"\"{typed}\" is not a state.",
            $"{Spelling.Suggestion(typed, Place.All.Select(place => place.Name))}Give a postal code such as KY, or a name.");
        return [found.Code];
    }

    private static void Require(bool holds, Option option, string needed)
    {
        if (!holds)
        {
            throw new BadInputException(option.Name, $"It means nothing without {needed}.", "Add that, or leave this out.");
        }
    }

    /// <summary>An object of those fields that have a value.</summary>
    private static JsonObject Fields(params (string Name, JsonNode? Value)[] fields) =>
        new(fields.Where(field => field.Value is not null).Select(field => KeyValuePair.Create(field.Name, field.Value)));

    /// <summary>The usual parser would read "1,5" as 15.</summary>
    private static Option<double?> Number(string name, string helpName, string description) => new(name)
    {
        HelpName = helpName,
        Description = description,
        CustomParser = given =>
        {
            var typed = given.Tokens[0].Value;
            if (double.TryParse(typed.TrimStart('$').TrimEnd('%'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                && double.IsFinite(number))
            {
                return number;
            }

            given.AddError($"{name}: '{typed}' is not a number. Write one such as 1.5 or 1000, with no comma.");
            return null;
        },
    };
}
