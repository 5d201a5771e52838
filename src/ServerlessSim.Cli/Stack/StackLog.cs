using ServerlessSim.Cli.Files;

namespace ServerlessSim.Cli.Stack;

/// <summary>The log file of a stack. When it is full it becomes FILE.old, so a stack left running for a year does not fill the disk.</summary>
internal sealed class StackLog(string path) : IDisposable
{
    private const long LimitBytes = 10 * 1024 * 1024;

    private readonly Lock gate = new();
    private StreamWriter? writer = Open(path);

    public void Write(string line)
    {
        lock (gate)
        {
            try
            {
                writer?.WriteLine(line);
                if (writer?.BaseStream.Position > LimitBytes)
                {
                    writer.Dispose();
                    Renames.Replace(path, $"{path}.old");
                    writer = Open(path);
                }
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
                // This runs on a thread that reads a child's output, where an exception would end the process with no message.
                writer = null;
            }
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            writer?.Dispose();
            writer = null;
        }
    }

    private static StreamWriter Open(string path) => new(path, append: true) { AutoFlush = true };
}
