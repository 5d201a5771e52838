using System.Runtime;

/// <summary>
/// Loaded into a timed process through <c>DOTNET_STARTUP_HOOKS</c>, which looks for this name in no namespace. It reports the runtime's own
/// costs on exit.
/// </summary>
internal static class StartupHook
{
    public static void Initialize() => AppDomain.CurrentDomain.ProcessExit += (_, _) => Console.Error.Write(
        $"\ncompiling {JitInfo.GetCompiledMethodCount():N0} methods {JitInfo.GetCompilationTime().TotalSeconds:F2} s, "
        + $"collector pauses {GC.GetTotalPauseDuration().TotalSeconds:F2} s, {GC.GetTotalAllocatedBytes() / 1e6:N0} MB allocated");
}
