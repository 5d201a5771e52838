using System.Globalization;

namespace ServerlessSim.Pipeline.Tests.Rig;

/// <summary>Made-up inputs.</summary>
internal static class Samples
{
    public const string Header = "measure,group,age,year,value\n";
    public const string LungLatest = "lung-burden-latest";
    public const string MentholPaper = "menthol-harm-1980-2018";

    /// <summary>Just enough to be fanned out at <see cref="SharedApp.ChunkSetting"/>.</summary>
    public const int FewChunksOfDraws = 10_000;

    private static int lastSeed = 100;

    /// <summary>Current smoking in 2025, of everybody and of non-Hispanic Black adults.</summary>
    public static string Survey(double all, double black) =>
        string.Create(
            CultureInfo.InvariantCulture, $"{Header}current_smoking_pct,all,18+,2025,{all}\ncurrent_smoking_pct,nh-black,18+,2025,{black}\n");

    /// <summary>Age-adjusted lung-cancer deaths in 2024, which only the lung model reads.</summary>
    public static string LungRates(double black) => string.Create(
        CultureInfo.InvariantCulture,
        $"{Header}lung_deaths_age_adjusted_per_100k,all,all,2024,29\nlung_deaths_age_adjusted_per_100k,nh-black,all,2024,{black}\n");

    /// <summary>A scenario that no other test has run. Without draws it takes one activity.</summary>
    public static string NewScenario(int draws = 0, string? name = null) =>
        new JsonObject { ["model"] = "menthol-harm", ["name"] = name ?? "test", ["to"] = 2018, ["draws"] = draws, ["seed"] = Interlocked.Increment(ref lastSeed) }
            .ToJsonString();

    /// <summary>A new scenario that is cut into several chunks even at <see cref="SharedApp.ChunkSetting"/>.</summary>
    public static string NewWideScenario() => NewScenario(draws: 20_000);
}
