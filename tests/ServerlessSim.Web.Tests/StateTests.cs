using System.Collections.Concurrent;
using System.Text;

namespace ServerlessSim.Web.Tests;

/// <summary>What the page says when it has no result to show.</summary>
[Collection(nameof(Site))]
public sealed class StateTests(Site site)
{
    [BrowserFact]
    public async Task A_stranger_is_asked_for_the_key_which_then_opens_the_link_and_stays_out_of_links()
    {
        await using var visit = await site.OpenAsync("#/menthol?standing=menthol-harm-black", width: 375, asStranger: true);
        var box = visit.Page.GetByLabel("Function key");

        await box.FillAsync("mistyped");
        await box.PressAsync("Enter");
        await Expect(visit.Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("That key was refused");
        await visit.ExpectAccessibleAsync();
        await box.FillAsync($" {Site.Key} ");
        await box.PressAsync("Enter");

        await Expect(visit.Finding).ToContainTextAsync("Black");
        Assert.StartsWith(
            "<!doctype html>", Encoding.UTF8.GetString(await visit.DownloadAsync(visit.Button("Report"))), StringComparison.OrdinalIgnoreCase);
        Assert.DoesNotContain(Site.Key.TrimEnd('='), await visit.CopyLinkAsync() + await visit.Page.ContentAsync(), StringComparison.Ordinal);

        await visit.Button("Forget the key").ClickAsync();
        await visit.Page.ReloadAsync();
        await Expect(box).ToBeVisibleAsync();
    }

    [BrowserFact]
    public async Task A_reader_can_run_a_scenario_and_is_told_that_they_cannot_edit_without_being_asked_for_a_key_again()
    {
        await using var visit = await site.OpenAsync("#/policies", asStranger: true);
        var box = visit.Page.GetByLabel("Function key");
        await box.FillAsync(Site.ReaderKey);
        await box.PressAsync("Enter");

        var brief = Encoding.UTF8.GetString(await visit.DownloadAsync(visit.Button("One-page brief")));
        await visit.Link("Data").ClickAsync();

        Assert.Contains("would do in the United States", brief, StringComparison.Ordinal);
        await Expect(visit.Page.GetByRole(AriaRole.Note)).ToContainTextAsync("You have a reader’s key");
        await Expect(box).ToHaveCountAsync(0);
    }

    [BrowserFact]
    public async Task An_open_tab_polls_one_route_and_ever_more_rarely()
    {
        await site.SettleAsync();
        await using var visit = await site.OpenAsync("#/runs");
        await visit.Page.Clock.InstallAsync();
        await visit.GoAsync("#/");
        await visit.SettleAsync();
        var asked = new ConcurrentQueue<string>();
        visit.Page.Request += (_, request) => asked.Enqueue(new Uri(request.Url).AbsolutePath);

        // A quarter of an hour, in steps that leave time for each reply. Polls fall due at 15, 45, 105, 225, 465 and 765 seconds.
        for (var step = 0; step < 60; step++)
        {
            await visit.Page.Clock.RunForAsync(15_000);
            await Task.Delay(60);
        }

        Assert.Equal(["/api/status"], asked.Distinct());
        Assert.InRange(asked.Count, 2, 7);
    }

    [BrowserFact]
    public async Task A_server_that_does_not_answer_is_named_and_the_page_recovers_with_it()
    {
        await using var visit = await site.OpenAsync("#/runs");
        await visit.Page.RouteAsync("**/api/**", route => route.AbortAsync());

        await visit.GoAsync("#/");

        await Expect(visit.Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("The server does not answer");
        await visit.Page.UnrouteAllAsync();
        await visit.ComeBackAsync();
        await Expect(visit.Page.Locator(".front").First).ToBeVisibleAsync();
        await Expect(visit.Page.GetByRole(AriaRole.Alert)).ToHaveCountAsync(0);
    }

    [BrowserTheory]
    [InlineData("#/nowhere", "There is no such view")]
    [InlineData("""#/policies?scenario={"model":"policy","loca""", "may have been cut short")]
    [InlineData("""#/policies?scenario={"model":"policy","location":"ZZ"}""", "\"ZZ\" is unknown")]
    [InlineData("#/runs?run=0123456789abcdef01234567", "Could not load this run")]
    [InlineData("#/lung?standing=withdrawn", "There is no standing scenario named “withdrawn”")]
    public async Task A_link_that_leads_nowhere_says_so_and_shows_no_numbers(string link, string words)
    {
        await using var visit = await site.OpenAsync(link);

        await Expect(visit.Page.Locator("main")).ToContainTextAsync(words);
        await Expect(visit.Finding).ToHaveCountAsync(0);
    }
}
