using System.Globalization;
using System.IO.Compression;
using System.Net;
using System.Text.RegularExpressions;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Results;
using ServerlessSim.Reports.Briefs;

namespace ServerlessSim.Reports.Tests;

public class BriefTests
{
    private static readonly DateOnly Date = new(2027, 1, 15);

    private static Result Tax(string place, string more = "", int draws = 0) => Samples.Run($$"""
        {"model": "policy", "location": "{{place}}", "draws": {{draws}},
         "policies": [{"kind": "tax", "start": 2027, "increase": 1.5{{more}} }, {"kind": "smoke-free", "start": 2027}]}
        """);

    private static string RowOf(string html, string place) => Regex.Match(html, $"<th scope=\"row\">{place}</th>.*?</tr>").Value;

    [Fact]
    public void It_has_the_policies_five_numbers_a_chart_three_caveats_the_date_the_release_and_a_citation()
    {
        var result = Tax("KY", draws: 20);

        var html = Brief.Render(result, Date, Samples.Figures);

        string[] wanted = ["a cigarette-tax rise of $1.50 and a smoke-free law would do in Kentucky", "January 15, 2027", Citation.Release, result.Id];
        Assert.All(wanted, text => Assert.Contains(text, html));
        Assert.Equal(5, Regex.Count(html, "data-headline"));
        Assert.Equal(1, Regex.Count(html, "<svg"));
        Assert.Equal(3, Regex.Count(Regex.Match(html, "class=\"caveats\">.*?</ul>").Value, "<li>"));
        var deaths = Regex.Match(html, "\"deaths_avoided\">.*?class=\"value\">(.*?)<.*?small\">(.*?)<", RegexOptions.Singleline).Groups;
        Assert.Equal(
            Rounding.Of(result.Headlines.Single(headline => headline.Key == "deaths_avoided"), result.Summary),
            $"{deaths[1]} deaths (95% limits {deaths[2]})");
        Assert.DoesNotMatch("<script|<link|<img|url\\(|@import|NaN", html);
    }

    [Fact]
    public void A_neighbour_has_the_numbers_of_its_own_run_and_not_the_price_that_was_typed_for_the_state()
    {
        var html = Brief.Render(Tax("KY", """, "packPrice": 31"""), Date, Samples.Figures);

        Assert.Contains("$31.00", RowOf(html, "Kentucky"));
        Assert.DoesNotContain("$31.00", RowOf(html, "Ohio"));
        var deaths = double.Parse($"{Tax("OH").Summary["deaths_avoided"]:G2}", CultureInfo.InvariantCulture);
        Assert.Contains($">{deaths:N0}<", RowOf(html, "Ohio"));
    }

    [Fact]
    public void A_bans_brief_gives_both_sets_of_evidence()
    {
        var result = Samples.Run("""{"model": "policy", "location": "MI", "policies": [{"kind": "menthol-ban", "evidence": "observed"}]}""");

        var html = WebUtility.HtmlDecode(Brief.Render(result, Date, Samples.Figures));

        Assert.Contains($"On experts' judgement: <b>{Rounding.Of(result.Summary["experts_deaths_avoided"]!.Value)}</b>", html);
        Assert.Contains("The large figures rest on observed evidence", html);
    }

    [Fact]
    public void A_result_of_another_version_gets_no_neighbours_from_this_one()
    {
        var result = Tax("KY");

        Assert.Empty(RowOf(Brief.Render(result with { ModelVersion = result.ModelVersion - 1 }, Date, Samples.Figures), "Ohio"));
    }

    [Fact]
    public void Borders_are_shared_and_every_state_has_some()
    {
        foreach (var state in Place.States)
        {
            var neighbours = Neighbours.Of(state).Select(code => Place.Find(code)!).ToList();
            Assert.NotEmpty(neighbours);
            Assert.True(state.Code is "AK" or "HI" || neighbours.TrueForAll(other => Neighbours.Of(other).Contains(state.Code)), state.Name);
        }
    }

    [Fact]
    public void A_sweep_over_places_gives_an_index_and_each_places_own_brief_and_users_text_stays_text()
    {
        var sweep = Samples.Run($$"""
            {"model": "policy", "name": "{{Samples.Markup}}", "draws": 10, "sweep": {"location": ["KY", "ME", "KY"]},
             "policies": [{"kind": "tax", "increase": 1.5}]}
            """);

        var files = Brief.Folder(sweep, Date, Samples.Figures).ToDictionary();

        Assert.Equal(["index.html", "ky.html", "me.html"], files.Keys);
        Assert.Equal(["ky.html", "me.html"], Regex.Matches(files["index.html"], "href=\"(.*?)\"").Select(link => link.Groups[1].Value));
        Assert.NotEmpty(RowOf(files["me.html"], "New Hampshire"));
        Assert.All(files.Values, html => Assert.DoesNotContain("<img", html));
        Assert.All(files.Values, html => Assert.Contains(WebUtility.HtmlEncode(Samples.Markup), html));
        var table = sweep.Tables.Single();
        var deaths = table.Columns.ToList().IndexOf("deaths_avoided");
        Assert.Equal(table.Rows[1][deaths].Number, OtherPlaces.RowsOf(sweep, Samples.Figures)[1].Summary["deaths_avoided"]);
    }

    [Fact]
    public void Any_other_result_has_a_brief_and_no_folder()
    {
        foreach (var result in (Result[])[Samples.Lung, Samples.Awkward, Samples.Run("""{"model": "policy"}""")])
        {
            Assert.Contains(result.Id, Brief.Render(result, Date, Samples.Figures));
            Assert.Empty(Brief.Folder(result, Date, Samples.Figures));
        }
    }

    [Fact]
    public void Every_result_that_the_last_release_stored_has_a_brief_and_a_report()
    {
        using var store = ZipFile.OpenRead(Repository.PathOf("tests/ServerlessSim.Pipeline.Tests/Compatibility/store-0.1.0.zip"));
        var stored = store.Entries.Where(entry => entry.Name == "result.json").ToList();
        Assert.NotEmpty(stored);
        foreach (var entry in stored)
        {
            using var reader = new StreamReader(entry.Open());
            var result = Result.FromJson(reader.ReadToEnd());
            var finding = WebUtility.HtmlEncode(result.Findings[0]);
            Assert.Contains(finding, Brief.Render(result, Date, Samples.Figures));
            Assert.Contains(finding, HtmlReport.Render(result));
        }
    }

    [Theory]
    [InlineData("""The decay ("decayPct") is assumed.""", "The decay is assumed.")]
    [InlineData("""The limits are wide. To narrow them, set "ranges": {"k": [1, 1]}.""", "The limits are wide.")]
    [InlineData("The price is old. Give today's, or supply pack_price_usd.", "The price is old.")]
    public void A_caveat_has_no_field_names(string note, string plain) => Assert.Equal(plain, Words.Plain(note));
}
