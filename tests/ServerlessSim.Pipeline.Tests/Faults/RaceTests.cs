using Microsoft.Extensions.DependencyInjection;
using ServerlessSim.Pipeline.Runs;
using ServerlessSim.Pipeline.Standing;

namespace ServerlessSim.Pipeline.Tests.Faults;

public sealed class RaceTests(SharedApp shared) : SharedAppTests(shared)
{
    [Fact]
    public async Task The_same_scenario_posted_twenty_times_at_once_is_one_run()
    {
        var expected = Expected.Of(Samples.NewScenario());

        var replies = await Task.WhenAll(Enumerable.Range(0, 20).Select(_ => App.PostAsync("api/runs", expected.Scenario)));

        Assert.All(replies, reply => Assert.Equal(expected.Id, reply.Id));
        await App.AssertGivesAsync(expected);
        Assert.Single((await App.GetAsync("api/runs")).Json["runs"]!.AsArray(), run => $"{run!["id"]}" == expected.Id);
        Assert.Single(await App.OrchestrationsAsync(), instance => instance.Key.StartsWith(expected.Id, StringComparison.Ordinal));
    }

    [Fact]
    public async Task Fifty_files_at_once_give_one_refresh()
    {
        var generation = (int)(await App.GetAsync("api/status")).Json["generation"]!;
        static int Rate(int year) => Math.Min(65, 31 + (3 * (2023 - year) / 2));
        var files = Enumerable.Range(1974, 50)
            .Select(year => (Name: $"{year}.csv", Text: $"{Samples.Header}lung_deaths_age_adjusted_per_100k,nh-black,all,{year},{Rate(year)}\n"))
            .ToArray();

        await Task.WhenAll(files.Select(file => App.Inputs.UploadBlobAsync(file.Name, new BinaryData(file.Text))));
        var status = (await App.SettledAsync()).Json;

        Assert.Equal((generation + 1, 50), ((int)status["generation"]!, status["written"]!.AsArray().Count));
        await App.AssertGivesAsync(Expected.Of(Samples.LungLatest, files) with { Id = (await App.LatestAsync(Samples.LungLatest)).Id });
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_file_replaced_or_deleted_during_a_run_changes_neither_that_run_nor_lets_it_become_the_latest(bool isReplaced)
    {
        (string Name, string Text) first =
            ("rates.csv", Samples.LungRates(black: isReplaced ? 34 : 35)), second = ("rates.csv", Samples.LungRates(black: 33));
        var (stale, wanted) = (Expected.Of(Samples.LungLatest, first), Expected.Of(Samples.LungLatest, isReplaced ? [second] : []));
        var before = await App.LatestAsync(Samples.LungLatest);

        using (var trap = App.Proxy.Catch($"runs/{stale.Id}/results.csv", Mishap.Held))
        {
            await App.PutAsync(first.Name, first.Text);
            await trap.CaughtAsync();

            // Part of the new result is stored by now.
            var meanwhile = await App.LatestAsync(Samples.LungLatest);
            Assert.Equal((before.Id, before["summary"]), (meanwhile.Id, meanwhile["summary"]));

            await (isReplaced ? App.PutAsync(second.Name, second.Text) : App.DeleteAsync(first.Name));
            await App.RefreshedAsync();
        }

        await App.AssertGivesAsync(stale);
        await App.EventuallyAsync(() => App.OrchestrationsAsync(), all => all[$"{stale.Id}-1"] == "Completed");
        await App.AssertGivesAsync(wanted);
        Assert.Equal(wanted.Id, (await App.LatestAsync(Samples.LungLatest)).Id);
    }

    [Fact]
    public async Task A_refresh_that_lost_its_turn_cannot_take_latest_back()
    {
        await using var services = App.Services();
        var board = services.GetRequiredService<StandingBoard>();
        var old = (await board.FindAsync(Samples.LungLatest))!;
        await App.PutAsync("rates.csv", Samples.LungRates(black: 33));
        await App.RefreshedAsync();
        var newer = await App.LatestIdsAsync();

        await board.WantAsync(old);
        await board.PromoteAsync(await services.GetRequiredService<RunBook>().GetAsync(old.Wanted));
        await board.ForgetOlderAsync(old.Generation);

        Assert.NotEqual(old.Wanted, newer[Samples.LungLatest]);
        Assert.Equal(newer, await App.LatestIdsAsync());
    }

    [Fact]
    public async Task A_file_that_arrives_during_a_refresh_is_not_forgotten()
    {
        var late = (Name: "late.csv", Text: Samples.LungRates(black: 33));
        using (var trap = App.Proxy.Catch("refresh.json", Mishap.Held))
        {
            await App.PutAsync("early.csv", "");
            await trap.CaughtAsync();
            await App.PutAsync(late.Name, late.Text);
        }

        await App.SettledAsync();

        Assert.Equal(Expected.Of(Samples.LungLatest, late).Id, (await App.LatestAsync(Samples.LungLatest)).Id);
    }
}
