namespace ServerlessSim.Cli.Tests;

public sealed class CompareCommandTests : IDisposable
{
    private const string Lung = """{"model":"lung-burden","forecast":"rebased"}""";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Saved_runs_compare_as_fresh_ones_do()
    {
        var file = scratch.Write("nhis.csv", "measure,group,age,year,value\ncurrent_smoking_pct,nh-black,18+,2023,15");
        await Invocation.Of("run", Lung, "--out", scratch.PathOf("before"));
        await Invocation.Of("run", Lung, "--out", scratch.PathOf("after"), "--input", file);

        var saved = await Invocation.Of("compare", scratch.PathOf("before"), scratch.PathOf("after/result.json"));
        Assert.Contains("nhis.csv moved", saved.Out);
        Assert.Contains("11.8 (starter) -> 15 (nhis.csv)", saved.Out);
        Assert.Equal(saved.Out, (await Invocation.Of("compare", Lung, "--input", file)).Out);
    }

    [Fact]
    public async Task Two_scenarios_differ_by_their_parameters()
    {
        var comparison = await Invocation.Of("compare", Lung, Lung.Replace("}", ""","banYear":2035}"""), "--json");
        Assert.Equal("banYear", (string?)comparison.Json["parameters"]![0]!["path"]);
    }

    [Fact]
    public async Task Short_ids_are_looked_for_in_the_pipeline() =>
        Assert.Contains("No stack is running", (await Invocation.Of("compare", "3088b665", "600c8f89")).Error);

    [Fact]
    public async Task One_run_alone_is_bad_input() => Assert.Equal(2, (await Invocation.Of("compare", Lung)).Exit);
}
