namespace ServerlessSim.Pipeline.Runs;

/// <summary>A row of the <c>runs</c> table. Inserting it claims the run; marking it succeeded is the last write of its result.</summary>
/// <param name="Id">The hash of the run's content.</param>
/// <param name="Model">The model's name.</param>
/// <param name="Name">The scenario's name, if it has one.</param>
/// <param name="Scenario">The hash of the stored scenario.</param>
/// <param name="Manifest">The hash of the stored list of files.</param>
internal sealed record RunRecord(string Id, string Model, string? Name, string Scenario, string Manifest)
{
    public RunStatus Status { get; init; }

    public bool IsOpen => Status is RunStatus.Queued or RunStatus.Running;

    public DateTimeOffset CreatedAt { get; init; } = DateTimeOffset.UtcNow;

    /// <summary>When the current attempt was claimed.</summary>
    public DateTimeOffset QueuedAt { get; init; } = DateTimeOffset.UtcNow;

    public DateTimeOffset? FinishedAt { get; init; }

    /// <summary>Counts from 1. Each attempt is an orchestration of its own.</summary>
    public int Attempt { get; init; } = 1;

    /// <summary>How many orchestrations have broken down since a user last asked for the run.</summary>
    public int Breakdowns { get; init; }

    public int Chunks { get; init; } = 1;

    public double ChunkSeconds { get; init; }

    public RunError? Error { get; init; }

    public Digest? Digest { get; init; }

    public RunRecord Failed(RunError error) => this with { Status = RunStatus.Failed, Error = error, FinishedAt = DateTimeOffset.UtcNow };

    public RunRecord Again(int breakdowns) =>
        this with
        {
            Status = RunStatus.Queued,
            Attempt = Attempt + 1,
            Breakdowns = breakdowns,
            QueuedAt = DateTimeOffset.UtcNow,
            Error = null,
            FinishedAt = null,
        };
}

internal enum RunStatus
{
    Queued,
    Running,
    Succeeded,
    Failed,
}
