using ServerlessSim.Models.Scenarios;

namespace ServerlessSim.Data;

/// <summary>Decodes a scenario file, however it was saved.</summary>
internal static class ScenarioText
{
    /// <exception cref="BadInputException">The content is empty, too large or not text.</exception>
    public static string Decode(string name, Stream content)
    {
        using var text = new DecodedText(content);
        var cause = text.IsBinary ? "It is not text." : text.IsBlank ? "The file is empty." : null;
        return cause is null
            ? text.ReadAll(InputLimits.ScenarioBytes) ?? throw InputLimits.Exceeded(name, "a scenario", InputLimits.ScenarioBytes)
            : throw new BadInputException(name, cause, "A scenario is JSON text, such as {\"model\": \"lung-burden\"}.");
    }

    /// <exception cref="BadInputException">The text is no scenario. Each problem names <paramref name="file"/>.</exception>
    public static Scenario Parse(string file, string json)
    {
        try
        {
            return Scenario.Parse(json);
        }
        catch (BadInputException error)
        {
            throw new BadInputException([.. error.Problems.Select(problem => problem with
            {
                Place = problem.Place.StartsWith("The scenario", StringComparison.Ordinal)
                    ? problem.Place.Replace("The scenario", file)
                    : $"{file}, {problem.Place}",
            })]);
        }
    }
}
