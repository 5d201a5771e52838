namespace ServerlessSim.Models.Tests;

public sealed class FileNameTests
{
    [Fact]
    public void No_file_name_stands_twice_among_the_models()
    {
        var folder = Repository.PathOf("src/ServerlessSim.Models");
        var names = Directory.EnumerateFiles(folder, "*.cs", SearchOption.AllDirectories)
            .Where(path => Path.GetRelativePath(folder, path).Split(Path.DirectorySeparatorChar)[0] is not ("bin" or "obj"))
            .Select(path => Path.GetFileName(path))
            .ToList();

        Assert.NotEmpty(names);
        Assert.Empty(names.CountBy(name => name).Where(name => name.Value > 1).Select(name => name.Key));
    }
}
