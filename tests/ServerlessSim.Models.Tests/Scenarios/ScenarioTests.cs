using ServerlessSim.Models.Scenarios;

namespace ServerlessSim.Models.Tests.Scenarios;

public class ScenarioTests
{
    [Fact]
    public void Comments_and_trailing_commas_are_allowed() =>
        Assert.Equal(
            """{"model":"lung-burden","to":2030}""", Scenario.Parse("// why\n{\"model\": \"lung-burden\", /* short */ \"to\": 2030,}").ToJson());

    [Theory]
    [InlineData("lung-burden-annex")]
    [InlineData("\"lung-burden-annex\"")]
    [InlineData("""{"name": "lung-burden-annex"}""")]
    public void A_built_in_name_stands_for_its_scenario(string text) => Assert.Contains("as-published", Scenario.Parse(text).ToJson());

    [Theory]
    [InlineData("""{"model":"lung-burden","forcast":"rebased"}""", "forcast", "Did you mean \"forecast\"")]
    [InlineData("""{"model":"lung-burdne"}""", "model", "Did you mean \"lung-burden\"")]
    [InlineData("""{"to":2030}""", "model", "missing")]
    [InlineData("""{"model":"lung-burden","draws":-1}""", "draws", "from 0 to 100000")]
    [InlineData("""{"model":"lung-burden","draws":1.5}""", "draws", "whole number")]
    [InlineData("""{"model":"lung-burden","draws":"ten"}""", "draws", "whole number")]
    [InlineData("""{"model":"lung-burden","seed":1e999}""", "seed", "whole number")]
    [InlineData("""{"model":"lung-burden","name":"a\nb"}""", "name", "one line")]
    [InlineData("""{"model":"lung-burden","name":"\ud800"}""", "The scenario", "not valid JSON")]
    [InlineData("""{"model":"lung-burden","to":2030,"to":2040}""", "The scenario", "each field once")]
    [InlineData("{\"model\":\n“lung-burden”}", "The scenario, line 2", "straight double quotes")]
    [InlineData("[[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]", "The scenario", "at most 16 deep")]
    [InlineData("[]", "The scenario", "an object")]
    [InlineData("", "The scenario", "empty")]
    [InlineData("lung-burden-anex", "The scenario", "Did you mean \"lung-burden-annex\"")]
    public void A_bad_scenario_names_the_place_and_the_remedy(string text, string place, string words)
    {
        var problem = Assert.Throws<BadInputException>(() => Scenario.Parse(text)).Problems[0];
        Assert.StartsWith(place, problem.Place);
        Assert.Contains(words, problem.ToString());
    }

    [Fact]
    public void Years_out_of_order_are_refused() =>
        Assert.Contains(
            "before the first", Assert.Throws<BadInputException>(() => Runs.Run("""{"model":"lung-burden","from":2030,"to":2020}""")).Message);

    [Fact]
    public void Built_in_names_are_distinct() => Assert.Distinct(Scenario.BuiltIn.Select(scenario => scenario.Name));
}
