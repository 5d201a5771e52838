using System.Text.Json;
using Json.Schema;
using ServerlessSim.Data;
using ServerlessSim.Models;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Scenarios;

namespace ServerlessSim.Reports.Tests;

public class ScenarioSchemaTests
{
    private static readonly JsonSchema Schema = JsonSchema.FromText(ScenarioSchema.Json);
    private static readonly FigureSet StarterSet = new(Starter.Layer);

    public static TheoryData<string> Examples =>
        [.. Directory.GetFiles(Repository.PathOf("examples"), "*.json").Select(path => Path.GetFileName(path))];

    private static bool IsValid(string json) => Schema.Evaluate(JsonElement.Parse(json)).IsValid;

    [Theory]
    [MemberData(nameof(Examples))]
    public void Every_example_is_valid_and_runs(string file)
    {
        var scenario = Scenario.Parse(File.ReadAllText(Repository.PathOf($"examples/{file}")));
        Assert.True(IsValid(scenario.ToJson()));

        var fields = scenario.Fields();
        fields["draws"] = Math.Min((int?)fields["draws"] ?? 0, 4);
        var result = Simulation.Run(Scenario.From(fields), StarterSet);
        Assert.NotEmpty(result.Series!().Rows);
        Assert.True(IsValid(result.Scenario.ToJsonString()));
        Assert.DoesNotContain("NaN", HtmlReport.Render(result));
    }

    [Fact]
    public void Every_built_in_scenario_is_valid() =>
        Assert.All(Scenario.BuiltIn, scenario => Assert.True(IsValid(scenario.ToJson()), scenario.Name));

    [Theory]
    [InlineData("""{"model":"lung-burden","forcast":"rebased"}""")]
    [InlineData("""{"model":"lung-burden","draws":-1}""")]
    [InlineData("""{"model":"lung-burden","sweep":{"to":2030}}""")]
    [InlineData("""{"to":2030}""")]
    public void What_the_product_refuses_is_not_valid(string json) => Assert.False(IsValid(json));

    [Fact]
    public void The_published_schema_is_current() => Generated.AssertCurrent("docs/scenario.schema.json", ScenarioSchema.Json);
}
