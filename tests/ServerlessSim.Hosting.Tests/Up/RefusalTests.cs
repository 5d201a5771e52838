using System.Net;
using System.Net.Sockets;
using ServerlessSim.Cli;
using ServerlessSim.Cli.Stack;

namespace ServerlessSim.Hosting.Tests.Up;

public sealed class RefusalTests : IDisposable
{
    private readonly Scratch scratch = new();

    private string Data => scratch.PathOf("data");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task A_second_up_on_a_folder_says_where_the_first_is_and_leaves_it_findable()
    {
        var first = new RunningStack(new Uri("http://127.0.0.1:7071/"), "storage", 42);
        using var folder = await DataFolder.OwnAsync(Data, CancellationToken.None);
        folder.Announce(first);

        await RefusedAsync($"A stack is already running on {Data}, at http://127.0.0.1:7071/ (process 42).");

        Assert.Equal(first, DataFolder.FindStack(Data));
    }

    [Fact]
    public async Task The_notice_of_a_stack_that_died_is_not_believed()
    {
        using (var dead = await DataFolder.OwnAsync(Data, CancellationToken.None))
        {
            dead.Announce(new RunningStack(new Uri("http://127.0.0.1:7071/"), "storage", 42));
        }

        Assert.Contains("No stack is running", Assert.Throws<StackException>(() => DataFolder.FindStack(Data)).Message);
        using var next = await DataFolder.OwnAsync(Data, CancellationToken.None);
        Assert.Contains("still starting", Assert.Throws<StackException>(() => DataFolder.FindStack(Data)).Message);
    }

    [Fact]
    public async Task A_port_in_use_is_named()
    {
        using var other = new TcpListener(IPAddress.Loopback, 0);
        other.Start();
        var port = ((IPEndPoint)other.LocalEndpoint).Port;

        await RefusedAsync($"Port {port} is already in use. Choose another with --port", ["--port", $"{port}"]);
    }

    [Theory]
    [InlineData("--port", "70000")]
    [InlineData("--port", "http")]
    [InlineData("--data", "")]
    public async Task An_impossible_option_is_bad_input(string option, string value)
    {
        var (exit, _, errors) = await Started.CommandAsync(["up", "--once", option, value]);

        Assert.Equal(2, exit);
        Assert.StartsWith($"{option}: ", errors);
    }

    [Fact]
    public async Task The_folder_of_a_newer_release_is_refused_untouched()
    {
        const string Notice = """{"version": 2, "running": "in a form yet unknown"}""";
        Directory.CreateDirectory(Data);
        var path = scratch.Write("data/stack.json", Notice);

        await RefusedAsync("was written by a newer release");

        Assert.Equal([path], Directory.GetFileSystemEntries(Data));
        Assert.Equal(Notice, await File.ReadAllTextAsync(path));
    }

    [Fact]
    public async Task A_file_is_not_taken_for_the_data_folder()
    {
        scratch.Write("data", "figures");
        await RefusedAsync($"Cannot use {Data} as the data folder");
    }

    [UnixTheory]
    [InlineData(null, null, "Node.js is not on the PATH")]
    [InlineData("echo v18.19.0", null, "is Node.js 18.19.0, which is too old")]
    [InlineData("echo v22.1.0", null, "npm is not on the PATH")]
    [InlineData("echo v22.1.0", "echo no network >&2; exit 1", "Check that it reaches its registry, then try again. It said:\nno network")]
    public async Task A_missing_prerequisite_is_named_and_nothing_half_installed_stays(string? node, string? npm, string expected)
    {
        foreach (var (name, script) in new[] { ("node", node), ("npm", npm) }.Where(tool => tool.Item2 is not null))
        {
            await Started.OutputAsync("chmod", ["+x", scratch.Write(name, $"#!/bin/sh\n{script}\n")]);
        }

        var cache = Directory.CreateDirectory(scratch.PathOf("cache"));

        await RefusedAsync(expected, environment: new() { ["PATH"] = scratch.Folder, [UserCache.Variable] = cache.FullName });

        Assert.Empty(cache.GetDirectories());
    }

    [SlowFact]
    public async Task Two_first_runs_at_once_share_one_installation()
    {
        var environment = new Dictionary<string, string> { [UserCache.Variable] = scratch.PathOf("new cache") };

        var both = await Task.WhenAll(
            Enumerable.Range(1, 2).Select(number => Started.CommandAsync(["up", "--once", "--data", $"{Data}{number}"], environment)));

        Assert.All(both, run => Assert.True(run.Exit == 0, run.Errors));
        Assert.Single(Directory.GetDirectories(scratch.PathOf("new cache")));
    }

    private async Task RefusedAsync(string expected, string[]? more = null, Dictionary<string, string>? environment = null)
    {
        var (exit, output, errors) = await Started.CommandAsync(["up", "--once", "--data", Data, .. more ?? []], environment);

        Assert.Contains(expected, errors);
        Assert.DoesNotContain("Exception", errors);
        Assert.Equal((1, ""), (exit, output));
    }
}
