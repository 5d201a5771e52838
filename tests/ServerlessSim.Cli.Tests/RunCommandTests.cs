using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace ServerlessSim.Cli.Tests;

public sealed class RunCommandTests : IDisposable
{
    private const string Lung = """{"model":"lung-burden","forecast":"rebased"}""";
    private const string Header = "measure,group,age,year,value\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task It_prints_headlines_with_units_and_names_its_sources()
    {
        var run = await Invocation.Of("run", Lung);
        Assert.Equal(0, run.Exit);
        Assert.All(new[] { "per 100,000", "deaths", "Uncertainty", "Sources", "uscs" }, words => Assert.Contains(words, run.Out));
    }

    [Fact]
    public async Task A_scenario_file_in_any_encoding_is_the_same_run_as_its_text()
    {
        File.WriteAllText(scratch.PathOf("mine.json"), Lung, Encoding.Unicode);
        Assert.Equal((await Invocation.Of("run", Lung, "--json")).Out, (await Invocation.Of("run", scratch.PathOf("mine.json"), "--json")).Out);
    }

    [Fact]
    public async Task The_later_input_wins()
    {
        var (low, high) = (scratch.Write("low.csv", Header + "current_smoking_pct,nh-black,18+,2023,9"), scratch.Write("high.csv", Header + "current_smoking_pct,nh-black,18+,2023,19"));
        Assert.Equal(
            (await Invocation.Of("run", Lung, "--json", "--input", high)).Out,
            (await Invocation.Of("run", Lung, "--json", "--input", low, "--input", high)).Out);
    }

    [Fact]
    public async Task An_input_that_the_pipeline_would_hold_is_used_with_a_warning()
    {
        var run = await Invocation.Of("run", Lung, "--input", scratch.Write("odd.csv", Header + "current_smoking_pct,all,18+,2023,45"));

        Assert.Equal(0, run.Exit);
        Assert.Contains("would hold odd.csv", run.Error);
    }

    [Fact]
    public async Task Out_writes_every_output()
    {
        var run = await Invocation.Of("run", Lung, "--json", "--out", scratch.PathOf("my results"));
        Assert.Equal(
            ["brief.html", "figures-read.csv", "report.html", "result.json", "results.csv", "results.xlsx"],
            Directory.GetFiles(scratch.PathOf("my results")).Select(Path.GetFileName).Order());
        Assert.Equal(run.Out, File.ReadAllText(scratch.PathOf("my results/result.json")));
    }

    [Theory]
    [InlineData("""{"model": "policy", "location": "KY", "policies": [{"kind": "tax"}, {"kind": "smoke-free"}, {"kind": "spending"}]}""")]
    [InlineData("""{"model": "policy", "policies": [{"kind": "tax"}], "sweep": {"location": ["KY", "OH"]}}""")]
    [InlineData("""{"model": "menthol-harm"}""")]
    [InlineData(Lung)]
    public async Task The_recipe_in_a_report_gives_the_same_run(string scenario)
    {
        var first = await Invocation.Of("run", scenario, "--json", "--out", scratch.Folder);
        var recipe = Regex.Match(File.ReadAllText(scratch.PathOf("report.html")), "(?s)<pre[^>]*>(?:<code>)?({.*?)</").Groups[1].Value;

        var again = await Invocation.Of("run", WebUtility.HtmlDecode(recipe), "--json");

        Assert.True(again.Exit == 0, again.Error);
        Assert.Equal((string?)first.Json["id"], (string?)again.Json["id"]);
    }

    [Theory]
    [InlineData("current_smoking_pct,all,18+,2025,140", "row 2")]
    [InlineData("current_smoking_pct,nh-black,18+,2019,95", "100")]
    [InlineData("smoking,all,18+,2025,10,", "row 2")]
    [InlineData("", "bad.csv")]
    public async Task A_bad_file_exits_2_and_is_named(string row, string words)
    {
        var run = await Invocation.Of("run", Lung, "--input", scratch.Write("bad.csv", row is "" ? "" : Header + row));
        Assert.Equal((2, ""), (run.Exit, run.Out));
        Assert.Contains("bad.csv", run.Error);
        Assert.Contains(words, run.Error);
    }

    [Theory]
    [InlineData("no such file", "run", "missing.json")]
    [InlineData("no such file", "run", Lung, "--input", "missing.csv")]
    [InlineData("Did you mean", "run", "lung-burden-lates")]
    [InlineData("", "run", Lung, "--no-starter")]
    [InlineData("--inptu", "run", Lung, "--inptu")]
    [InlineData("SCENARIO", "run")]
    public async Task A_bad_command_line_exits_2_with_nothing_on_standard_output(string words, params string[] arguments)
    {
        var run = await Invocation.Of(arguments);
        Assert.Equal((2, ""), (run.Exit, run.Out));
        Assert.NotEmpty(run.Error);
        Assert.Contains(words, run.Error);
    }

    [Theory]
    [InlineData("--state is an option of `policy`.", "run", "--state", "KY")]
    [InlineData("--state is an option of `policy`.", "run", "policy-nation", "--state=KY")]
    [InlineData("There is no option --inptu. Did you mean \"--input\"?", "run", "policy-nation", "--inptu", "a.csv")]
    [InlineData("There is no option --fast.", "run", "policy-nation", "--fast")]
    [InlineData("There is no command polcy. Did you mean \"policy\"?", "polcy", "--state", "KY")]
    [InlineData("There is no command go.", "go")]
    public async Task A_mistyped_line_gets_a_hint_only_where_one_is_close(string hint, params string[] arguments)
    {
        var run = await Invocation.Of(arguments);

        Assert.Equal(hint, run.Error.ReplaceLineEndings("\n").Split('\n')[0]);
        Assert.DoesNotMatch("(?m)^-h\\s*$", run.Error);
    }

    [Fact]
    public async Task Help_goes_to_standard_output()
    {
        var help = await Invocation.Of("run", "--help");
        Assert.Equal(0, help.Exit);
        Assert.Contains("--no-starter", help.Out);
    }
}
