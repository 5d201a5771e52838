namespace ServerlessSim.Data.Tests;

public class DocsTests
{
    [Fact]
    public void The_page_on_figures_lists_every_measure()
    {
        var page = File.ReadAllText(Repository.PathOf("docs/figures.md"));

        Assert.All(
            Measures.All, measure => Assert.Contains($"| `{measure.Name}`{(measure.MayBeTimeless ? " *" : "")} | {measure.Description} |", page));
    }

    [Fact]
    public void The_page_on_sources_credits_every_source_of_the_starter()
    {
        var page = File.ReadAllText(Repository.PathOf("docs/sources.md"));

        Assert.All(Starter.Layer.Citations.Keys, key => Assert.Contains($"| `{key}` |", page));
    }
}
