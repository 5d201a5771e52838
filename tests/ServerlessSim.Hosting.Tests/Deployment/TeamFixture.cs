using ServerlessSim.Cli.Stack;

namespace ServerlessSim.Hosting.Tests.Deployment;

/// <summary>The app, set up as a team's deployment is: with two keys, and with telemetry, which goes to a mock.</summary>
public sealed class TeamFixture : IAsyncLifetime
{
    public const string EditorKey = "an-editors-key";
    public const string ReaderKey = "a-readers-key";

    public StackFixture App { get; private set; } = null!;

    internal InsightsMock Insights { get; } = new();

    public async Task InitializeAsync()
    {
        await Insights.StartAsync();
        App = await StackFixture.StartAsync(Configure);
    }

    public async Task DisposeAsync()
    {
        await App.DisposeAsync();
        await Insights.DisposeAsync();
    }

    public async Task<HttpResponseMessage> SendAsync(string key, string method, string path, HttpContent? body = null)
    {
        using var request = new HttpRequestMessage(new HttpMethod(method), path) { Content = body, Headers = { { "x-functions-key", key } } };
        return await App.Http.SendAsync(request);
    }

    private StackOptions Configure(StackOptions options) => options with
    {
        FunctionKey = EditorKey,
        ReaderKey = ReaderKey,

        // The exporter keeps what it could not send in the temporary folder, and would send an earlier test's.
        Settings = new Dictionary<string, string>(Insights.Settings) { ["TMPDIR"] = Path.GetDirectoryName(options.DataFolder)! },
    };
}
