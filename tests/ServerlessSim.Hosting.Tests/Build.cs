using System.Reflection;

namespace ServerlessSim.Hosting.Tests;

/// <summary>What the build of these tests knew.</summary>
internal static class Build
{
    public static string Configuration { get; } = Value("Configuration");

    public static string Bicep { get; } = Value("Bicep");

    public static string NuGetPackages { get; } = Value("NuGetPackages");

    public static string OutputOf(string project) => Repository.PathOf($"{project}/bin/{Configuration}/net10.0");

    private static string Value(string key) =>
        typeof(Build).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == key).Value!;
}
