using System.Net;
using ServerlessSim.Pipeline.Runs;
using ServerlessSim.Reports;

namespace ServerlessSim.Pipeline.Api;

/// <summary>The files of a run that has succeeded.</summary>
internal sealed class Downloads(RunBook book, RunOutputs outputs)
{
    /// <exception cref="RefusalException">There is no such run, or it has no result.</exception>
    public async Task<string> RequireResultAsync(string id) => await book.GetAsync(id) switch
    {
        { Status: RunStatus.Succeeded } => id,
        { Error: { } error } => throw new RefusalException(HttpStatusCode.Conflict, $"Run {id} failed, so it has no result. {error.Message}"),
        _ => throw new RefusalException(HttpStatusCode.Conflict, $"Run {id} has not finished. Ask again when its status is \"succeeded\"."),
    };

    public async Task<ReadOnlyMemory<byte>> StoredFileAsync(string id, string file) =>
        await outputs.ReadAsync(await RequireResultAsync(id), file);

    /// <summary>Made on request, like the workbook: most runs are never read, and a later release may draw them better.</summary>
    public async Task<string> ReportAsync(string id) => HtmlReport.Render(await outputs.ReadResultAsync(await RequireResultAsync(id)));

    public async Task<byte[]> WorkbookAsync(string id)
    {
        using var bytes = new MemoryStream();
        Workbook.Write(await outputs.ReadResultAsync(await RequireResultAsync(id)), await outputs.ReadSeriesAsync(id), bytes);
        return bytes.ToArray();
    }
}
