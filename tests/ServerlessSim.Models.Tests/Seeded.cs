using CsCheck;

namespace ServerlessSim.Models.Tests;

internal static class Seeded
{
    /// <summary>The same cases at every run. CsCheck's own seed fixes only the first.</summary>
    public static IReadOnlyList<T> Cases<T>(Gen<T> generator, int count, ulong seed)
    {
        var random = new PCG(1, seed);
        return [.. Enumerable.Range(0, count).Select(_ => generator.Generate(random, null, out var _))];
    }
}
