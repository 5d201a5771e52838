using ServerlessSim.Cli;
using ServerlessSim.Models.Results;

namespace ServerlessSim.Web.Tests.Browsing;

/// <summary>What <c>serverless-sim run</c> gives, to hold the page against.</summary>
internal static class Command
{
    public static async Task<Result> RunAsync(string scenario)
    {
        using var scratch = new Scratch();
        return await RunBuiltInAsync(scratch.Write("scenario.json", scenario));
    }

    /// <summary>A built-in scenario's name stands where a file's would.</summary>
    public static async Task<Result> RunBuiltInAsync(string name)
    {
        using StringWriter output = new(), errors = new();
        var exit = await CommandLine.RunAsync(["run", name, "--json"], new Terminal(output, errors));
        Assert.True(exit == 0, errors.ToString());
        return Result.FromJson(output.ToString());
    }

    public static Task ExpectLeadAsync(this Result result, Visit visit) => Expect(visit.Finding).ToHaveTextAsync(result.Findings[0]);

    /// <summary>The page shows every finding, and every figure of the summary with the digits and limits that <c>run</c> prints.</summary>
    public static async Task ExpectOnPageAsync(this Result result, Visit visit)
    {
        foreach (var finding in result.Findings)
        {
            await Expect(visit.Page.Locator("main")).ToContainTextAsync(finding);
        }

        var headlines = result.Headlines.Where(headline => result.Summary.ContainsKey(headline.Key)).ToList();
        Assert.NotEmpty(headlines);
        foreach (var headline in headlines)
        {
            var words = (await visit.Headline(headline.Key).TextContentAsync())!.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            Assert.Equal(Rounding.Of(headline, result.Summary), string.Join(' ', words), ignoreCase: true);
        }
    }
}
