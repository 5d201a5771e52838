namespace ServerlessSim.Cli.Tests;

/// <summary>What a command line gave.</summary>
internal sealed record Invocation(int Exit, string Out, string Error)
{
    public JsonNode Json => JsonNode.Parse(Out)!;

    public static async Task<Invocation> Of(params string[] arguments)
    {
        using StringWriter output = new(), errors = new();
        var exit = await CommandLine.RunAsync(arguments, new Terminal(output, TextWriter.Synchronized(errors)));
        return new Invocation(exit, output.ToString(), errors.ToString());
    }
}
