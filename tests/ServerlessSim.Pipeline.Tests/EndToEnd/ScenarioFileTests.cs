using System.Text;

namespace ServerlessSim.Pipeline.Tests.EndToEnd;

public sealed class ScenarioFileTests(SharedApp shared) : SharedAppTests(shared)
{
    [Fact]
    public async Task A_dropped_scenario_stands_under_its_name_or_its_files_until_it_is_deleted()
    {
        const string Name = "=Ohio's <b>plan</b> #1?";
        var (loser, winner) = (Expected.Of(Samples.NewScenario(name: Name)), Expected.Of(Samples.NewScenario(name: Name)));

        await App.PutAsync(
            "plans/to 2040.json", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("""{"model": "lung-burden", "to": 2040,}""")]);
        await App.PutAsync("first.json", loser.Scenario);
        await App.PutAsync("second.json", winner.Scenario);
        await App.RefreshedAsync();

        Assert.Equal(2040, (int)(await App.LatestAsync("to 2040")).Json["definition"]!["to"]!);
        Assert.Equal(winner.Id, (await App.LatestAsync(Name)).Id);
        Assert.Contains("later file", $"{(await App.InputAsync("first.json"))["warnings"]}");

        await App.DeleteAsync("second.json");
        await App.DeleteAsync("plans/to 2040.json");
        await App.RefreshedAsync();

        Assert.Equal(loser.Id, (await App.LatestAsync(Name)).Id);
        (await App.GetAsync("api/latest/to%202040")).Expect(HttpStatusCode.NotFound);
        await App.AssertGivesAsync(winner);
    }
}
