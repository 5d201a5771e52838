using ServerlessSim.Models.LungCancer.Inputs;
using ServerlessSim.Models.Provenance;
using ServerlessSim.Models.Results;
using ServerlessSim.Models.Running;
using ServerlessSim.Models.Scenarios;
using ServerlessSim.Models.Scenarios.Fields;

namespace ServerlessSim.Models.LungCancer;

/// <summary>Lung-cancer deaths attributable to smoking, by race, after the Council on Foreign Relations' methods annex.</summary>
internal sealed class LungBurdenModel : IModel
{
    /// <summary>Every draw keeps its whole series until the limits are taken, so more would only cost memory.</summary>
    private const int MostDraws = 20_000;

    public string Name => "lung-burden";

    public string Title => "Lung-cancer burden by race";

    public string Description =>
        "How many lung-cancer deaths would a menthol ban avert, and would it close the gap between non-Hispanic Black adults and other adults?";

    public int Version => 1;

    public IReadOnlyList<string> Method { get; } =
    [
        "The method is that of Angelino's annex to \"How New Tobacco Control Laws Could Help Close the Racial Gap on U.S. Cancer\" (Council "
        + "on Foreign Relations). It compares non-Hispanic Black adults, called Black adults here, with all other adults, at ages 20 and over.",
        "Lung-cancer death rates are standardised to the 2000 US population. The share of them that is due to smoking follows from how many "
        + "people smoke or used to, and from their risks (Levin's formula). Where an outside estimate of attributable deaths is supplied, one "
        + "scalar a year brings the total into line with it.",
        "Future smoking is the annex's forecast as published, the same forecast restarted from the latest surveys, or our own model of "
        + "smoking by age, in which a former smoker's excess risk falls with the years since quitting.",
        "After the last year with death rates, the annex's two forecasts hold the total rate. Counts of deaths, and the modelled forecast, "
        + "hold the rate of never smokers instead. Neither foresees better screening or treatment.",
    ];

    public IReadOnlyList<Field> Fields => LungFields.All;

    public IReadOnlyList<Headline> Headlines => LungHeadlines.All;

    public IReadOnlyList<StandingQuestion> BuiltIns { get; } =
    [
        new(
            "What does the CFR annex's forecast give, restarted from the latest surveys? (replication)",
            """{"model": "lung-burden", "name": "lung-burden-latest", "forecast": "rebased", "draws": 1000}"""),
        new(
            "What does the CFR annex give on our figures? (replication)",
            """{"model": "lung-burden", "name": "lung-burden-annex", "forecast": "as-published", "draws": 1000}"""),
        new(
            "Is the lung-cancer gap between Black and other adults closing?",
            """{"model": "lung-burden", "name": "lung-burden-ban-2028", "forecast": "modelled", "banYear": 2028, "draws": 1000}""")
        {
            Leads = true,
        },
    ];

    public IComputation Prepare(Settings settings, Evidence evidence)
    {
        var analysis = AnalysisReader.Read(settings, evidence);
        return settings.Draws <= MostDraws
            ? new LungComputation(analysis, settings.Draws, settings.Seed)
            : throw settings.Refuse(
                CommonFields.Draws, $"The lung-cancer model takes at most {MostDraws:N0} draws.", "Ask for fewer: 1,000 give steady limits.");
    }
}
