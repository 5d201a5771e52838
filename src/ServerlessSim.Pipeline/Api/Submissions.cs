using System.Net;
using ServerlessSim.Data;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Results;
using ServerlessSim.Models.Running;
using ServerlessSim.Models.Scenarios;
using ServerlessSim.Pipeline.Inputs;
using ServerlessSim.Pipeline.Refreshing;
using ServerlessSim.Pipeline.Runs;

namespace ServerlessSim.Pipeline.Api;

/// <summary>What callers ask to have computed, stopped or tried again.</summary>
internal sealed class Submissions(Reconciler reconciler, Snapshots snapshots, Plans plans, RunBook book, PipelineSettings settings)
{
    /// <summary>Decodes a request's body, however it was saved.</summary>
    public static Scenario Parse(Stream body) => Scenario.Parse(ScenarioText.Decode("The scenario", body));

    /// <summary>The scenario's run on the present inputs. Posting a run that was cancelled or met a fault retries it.</summary>
    public async Task<RunRecord> PostAsync(Scenario scenario, IOrchestrations orchestrations)
    {
        var manifest = await reconciler.CurrentManifestAsync(orchestrations);
        var plan = new RunPlan(scenario, await snapshots.FiguresAsync(manifest));
        if (await book.FindAsync(plan.Id) is { } known)
        {
            return known.Error is { Kind: not RunErrorKind.BadInput } ? await RetryAsync(known.Id, orchestrations) : known;
        }

        await RequireRoomAsync();
        return await book.ClaimAsync(await plans.DescribeAsync(plan, scenario, manifest), orchestrations);
    }

    public async Task<Result> PreviewAsync(Scenario scenario, IOrchestrations orchestrations) =>
        Preview.Of(scenario, await FiguresAsync(orchestrations));

    /// <summary>The figures in force.</summary>
    public async Task<FigureSet> FiguresAsync(IOrchestrations orchestrations) =>
        await snapshots.FiguresAsync(await reconciler.CurrentManifestAsync(orchestrations));

    public async Task<RunRecord> CancelAsync(string id)
    {
        await book.CancelAsync(await book.GetAsync(id));
        return await book.GetAsync(id) is { Error.Kind: RunErrorKind.Cancelled } run
            ? run
            : throw new RefusalException(HttpStatusCode.Conflict, $"Run {id} has already finished, so there is nothing to cancel.");
    }

    public async Task<RunRecord> RetryAsync(string id, IOrchestrations orchestrations)
    {
        switch (await book.GetAsync(id))
        {
            case { Status: RunStatus.Succeeded }:
                throw new RefusalException(HttpStatusCode.Conflict, $"Run {id} has succeeded, so there is nothing to retry.");
            case { Error: { Kind: RunErrorKind.BadInput } error }:
                throw new RefusalException(HttpStatusCode.Conflict, $"Run {id} would fail again on the same inputs. {error.Message}");
            default:
                await RequireRoomAsync();
                return await book.RetryAsync(id, orchestrations);
        }
    }

    private async Task RequireRoomAsync()
    {
        if ((await book.ListOpenAsync()).Count >= settings.MostOpenRuns)
        {
            throw new RefusalException(
                HttpStatusCode.TooManyRequests,
                $"The limit of {settings.MostOpenRuns} unfinished runs has been reached. Wait, cancel some, or put many scenarios in one sweep.");
        }
    }
}
