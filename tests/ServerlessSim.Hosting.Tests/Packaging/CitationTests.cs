using ServerlessSim.Reports;

namespace ServerlessSim.Hosting.Tests.Packaging;

public sealed class CitationTests
{
    [Fact]
    public void The_citation_file_names_this_release() =>
        Assert.Contains($"version: {Citation.Release}", File.ReadAllLines(Repository.PathOf("CITATION.cff")));
}
