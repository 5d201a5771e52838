using System.Numerics;

/// <summary>Loaded into a command through <c>DOTNET_STARTUP_HOOKS</c>, which looks for this name in no namespace.</summary>
internal static class StartupHook
{
    public static void Initialize() => Console.Error.WriteLine($"{Vector<double>.Count} {Environment.ProcessorCount}");
}
