using System.Net;

namespace ServerlessSim.Reports.Tests;

public class HtmlReportTests
{
    [Fact]
    public void It_holds_the_findings_every_note_and_source_and_a_chart()
    {
        var (result, html) = (Samples.Lung, HtmlReport.Render(Samples.Lung));
        string[] wanted =
        [
            .. result.Findings,
            result.Uncertainty,
            .. result.Method,
            .. result.Notes.Select(note => note.Text),
            .. result.Sources.Select(source => source.Citation),
            result.Id,
        ];
        Assert.All(wanted, text => Assert.Contains(WebUtility.HtmlEncode(text), html));
        Assert.Contains("<svg", html);
        Assert.DoesNotContain("NaN", html);
    }

    [Fact]
    public void It_fetches_nothing_and_runs_nothing() => Assert.DoesNotMatch("<script|<link|<img|url\\(|@import", HtmlReport.Render(Samples.Lung));

    [Fact]
    public void Users_text_stays_text()
    {
        var html = HtmlReport.Render(Samples.Awkward);
        Assert.DoesNotContain("<img", html);
        Assert.Contains(WebUtility.HtmlEncode(Samples.Markup), html);
    }
}
