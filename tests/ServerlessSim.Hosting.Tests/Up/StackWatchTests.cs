using ServerlessSim.Cli.Stack;

namespace ServerlessSim.Hosting.Tests.Up;

public sealed class StackWatchTests
{
    private readonly TaskCompletionSource azurite = new();
    private readonly TaskCompletionSource host = new();

    [Fact]
    public async Task A_request_that_fails_before_the_death_is_heard_of_is_blamed_on_the_death()
    {
        var waiting = Watch(Timeout.InfiniteTimeSpan).WhileAliveAsync(Refused());
        host.SetResult();

        var failure = await Assert.ThrowsAsync<StackException>(() => waiting);
        Assert.StartsWith("The local host stopped unexpectedly; see stack.log.", failure.Message);
    }

    [Fact]
    public async Task A_request_that_fails_on_a_living_stack_keeps_its_own_error() =>
        await Assert.ThrowsAsync<HttpRequestException>(() => Watch(TimeSpan.Zero).WhileAliveAsync(Refused()));

    [Fact]
    public async Task Children_that_hear_an_interrupt_first_are_no_failure()
    {
        var work = new TaskCompletionSource<int>();
        azurite.SetResult();
        var waiting = Watch(Timeout.InfiniteTimeSpan).WhileAliveAsync(work.Task);
        work.SetResult(7);

        Assert.Equal(7, await waiting);
    }

    private static Task<int> Refused() => Task.FromException<int>(new HttpRequestException("Connection refused"));

    private StackWatch Watch(TimeSpan grace) => new(azurite.Task, host.Task, "stack.log") { Grace = grace };
}
