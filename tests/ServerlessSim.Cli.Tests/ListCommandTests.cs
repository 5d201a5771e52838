using System.Text.RegularExpressions;
using ServerlessSim.Models.Scenarios;

namespace ServerlessSim.Cli.Tests;

public sealed class ListCommandTests
{
    [Fact]
    public async Task It_gives_each_scenario_its_question_and_puts_the_leads_first()
    {
        var list = await Invocation.Of("list");
        var leads = list.Out[..list.Out.IndexOf("cross-checks", StringComparison.Ordinal)];

        Assert.Equal(0, list.Exit);
        Assert.All(Scenario.BuiltIn, scenario =>
        {
            Assert.Matches($"{scenario.Name} +{Regex.Escape(scenario.Asks!.Question)}", list.Out);
            Assert.Equal(scenario.Asks.Leads, leads.Contains($" {scenario.Name} ", StringComparison.Ordinal));
        });
    }

    [Fact]
    public async Task As_json_it_has_the_same_names() => Assert.Equal(
        Scenario.BuiltIn.Select(scenario => scenario.Name).Order(),
        (await Invocation.Of("list", "--json")).Json.AsArray().Select(entry => (string?)entry!["name"]).Order());
}
