using System.Net;
using ServerlessSim.Models.Comparing;
using ServerlessSim.Pipeline.Runs;
using ServerlessSim.Pipeline.Standing;

namespace ServerlessSim.Pipeline.Api;

/// <summary>Sets stored runs side by side.</summary>
internal sealed class Comparisons(RunOutputs outputs, Downloads downloads, StandingBoard board, RunBook book)
{
    private readonly Recent<Comparison> recent = new(capacity: 100);

    /// <summary>Each is a run's id or the start of one, or the name of a standing scenario for its latest run.</summary>
    public async Task<Comparison> OfNamedAsync(string? before, string? after) =>
        await OfAsync(await ResolveAsync(nameof(before), before), await ResolveAsync(nameof(after), after));

    /// <summary>Both must be the ids of succeeded runs.</summary>
    public Task<Comparison> OfAsync(string before, string after) => recent.GetAsync($"{before} {after}", async () => Comparison.Of(
        await outputs.ReadResultAsync(before),
        await outputs.ReadFiguresAsync(before),
        await outputs.ReadResultAsync(after),
        await outputs.ReadFiguresAsync(after)));

    private async Task<string> ResolveAsync(string field, string? given) =>
        string.IsNullOrEmpty(given) ? throw new BadInputException(field, "It is missing.", "Give a run's id, or the name of a standing scenario.")
        : RunBook.IsId(given) ? await downloads.RequireResultAsync(given)
        : (await board.FindAsync(given))?.Latest?.RunId ?? await CompleteAsync(field, given)
            ?? throw new RefusalException(
                HttpStatusCode.NotFound, $"\"{field}\" is neither a run's id nor a standing scenario with a result. GET /api/runs lists runs.");

    private async Task<string?> CompleteAsync(string field, string start) => await book.ListStartingWithAsync(start) switch
    {
        [] => null,
        [var only] => await downloads.RequireResultAsync(only.Id),
        _ => throw new BadInputException(field, "The ids of several runs start like this.", "Give more of the id."),
    };
}
