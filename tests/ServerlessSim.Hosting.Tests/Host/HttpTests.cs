using System.IO.Pipelines;
using System.Net;
using System.Net.Http.Json;

namespace ServerlessSim.Hosting.Tests.Host;

[Collection(nameof(ProbeFixture))]
public sealed class HttpTests(ProbeFixture probe)
{
    [Theory]
    [InlineData("", "anything:")]
    [InlineData("assets/a%20b.js", "anything:assets/a b.js")]
    [InlineData("api/items", "item:")]
    [InlineData("api/items/caf%C3%A9", "item:café")]
    [InlineData("api/items/100%25", "item:100%")]
    [InlineData("api/items/newest", "newest")]
    public async Task The_most_specific_route_answers_with_its_parameters(string path, string expected) =>
        Assert.Equal(expected, await probe.Http.GetStringAsync(path));

    [Fact]
    public async Task A_method_that_no_function_takes_is_refused_with_those_that_would_do()
    {
        using var response = await probe.Http.DeleteAsync("api/items/1");

        Assert.Equal(HttpStatusCode.MethodNotAllowed, response.StatusCode);
        Assert.Contains("This route takes GET.", await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task A_large_upload_reaches_the_function_while_it_is_still_being_sent()
    {
        var body = new Pipe();
        var megabyte = new byte[1 << 20];
        var sending = probe.Http.PutAsync("api/measure?tag=large", new StreamContent(body.Reader.AsStream()));
        await body.Writer.WriteAsync(megabyte);
        await probe.NotedAsync("read large");
        for (var sent = 1; sent < 120; sent++)
        {
            await body.Writer.WriteAsync(megabyte);
        }

        await body.Writer.CompleteAsync();
        Assert.Equal(120L << 20, await (await sending).Content.ReadFromJsonAsync<long>());
    }

    [Fact]
    public async Task A_caller_who_gives_up_cancels_the_function_and_does_not_harm_the_worker()
    {
        var worker = probe.Stack.Host.WorkerProcessId;
        using var impatience = new CancellationTokenSource();
        var request = probe.Http.GetAsync("api/hang", impatience.Token);
        await probe.NotedAsync("hanging");

        await impatience.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => request);
        await probe.NotedAsync("cancelled");
        Assert.Equal("newest", await probe.Http.GetStringAsync("api/items/newest"));
        Assert.Equal(worker, probe.Stack.Host.WorkerProcessId);
    }

    [Fact]
    public async Task A_function_that_throws_gives_500_and_its_cause_goes_to_the_log_alone()
    {
        using var response = await probe.Http.GetAsync($"api/fail?code={ProbeFixture.Key}");

        Assert.Equal(HttpStatusCode.InternalServerError, response.StatusCode);
        Assert.DoesNotContain("A detail", await response.Content.ReadAsStringAsync());
        var log =
            await probe.EventuallyAsync(() => Task.FromResult(string.Join('\n', probe.Log)), text => text.Contains("A detail for the log alone."));
        Assert.DoesNotContain(ProbeFixture.Key, log);
    }

    [Theory]
    [InlineData("", HttpStatusCode.OK)]
    [InlineData("api/items", HttpStatusCode.Unauthorized)]
    [InlineData("api/items?code=wrong", HttpStatusCode.Unauthorized)]
    [InlineData($"api/items?code={ProbeFixture.Key}", HttpStatusCode.OK)]
    public async Task When_a_key_is_set_only_anonymous_routes_do_without_it(string path, HttpStatusCode expected)
    {
        using var keyless = new HttpClient { BaseAddress = probe.Stack.Address };
        Assert.Equal(expected, (await keyless.GetAsync(path)).StatusCode);
    }

    [Theory]
    [InlineData("Origin", "http://elsewhere.example", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "null", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://127.0.0.1:PORT", HttpStatusCode.OK)]
    [InlineData("Host", "elsewhere.example:PORT", HttpStatusCode.Forbidden)]
    [InlineData("Host", "localhost.elsewhere.example", HttpStatusCode.Forbidden)]
    [InlineData("Host", "localhost:PORT", HttpStatusCode.OK)]
    public async Task A_foreign_origin_or_host_is_refused(string header, string value, HttpStatusCode expected)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, "api/items");
        request.Headers.Add(header, value.Replace("PORT", $"{probe.Stack.Address.Port}"));

        using var response = await probe.Http.SendAsync(request);

        Assert.Equal(expected, response.StatusCode);
        Assert.Equal(expected == HttpStatusCode.OK ? "text/plain" : "application/problem+json", response.Content.Headers.ContentType?.MediaType);
    }

    [Theory]
    [InlineData("elsewhere.example", HttpStatusCode.MisdirectedRequest)]
    [InlineData("localhost", HttpStatusCode.BadRequest)]
    public async Task Azurite_does_not_even_read_a_request_for_a_foreign_host(string host, HttpStatusCode expected)
    {
        using var request =
            new HttpRequestMessage(HttpMethod.Get, $"http://127.0.0.1:{probe.Stack.Azurite.Ports.Blob}/") { Headers = { Host = host } };
        Assert.Equal(expected, (await probe.Http.SendAsync(request)).StatusCode);
    }
}
