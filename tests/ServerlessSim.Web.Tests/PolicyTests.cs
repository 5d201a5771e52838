using System.Text.RegularExpressions;
using ServerlessSim.Models.Figures;

namespace ServerlessSim.Web.Tests;

[Collection(nameof(Site))]
public sealed class PolicyTests(Site site)
{
    private const string KentuckyLink =
        """#/policies?scenario={"model":"policy","location":"KY","policies":[{"kind":"tax","start":2030,"increase":1}]}""";

    [BrowserFact]
    public async Task Changing_Kentuckys_tax_shows_the_numbers_that_run_gives()
    {
        await using var visit = await site.OpenAsync("#/policies");

        await visit.Page.Locator("[data-state=KY]").ClickAsync();
        await visit.NumberBox("Tax increase").FillAsync("2");
        await visit.NumberBox("Start").FillAsync("2030");

        await (await Command.RunAsync(KentuckyTax(2))).ExpectOnPageAsync(visit);
        await Expect(visit.Choice("Place")).ToHaveValueAsync("KY");
    }

    [BrowserFact]
    public async Task Choosing_a_state_replaces_the_last_ones_figures_with_its_own()
    {
        await using var visit = await site.OpenAsync(KentuckyLink);
        await visit.Page.GetByText("Starting point and effect sizes").ClickAsync();
        await visit.NumberBox("Price of a pack").FillAsync("12");
        await Expect(visit.Finding).ToContainTextAsync("$12.00");

        await visit.Choice("Place").SelectOptionAsync("UT");

        var utah = (await site.GetAsync("laws")).AsArray().Single(place => (string?)place!["location"] == "UT")!;
        var price = (double)utah["laws"]![Measures.PackPriceUsd]!["value"]!;
        await Expect(visit.NumberBox("Price of a pack")).ToHaveValueAsync($"{price:G4}");
        await Expect(visit.Page.Locator($"[data-law={Measures.PackPriceUsd}]")).ToContainTextAsync($"${price:F2}");
    }

    [BrowserFact]
    public async Task Every_state_on_the_map_has_its_own_name_and_outcome()
    {
        await using var visit = await site.OpenAsync(KentuckyLink + "&map=deaths_avoided");
        var map = visit.Chart("map-deaths_avoided");

        var rows = System.Text.Encoding.UTF8.GetString(await visit.DownloadAsync(map.GetByText("CSV")))
            .Trim().Split('\n').Skip(1).Select(row => row.Split(',')).ToList();

        Assert.Equal(Place.States.Select(state => (state.Name, state.Code)).Order(), rows.Select(row => (row[0], row[1])).Order());
        var kentucky = double.Parse(rows.Single(row => row[1] == "KY")[2], System.Globalization.CultureInfo.InvariantCulture);
        Assert.Equal((await Command.RunAsync(KentuckyTax(1))).Summary["deaths_avoided"], kentucky);
    }

    [BrowserFact]
    public async Task One_click_makes_a_stored_run_with_limits_whose_link_restores_it_elsewhere()
    {
        var expected = await Command.RunAsync(KentuckyTax(1, draws: 1000));
        await using var author = await site.OpenAsync(KentuckyLink);
        await author.Page.GetByRole(AriaRole.Radio, new() { Name = "Women" }).First.CheckAsync();
        await author.Button("Add uncertainty and save").ClickAsync();
        await Expect(author.Page.GetByRole(AriaRole.Progressbar)).ToBeVisibleAsync();
        await Expect(author.Page.GetByText($"Stored run {expected.Id[..8]}")).ToBeVisibleAsync();

        await using var reader = await site.OpenAsync(await author.CopyLinkAsync());

        await expected.ExpectOnPageAsync(reader);
        await Expect(reader.Headline("deaths_avoided")).ToContainTextAsync("95% limits");
        await Expect(reader.Choice("Place")).ToHaveValueAsync("KY");
        await Expect(reader.NumberBox("Start")).ToHaveValueAsync("2030");
        await Expect(reader.Page.GetByRole(AriaRole.Radio, new() { Name = "Women" }).First).ToBeCheckedAsync();
    }

    [BrowserFact]
    public async Task A_slow_reply_never_overwrites_a_newer_one()
    {
        await using var visit = await site.OpenAsync(KentuckyLink);
        await visit.SettleAsync();
        var held = new TaskCompletionSource<IRoute>();
        await visit.Page.RouteAsync("**/api/preview", route => held.SetResult(route), new() { Times = 1 });

        await visit.NumberBox("Tax increase").FillAsync("5");
        var slow = await held.Task;
        await Expect(visit.Page.Locator("[aria-busy=true] h1")).ToBeAttachedAsync();
        await visit.NumberBox("Tax increase").FillAsync("2");
        var expected = await Command.RunAsync(KentuckyTax(2));
        await expected.ExpectOnPageAsync(visit);
        await visit.Page.RunAndWaitForRequestFinishedAsync(() => slow.ContinueAsync(), new() { Predicate = request => request == slow.Request });
        await visit.Page.WaitForTimeoutAsync(500);

        Assert.Equal(expected.Findings[0], await visit.Finding.TextContentAsync());
        Assert.Equal(0, await visit.Page.Locator("[aria-busy=true]").CountAsync());
    }

    [BrowserFact]
    public async Task A_value_outside_the_catalogues_range_is_refused_at_its_box()
    {
        await using var visit = await site.OpenAsync(KentuckyLink);

        await visit.NumberBox("Tax increase").FillAsync("-1");

        await Expect(visit.Page.GetByRole(AriaRole.Alert)).ToHaveTextAsync(new Regex(@"^Give a number from 0 to \d+\.$"));
        await Expect(visit.Finding).ToContainTextAsync("$1.00");
    }

    [BrowserFact]
    public async Task Settings_that_the_model_refuses_leave_its_reason_and_no_numbers()
    {
        await using var visit = await site.OpenAsync(KentuckyLink);
        await visit.SettleAsync();
        await visit.Page.GetByText("More settings").ClickAsync();

        await visit.NumberBox("First year").FillAsync("2059");
        await visit.NumberBox("Last year").FillAsync("2040");

        await Expect(visit.Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("2059");
        await Expect(visit.Headline("deaths_avoided")).ToHaveCountAsync(0);
        await visit.NumberBox("First year").FillAsync("2025");
        await Expect(visit.Headline("deaths_avoided")).ToBeVisibleAsync();
    }

    private static string KentuckyTax(int increase, int draws = 0) =>
        $$"""{"model": "policy", "location": "KY", "draws": {{draws}}, "policies": [{"kind": "tax", "start": 2030, "increase": {{increase}}}]}""";
}
