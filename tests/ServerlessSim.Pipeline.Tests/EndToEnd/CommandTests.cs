using ServerlessSim.Cli.Api;
using ServerlessSim.Cli.Tests;

namespace ServerlessSim.Pipeline.Tests.EndToEnd;

public sealed class CommandTests : SharedAppTests, IDisposable
{
    private readonly Scratch scratch = new();

    public CommandTests(SharedApp shared)
        : base(shared) => Environment.SetEnvironmentVariable(TargetOptions.KeyVariable, App.Key);

    public void Dispose()
    {
        Environment.SetEnvironmentVariable(TargetOptions.KeyVariable, null);
        scratch.Dispose();
    }

    [Fact]
    public async Task Drop_says_which_file_moved_which_headline_and_run_and_compare_agree_with_it()
    {
        var file = scratch.Write("rates.csv", Samples.LungRates(black: 33));

        var drop = await Invocation.Of("drop", file, "--data", App.DataFolder);

        Assert.True(drop.Exit == 0, drop.Error);
        Assert.Matches("rates.csv moved \".+\" from .+ to .+ \\(up ", drop.Out);
        Assert.DoesNotContain(Samples.MentholPaper, drop.Out);

        var latest = await App.LatestAsync(Samples.LungLatest);
        var run = await Invocation.Of("run", Samples.LungLatest, "--input", file, "--json");
        Assert.Equal(run.Out.TrimEnd(), (await App.GetAsync($"api/runs/{latest.Id}/result.json")).Text);

        var compare = await Invocation.Of("compare", latest["previousId"], latest.Id, "--json", "--data", App.DataFolder);
        Assert.Equal(["rates.csv"], compare.Json["files"]!.AsArray().GetValues<string>());

        Assert.Contains("No standing result changed.", (await Invocation.Of("drop", file, "--data", App.DataFolder)).Out);
    }

    [Fact]
    public async Task Drop_by_address_needs_the_key_and_exits_2_for_a_refused_file_or_a_failed_run()
    {
        var bad = scratch.Write("bad.csv", Samples.Survey(all: 140, black: 12));
        var odd = scratch.Write("odd.csv", Samples.LungRates(black: 900));

        var refused = await Invocation.Of("drop", bad, "--url", $"{App.Stack.Address}");
        var failed = await Invocation.Of("drop", "--approve", odd, "--url", $"{App.Stack.Address}");
        Environment.SetEnvironmentVariable(TargetOptions.KeyVariable, "wrong");
        var locked = await Invocation.Of("drop", bad, "--url", $"{App.Stack.Address}");

        Assert.Equal((2, 2, 1), (refused.Exit, failed.Exit, locked.Exit));
        Assert.Contains("bad.csv, row 2", refused.Error);
        Assert.Matches("Not brought up to date.*\n  odd.csv", failed.Error);
        Assert.Contains(Models.Scenarios.Scenario.BuiltIn, scenario => failed.Error.Contains(scenario.Name!, StringComparison.Ordinal));
        Assert.Contains(TargetOptions.KeyVariable, locked.Error);
    }

    [Fact]
    public async Task Drop_uploads_nothing_unless_every_file_can_be_sent()
    {
        var good = scratch.Write("rates.csv", Samples.LungRates(black: 33));
        Directory.CreateDirectory(scratch.PathOf("other"));

        var missing = await Invocation.Of("drop", good, scratch.PathOf("absent.csv"), "--data", App.DataFolder);
        var twins = await Invocation.Of("drop", good, scratch.Write("other/rates.csv", ""), "--data", App.DataFolder);
        var noStack = await Invocation.Of("drop", good, "--data", scratch.PathOf("other"));

        Assert.Equal((2, 2, 1), (missing.Exit, twins.Exit, noStack.Exit));
        Assert.Contains("serverless-sim up", noStack.Error);
        Assert.Empty(await App.Inputs.GetBlobsAsync().ToListAsync());
    }
}
