using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace ServerlessSim.Hosting.Tests.Deployment;

/// <summary>The extensions run inside Azure's host. Whatever they refer to and do not carry, the host must have, or the app dies at start.</summary>
[Collection(nameof(DeploymentFixture))]
public sealed class HostDemandTests(DeploymentFixture deployment)
{
    /// <summary>The newest major version that the host is asked for. Before raising one, check that the least host has it.</summary>
    private static readonly Dictionary<string, int> Allowed = new()
    {
        ["Microsoft.ApplicationInsights"] = 2,
        ["Microsoft.AspNetCore.Mvc.WebApiCompatShim"] = 2,
        ["Microsoft.Azure.WebJobs"] = 3,
        ["Microsoft.Azure.WebJobs.Host"] = 3,
        ["Microsoft.Azure.WebJobs.Script.Abstractions"] = 1,
        ["Newtonsoft.Json"] = 13,
        ["System.Security.Cryptography.ProtectedData"] = 4,
    };

    [Fact]
    public void The_published_extensions_ask_the_host_for_nothing_but_its_runtime_and_known_packages()
    {
        var carried = Directory.GetFiles(Path.Combine(deployment.AppFolder, ".azurefunctions"), "*.dll");
        string[] frameworks = [FolderOf(typeof(object)), FolderOf(typeof(Microsoft.AspNetCore.Http.HttpContext))];

        var unmet = carried.SelectMany(ReferencesOf).Distinct()
            .Where(needed => !carried.Any(path => Path.GetFileNameWithoutExtension(path) == needed.Name))
            .Where(needed => needed.Major > Environment.Version.Major
                || !frameworks.Any(folder => File.Exists(Path.Combine(folder, $"{needed.Name}.dll"))))
            .Where(needed => !Allowed.TryGetValue(needed.Name, out var newest) || needed.Major > newest);

        Assert.Contains(carried.SelectMany(ReferencesOf), needed => needed.Name == "System.Memory.Data");
        Assert.False(unmet.Any(), $"The host is asked for: {string.Join(", ", unmet.Order())}");
    }

    private static string FolderOf(Type type) => Path.GetDirectoryName(type.Assembly.Location)!;

    private static List<(string Name, int Major)> ReferencesOf(string path)
    {
        using var assembly = new PEReader(File.OpenRead(path));
        var metadata = assembly.GetMetadataReader();
        var references = metadata.AssemblyReferences.Select(metadata.GetAssemblyReference);
        return [.. references.Select(needed => (metadata.GetString(needed.Name), needed.Version.Major))];
    }
}
