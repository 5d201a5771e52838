using ServerlessSim.Pipeline.Runs;
using ServerlessSim.Pipeline.Standing;
using ServerlessSim.Pipeline.Storage;

namespace ServerlessSim.Pipeline.Tests.Faults;

/// <summary>Puts rows into the states that a breakdown leaves, and lets the real sweep find them.</summary>
public sealed class RecoveryTests(SharedApp shared) : SharedAppTests(shared)
{
    private Store Store => StorageAccount.Open(App.Stack.StorageConnectionString);

    [Fact]
    public async Task A_run_whose_orchestration_ended_without_it_is_started_again_until_its_third_breakdown()
    {
        var expected = Expected.Of(Samples.NewScenario());
        await App.PostAsync("api/runs", expected.Scenario);
        async Task<Reply> BreakDownAsync(int before)
        {
            await App.AssertGivesAsync(expected);
            await Store.Rows<RunRecord>("runs", "run").ChangeAsync(
                expected.Id,
                run => run! with { Status = RunStatus.Running, Digest = null, Breakdowns = before, QueuedAt = DateTimeOffset.UnixEpoch });
            return await App.FinishedAsync(expected.Id);
        }

        Assert.Equal("2", (await BreakDownAsync(before: 1))["attempt"]);
        Assert.Equal("fault", $"{(await BreakDownAsync(before: 2)).Json["error"]!["kind"]}");

        await App.PostAsync("api/runs", expected.Scenario);
        await App.AssertGivesAsync(expected);
    }

    [Fact]
    public async Task A_run_that_succeeded_and_was_never_promoted_becomes_the_latest()
    {
        var before = await App.LatestIdsAsync();

        await Store.Rows<StandingRecord>("standing", "standing").ChangeAsync(
            StoredJson.Hash(Samples.LungLatest), row => row! with { Latest = null, Previous = null });
        await App.SettledAsync();

        Assert.Equal(before, await App.LatestIdsAsync());
    }
}
