using Microsoft.Extensions.Configuration;

namespace ServerlessSim.Pipeline;

/// <summary>The app settings that tune the pipeline. None of them changes a result.</summary>
internal sealed record PipelineSettings
{
    /// <summary>The estimated CPU seconds of one activity. Azure bills at least a second for each.</summary>
    public double ChunkSeconds { get; init; } = 1;

    /// <summary>How many activities one run keeps in flight. The queue is shared, so this bounds how long other runs wait.</summary>
    public int FanWidth { get; init; } = 8;

    /// <summary>How long the inputs must stay unchanged before a burst counts as over.</summary>
    public double SettleSeconds { get; init; } = 1.5;

    /// <summary>With this many runs unfinished, new ones are refused.</summary>
    public int MostOpenRuns { get; init; } = 500;

    /// <summary>How long the history of a finished orchestration is kept.</summary>
    public double HistoryDays { get; init; } = 7;

    /// <summary>The figures of all the files in force. With this many, and the largest file being read beside them, 1.5 GB of heap suffice.</summary>
    public int MostFigures { get; init; } = 2_200_000;

    /// <summary>How long a file, a refresh or a standing run may wait before it counts as late. Twice the time between Azure's sweeps.</summary>
    public double LateMinutes { get; init; } = 10;

    /// <summary>For tests, which drop files by the hundred: the only built-in scenarios to keep up to date, with commas between. Null for all.</summary>
    public string? OnlyBuiltIns { get; init; }

    public static PipelineSettings Read(IConfiguration configuration)
    {
        double Number(string name, double usual, double least) => configuration.GetValue(name, usual) is var value && value >= least
            ? value
            : throw new InvalidOperationException($"The app setting {name} must be at least {least}.");

        var usual = new PipelineSettings();
        return new PipelineSettings
        {
            ChunkSeconds = Number("CHUNK_SECONDS", usual.ChunkSeconds, least: 0),
            FanWidth = (int)Number("FAN_WIDTH", usual.FanWidth, least: 1),
            SettleSeconds = Number("SETTLE_SECONDS", usual.SettleSeconds, least: 0),
            MostOpenRuns = (int)Number("MOST_OPEN_RUNS", usual.MostOpenRuns, least: 1),
            HistoryDays = Number("HISTORY_DAYS", usual.HistoryDays, least: 0),
            MostFigures = (int)Number("MOST_FIGURES", usual.MostFigures, least: 1),
            LateMinutes = Number("LATE_MINUTES", usual.LateMinutes, least: 0),
            OnlyBuiltIns = configuration["ONLY_BUILT_INS"],
        };
    }
}
