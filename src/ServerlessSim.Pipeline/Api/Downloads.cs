using System.Net;
using ServerlessSim.Data;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Results;
using ServerlessSim.Models.Sweeps;
using ServerlessSim.Pipeline.Runs;
using ServerlessSim.Reports;

namespace ServerlessSim.Pipeline.Api;

/// <summary>The files of a run that has succeeded.</summary>
internal sealed class Downloads(RunBook book, RunOutputs outputs, Plans plans)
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

    public async Task<string> BriefAsync(string id)
    {
        var result = await outputs.ReadResultAsync(await RequireResultAsync(id));
        var run = await book.GetAsync(id);
        return Brief.Render(result, DateOnly.FromDateTime(run.CreatedAt.UtcDateTime), await FiguresInForceAsync(run, result));
    }

    /// <summary>The figures that the run read, as a tidy table that gives the same numbers with no other input.</summary>
    public async Task<string> FiguresAsync(string id)
    {
        using var table = new StringWriter();
        TidyCsv.Write(await outputs.ReadFiguresAsync(await RequireResultAsync(id)), table);
        return table.ToString();
    }

    public async Task<byte[]> WorkbookAsync(string id)
    {
        using var bytes = new MemoryStream();
        Workbook.Write(await outputs.ReadResultAsync(await RequireResultAsync(id)), await outputs.ReadSeriesAsync(id), bytes);
        return bytes.ToArray();
    }

    /// <summary>Null if this release would not give the same run on them, so that other places could not be set beside it.</summary>
    private async Task<FigureSet?> FiguresInForceAsync(RunRecord run, Result result)
    {
        try
        {
            return result.Scenario[SweepField.Instance.Name] is null ? (await plans.RebuildAsync(run)).Figures : null;
        }
        catch (Exception error) when (error is OutdatedRunException or BadInputException)
        {
            return null;
        }
    }
}
