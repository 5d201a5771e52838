using Azure.Storage.Blobs;
using ServerlessSim.Cli.Stack;
using ServerlessSim.Pipeline.Storage;

namespace ServerlessSim.Hosting.Tests.Up;

public sealed class OnceTests
{
    /// <summary>Each figure is possible, but together they leave a negative prevalence for everyone else.</summary>
    private const string Contradiction = """
        measure,group,year,value
        current_smoking_pct,nh-black,2025,70
        current_smoking_pct,all,2025,2
        """;

    [Fact]
    public async Task It_prints_the_headlines_and_later_fails_if_a_standing_scenario_does()
    {
        using var scratch = new Scratch();
        string[] once = ["up", "--once", "--data", scratch.PathOf("my data")];

        var (exit, output, errors) = await Started.CommandAsync(once);

        Assert.True(exit == 0, errors);
        Assert.Matches(@"menthol-harm-1980-2018 \(run \w+\)\s+- .*\d.* deaths", output);
        Assert.Matches(@"lung-burden-latest \(run \w+\)\s+- .*\d.* deaths", output);
        Assert.Contains("http://127.0.0.1:", output);
        Assert.DoesNotContain("Starting", output);
        var lungRun = output.Split('\n').Single(line => line.StartsWith("lung-burden-latest (run", StringComparison.Ordinal));

        await using (var stack = await LocalStack.StartAsync(new StackOptions(scratch.PathOf("my data"))))
        {
            await new BlobContainerClient(stack.StorageConnectionString, Store.InputsName)
                .UploadBlobAsync("wrong.csv", new BinaryData(Contradiction));
        }

        (exit, output, errors) = await Started.CommandAsync(once);

        Assert.Equal(1, exit);
        Assert.Contains("wrong.csv", errors);
        Assert.Contains(lungRun, output);
    }
}
