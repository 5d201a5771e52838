using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Routing.Template;
using ServerlessSim.Cli.Stack;
using ServerlessSim.Pipeline.Storage;

namespace ServerlessSim.Hosting.Tests.Deployment;

/// <summary>The published app, held against the templates and against those rules of Azure's host that the local one does not share.</summary>
[Collection(nameof(DeploymentFixture))]
public sealed class PublishedAppTests(DeploymentFixture deployment)
{
    private IEnumerable<AppFunction> Routes => deployment.Functions["httpTrigger"];

    [Fact]
    public void It_carries_the_extensions_that_the_host_on_azure_loads()
    {
        var extensions = deployment.Read("extensions.json")["extensions"]!.AsArray();

        Assert.Superset(
            new HashSet<string> { "DurableTask", "AzureStorageBlobs" }, extensions.Select(extension => extension!["name"]!.ToString()).ToHashSet());
        Assert.All(extensions, extension => Assert.True(File.Exists(Path.Combine(deployment.AppFolder, extension!["hintPath"]!.ToString()))));
        Assert.False(File.Exists(Path.Combine(deployment.AppFolder, "local.settings.json")));
    }

    [Fact]
    public void The_subscription_names_the_blob_function_and_its_container()
    {
        var function = Assert.Single(deployment.Functions["blobTrigger"]);

        Assert.Equal(function.Name, deployment.Subscription.Variable("blobFunction").ToString());
        Assert.Equal("EventGrid", function["source"]);
        Assert.Equal(Store.InputsName, deployment.Subscription.Variable("containers")["inputs"]!.ToString());
        Assert.StartsWith($"{Store.InputsName}/", function["path"]);
    }

    [Fact]
    public void Old_versions_are_dropped_from_working_containers_only()
    {
        var rule = deployment.Main.Properties("Microsoft.Storage/storageAccounts/managementPolicies")["policy"]!["rules"]!.AsArray().Single()!;
        var prefixes = rule["definition"]!["filters"]!["prefixMatch"]!.AsArray().Select(prefix => prefix!.ToString()).ToList();

        Assert.Equal(["work"], Store.ContainerNames.Where(name => prefixes.Any(prefix => $"{name}/".StartsWith(prefix, StringComparison.Ordinal))));
        Assert.Contains($"{deployment.Read("host.json")["extensions"]!["durableTask"]!["hubName"]}-".ToLowerInvariant(), prefixes);
    }

    [Fact]
    public void Every_timer_has_a_schedule_of_six_fields_on_azure_and_locally()
    {
        Assert.NotEmpty(deployment.Functions["timerTrigger"]);
        Assert.All(deployment.Functions["timerTrigger"], timer =>
        {
            Assert.NotEqual("true", timer["runOnStartup"]);
            Assert.Equal(6, deployment.DefaultSettings[timer["schedule"]!.Trim('%')]!.Split(' ').Length);
            Assert.Equal(6, Bundle.ReadSettings()[timer["schedule"]!.Trim('%')].Split(' ').Length);
        });
    }

    [Fact]
    public void Every_setting_of_the_template_is_one_that_the_app_reads()
    {
        var own = deployment.AppSettings.Keys.Where(name => !Regex.IsMatch(name, "^(AzureWebJobsStorage__|APPLICATIONINSIGHTS_)"));
        var schedules = deployment.Functions["timerTrigger"].Select(timer => timer["schedule"]!.Trim('%'));

        Assert.All(own.Except(schedules), name => Assert.True(PipelineHolds(name), name));
        Assert.Equal(
            ["blobServiceUri", "clientId", "credential", "queueServiceUri", "tableServiceUri"],
            deployment.AppSettings.Keys.Select(name => name.Split("__"))
                .Where(parts => parts[0] == "AzureWebJobsStorage").Select(parts => parts[1]).Order());
    }

    [Fact]
    public void The_alerts_look_for_words_that_the_app_logs()
    {
        Assert.Superset(
            new HashSet<string> { "RunFailed:", "RequestFailed:", "InputRejected:", "InputHeld:", "SweepFailed:" },
            deployment.AlertWords.ToHashSet());
        Assert.All(deployment.AlertWords, word => Assert.True(PipelineHolds(word), word));
    }

    [Theory]
    [InlineData("workItemQueueVisibilityTimeout")]
    [InlineData("controlQueueVisibilityTimeout")]
    public void The_work_of_an_instance_that_died_is_taken_up_within_a_minute(string setting)
    {
        var wait = deployment.Read("host.json")["extensions"]!["durableTask"]!["storageProvider"]![setting];

        Assert.InRange(TimeSpan.Parse($"{wait}", CultureInfo.InvariantCulture).TotalSeconds, 30, 60);
    }

    [Fact]
    public void The_instance_has_the_runtime_and_the_cores_that_the_app_expects()
    {
        var instance = deployment.Main.Properties("Microsoft.Web/sites")["functionAppConfig"]!;
        var activities = (int)deployment.Read("host.json")["extensions"]!["durableTask"]!["maxConcurrentActivityFunctions"]!;

        Assert.Equal(
            $"net{instance["runtime"]!["version"]}",
            deployment.Read("ServerlessSim.Functions.runtimeconfig.json")["runtimeOptions"]!["tfm"]!.ToString());
        Assert.Equal(2048 * activities, (int)instance["scaleAndConcurrency"]!["instanceMemoryMB"]!);
    }

    [Fact]
    public void Every_route_but_health_and_the_page_needs_a_key() => Assert.All(Routes, function =>
    {
        var isOpen = function.Name is "Health" or "Page" or "PageFile";
        Assert.Equal(isOpen ? "Anonymous" : "Function", function["authLevel"]);
        Assert.True(!isOpen || function.Methods.All(method => method is "GET" or "HEAD"));
    });

    /// <summary>Azure's host takes the first route that matches, not the most specific, and lets a function hide the host's own endpoints.</summary>
    [Fact]
    public void No_route_hides_another_or_an_endpoint_of_the_host()
    {
        Assert.All(Routes, function =>
        {
            Assert.DoesNotMatch("(?i)^(admin|runtime)", function["route"]);
            Assert.False(Matches(function, "admin/host/status") || Matches(function, "runtime/webhooks/blobs"));

            var example = Regex.Replace(function["route"]!, "{[^}]*}", "x");
            var rivals = Routes.Where(other => other.Methods.Intersect(function.Methods).Any() && Matches(other, example));
            Assert.Equal([function.Name], rivals.Select(rival => rival.Name));
        });
    }

    private static bool Matches(AppFunction function, string path) =>
        new TemplateMatcher(TemplateParser.Parse(function["route"]!), []).TryMatch($"/{path.TrimStart('/')}", []);

    /// <summary>Whether a string literal of the published pipeline contains the text.</summary>
    private bool PipelineHolds(string text) =>
        File.ReadAllBytes(Path.Combine(deployment.AppFolder, "ServerlessSim.Pipeline.dll")).AsSpan().IndexOf(Encoding.Unicode.GetBytes(text)) >= 0;
}
