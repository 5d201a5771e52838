using System.Text.RegularExpressions;
using ServerlessSim.Models.Running;

namespace ServerlessSim.Models.Tests;

/// <summary>The rules of docs/architecture.md that the compiler cannot keep, since the models share one project.</summary>
public sealed class StructureTests
{
    private static readonly string Folder = Repository.PathOf("src/ServerlessSim.Models");
    private static readonly string[] ModelFolders = [.. ModelRegistry.All.Select(model => model.GetType().Namespace!.Split('.')[2])];

    [Fact]
    public void Only_the_registry_knows_of_any_model() => Assert.Equal(
        ["Running/ModelRegistry.cs"],
        Mentioning($@"\b({string.Join('|', ModelFolders)})[.;]").Where(file => !ModelFolders.Contains(file.Split('/')[0])));

    [Fact]
    public void Only_a_computation_knows_how_its_model_is_reported()
    {
        var files = Mentioning(@"\bReporting[.;]").Where(file => !file.Contains("/Reporting/", StringComparison.Ordinal)).ToList();

        Assert.NotEmpty(files);
        Assert.All(files, file => Assert.EndsWith("Computation.cs", file));
    }

    private static IEnumerable<string> Mentioning(string pattern) =>
        from path in Directory.EnumerateFiles(Folder, "*.cs", SearchOption.AllDirectories)
        let file = Path.GetRelativePath(Folder, path).Replace('\\', '/')
        where file.Split('/')[0] is not ("bin" or "obj") && Regex.IsMatch(File.ReadAllText(path), pattern)
        select file;
}
