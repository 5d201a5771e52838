namespace ServerlessSim.Hosting.Tests.Deployment;

/// <summary>The functions that a deployment opens to the reader's key, held against the published app.</summary>
[Collection(nameof(DeploymentFixture))]
public sealed class ReaderListTests(DeploymentFixture deployment)
{
    private List<string> Listed => [.. deployment.Subscription.Variable("$fxv#0").AsArray().GetValues<string>()];

    private IEnumerable<AppFunction> Keyed => deployment.Functions["httpTrigger"].Where(function => function["authLevel"] == "Function");

    [Fact]
    public void Besides_reading_a_reader_can_only_preview_and_run()
    {
        var routes = Listed.Select(name => Keyed.Single(function => function.Name == name))
            .SelectMany(function => function.Methods.Except(["GET"]).Select(method => $"{method} {function["route"]}"));

        Assert.Equal(["POST api/preview", "POST api/runs", "POST api/runs/{id}/retry"], routes.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void A_reader_can_read_everything_but_the_route_that_tells_an_editor()
    {
        var closed = Keyed.Where(function => function.Methods.Contains("GET") && function["route"] != "api/access").Select(function => function.Name);

        Assert.Empty(closed.Except(Listed));
    }

    [Fact]
    public void The_key_is_that_of_a_function_on_the_list_and_is_set_on_functions_alone()
    {
        Assert.Contains(deployment.Subscription.Variable("readerKeyHome").ToString(), Listed);
        Assert.Contains("readerFunctions", deployment.Subscription.Resources("Microsoft.Web/sites/functions/keys").Single()["name"]!.ToString());
    }
}
