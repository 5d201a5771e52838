using System.Collections.Concurrent;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Provenance;
using ServerlessSim.Models.Smoking.Cohorts;
using ServerlessSim.Models.Smoking.Fitting;
using ServerlessSim.Models.Smoking.Places;

namespace ServerlessSim.Models.Smoking;

/// <summary>The figures that the nation's smokers rest on. They are read at once; the baseline is fitted when it is first needed.</summary>
internal sealed class SmokingPopulation
{
    /// <summary>A baseline takes about 10 MB, and its pasts up to as much again.</summary>
    private const int MostBaselinesKept = 4;

    private static readonly string[] TableMeasures =
    [
        Measures.InitiationProbability, Measures.CessationProbability,
        Measures.DeathProbabilityNever, Measures.DeathProbabilityCurrent, Measures.DeathProbabilityFormer,
    ];

    /// <summary>By the hash of their figures, so that a file about something else does not cause a second fit.</summary>
    private static readonly ConcurrentDictionary<string, Lazy<Baseline>> Baselines = [];

    private readonly Dictionary<(string Measure, Sex Sex), SuppliedTable?> supplied = [];
    private readonly Lazy<Baseline> baseline;

    private SmokingPopulation(Evidence evidence, FitSettings settings)
    {
        Strata = ChooseStrata(evidence, settings);
        Inputs = [.. Strata.Select(stratum => ReadStratum(evidence, stratum))];
        if (Array.Exists(Inputs, input => input.Initiation is null || input.Cessation is null))
        {
            Surveys = new FittedSurveys(evidence, Strata, settings);
            if (Array.Exists(Inputs, input => input.Initiation is not null || input.Cessation is not null))
            {
                evidence.Gap(
                    "Only some of the initiation and cessation tables are supplied. They are used as they are, " +
                    "and the others are fitted to the surveys.");
            }
        }
        else if (evidence.Find(Measures.CurrentSmokingPct).Any)
        {
            evidence.Warn(
                "The supplied initiation and cessation tables are used as they are, so no survey moves this baseline. " +
                "Remove them to fit the model to the surveys.");
        }

        // The files are part of the key because their order settles overlaps, and a failed fit names them.
        var files = evidence.FiguresRead.DistinctBy(figure => figure.File).OrderBy(figure => figure.Layer).Select(figure => figure.File);
        var key = string.Join('/', [evidence.Fingerprint(), $"{settings} {Strata.Count}", .. files]);
        if (Baselines.Count >= MostBaselinesKept && !Baselines.ContainsKey(key))
        {
            Baselines.Clear();
        }

        baseline = Baselines.GetOrAdd(key, _ => new Lazy<Baseline>(() => new Baseline(Inputs, Surveys)));
    }

    public IReadOnlyList<Stratum> Strata { get; }

    public bool HasGroups => Strata[0].IsBlack;

    /// <summary>By stratum.</summary>
    public StratumInputs[] Inputs { get; }

    /// <summary>Null if nothing has to be fitted.</summary>
    public FittedSurveys? Surveys { get; }

    /// <exception cref="BadInputException">The fit does not converge.</exception>
    public Baseline Baseline => baseline.Value;

    public static SmokingPopulation Read(Evidence evidence, FitSettings settings)
    {
        // Where the figures give two groups anyway, those who need them share everybody's population.
        var insists = settings.NeedsGroups && evidence.Cached(nameof(WhyOneGroup), own => WhyOneGroup(own) is not null);
        var shared = settings with { NeedsGroups = insists };
        return evidence.Cached(shared, own => new SmokingPopulation(own, shared));
    }

    /// <summary>Notes where <paramref name="years"/> reach beyond the supplied tables.</summary>
    public void NoteHeldYears(Evidence evidence, Period years)
    {
        var tables = supplied.Values.OfType<SuppliedTable>().ToList();
        foreach (var early in tables.Where(table => table.FirstCohort > years.First - Extent.LastAge).GroupBy(table => table.FirstCohort, table => table.Measure))
        {
            evidence.Gap($"{string.Join(", ", early.Distinct())}: cohorts born before {early.Key} are not fully covered, and take each age's first year.");
        }

        foreach (var late in tables.Where(table => table.LastYear < years.Last).GroupBy(table => table.LastYear, table => table.Measure))
        {
            evidence.Gap($"{string.Join(", ", late.Distinct())}: after {late.Key}, each age holds its last year.");
        }
    }

    private static IReadOnlyList<Stratum> ChooseStrata(Evidence evidence, FitSettings settings)
    {
        if (WhyOneGroup(evidence) is not { } reason)
        {
            return Stratum.ByGroup;
        }

        if (settings.NeedsGroups)
        {
            evidence.Warn($"{reason}, so the two groups' smoking is barely told apart. Do not quote the gap between them.");
            return Stratum.ByGroup;
        }

        evidence.Warn($"{reason}, so everybody is followed as one group, and there are no results by race.");
        return Stratum.Together;
    }

    /// <summary>A clause; null if the figures can tell the groups apart.</summary>
    private static string? WhyOneGroup(Evidence evidence) =>
        TableMeasures.Any(measure => Enum.GetValues<Sex>().Any(sex => evidence.Find(measure, sex: sex).Any)) ? "The supplied tables are not by race"
        : !BlackShares.AreGiven(evidence) ? "The figures do not count Black Americans by age"
        : FittedSurveys.BlackSurveys(evidence) < FittedSurveys.FewestYears ? $"Black adults' smoking is known for fewer than {FittedSurveys.FewestYears} years"
        : null;

    private StratumInputs ReadStratum(Evidence evidence, Stratum stratum)
    {
        AgeYearGrid? Supplied(string measure)
        {
            if (!supplied.TryGetValue((measure, stratum.Sex), out var table))
            {
                supplied[(measure, stratum.Sex)] = table = SuppliedTable.Read(evidence, measure, stratum.Sex);
            }

            return table?.Values;
        }

        return new StratumInputs(
            stratum,
            Supplied(Measures.InitiationProbability),
            Supplied(Measures.CessationProbability),
            new Mortality(evidence, stratum, Supplied, () => LifeTables.Read(evidence, stratum)));
    }
}
