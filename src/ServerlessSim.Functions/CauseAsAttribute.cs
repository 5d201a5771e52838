using OpenTelemetry;
using OpenTelemetry.Logs;

namespace ServerlessSim.Functions;

/// <summary>
/// The exporter files a line that has an exception under <c>exceptions</c>, where the alerts would not find its first word.
/// This keeps every line of ours among the <c>traces</c>, with the exception as its property <c>Cause</c>.
/// </summary>
internal sealed class CauseAsAttribute : BaseProcessor<LogRecord>
{
    public override void OnEnd(LogRecord data)
    {
        if (data.Exception is { } cause && data.CategoryName?.StartsWith("ServerlessSim.", StringComparison.Ordinal) == true)
        {
            data.Attributes = [.. data.Attributes ?? [], new("Cause", cause.ToString())];
            data.Exception = null;
        }
    }
}
