using System.Collections.Concurrent;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies.Calibration;
using ServerlessSim.Models.Policies.Cohorts;
using ServerlessSim.Models.Provenance;

namespace ServerlessSim.Models.Policies;

/// <summary>The figures that the baseline rests on. They are read at once; the baseline is computed when it is first needed.</summary>
internal sealed class NationalInputs
{
    /// <summary>A baseline takes about 7 MB.</summary>
    private const int MostBaselinesKept = 4;

    /// <summary>By the hash of their figures, so that a file about something else does not cause a second fit.</summary>
    private static readonly ConcurrentDictionary<string, Lazy<Baseline>> Baselines = [];

    private readonly List<(string Measure, int FirstCohort, int LastYear)> extents = [];
    private readonly Lazy<Baseline> baseline;

    private NationalInputs(Evidence evidence)
    {
        Inputs = Sexes.Map(sex => ReadSex(evidence, sex));
        if (Array.Exists(Inputs, sex => sex.Initiation is null || sex.Cessation is null))
        {
            Surveys = new Surveys(evidence);
            if (Array.Exists(Inputs, sex => sex.Initiation is not null || sex.Cessation is not null))
            {
                evidence.Gap(
                    "Only some of the initiation and cessation tables are supplied. They are used as they are, "
                    + "and the others are fitted to the surveys.");
            }
        }
        else if (evidence.Find(Measures.CurrentSmokingPct).Any)
        {
            evidence.Warn(
                "The supplied initiation and cessation tables are used as they are, so no survey moves this baseline. "
                + "Remove them to fit the model to the surveys.",
                PolicyHeadlines.BaselinePrevalence.Key);
        }

        // The files are part of the key because their order settles overlaps, and a failed fit names them.
        var files = evidence.FiguresRead.DistinctBy(figure => figure.File).Select(figure => $"{figure.Layer} {figure.File}");
        var key = string.Join('/', files.Prepend(evidence.Fingerprint()));
        if (Baselines.Count >= MostBaselinesKept && !Baselines.ContainsKey(key))
        {
            Baselines.Clear();
        }

        baseline = Baselines.GetOrAdd(key, _ => new Lazy<Baseline>(() => new Baseline(Inputs, Surveys)));
    }

    /// <summary>By sex.</summary>
    public SexInputs[] Inputs { get; }

    /// <summary>Null if nothing has to be fitted.</summary>
    public Surveys? Surveys { get; }

    /// <exception cref="BadInputException">The fit does not converge.</exception>
    public Baseline Baseline => baseline.Value;

    public static NationalInputs Read(Evidence evidence) => evidence.Cached(nameof(NationalInputs), own => new NationalInputs(own));

    /// <summary>Notes where the years <paramref name="from"/>..<paramref name="to"/> reach beyond the supplied tables.</summary>
    public void NoteHeldYears(Evidence evidence, int from, int to)
    {
        foreach (var early in extents.Where(table => table.FirstCohort > from - Extent.LastAge)
            .GroupBy(table => table.FirstCohort, table => table.Measure))
        {
            evidence.Gap(
                $"{string.Join(", ", early.Distinct())}: cohorts born before {early.Key} are not fully covered, and take each age's first year.");
        }

        foreach (var late in extents.Where(table => table.LastYear < to).GroupBy(table => table.LastYear, table => table.Measure))
        {
            evidence.Gap($"{string.Join(", ", late.Distinct())}: after {late.Key}, each age holds its last year.");
        }
    }

    private SexInputs ReadSex(Evidence evidence, Sex sex)
    {
        AgeYearGrid? Supplied(string measure)
        {
            var table = SuppliedTable.Read(evidence, measure, sex);
            if (table is not null)
            {
                extents.Add((measure, table.FirstCohort, table.LastYear));
            }

            return table?.Values;
        }

        return new SexInputs(
            Supplied(Measures.InitiationProbability), Supplied(Measures.CessationProbability), new Mortality(evidence, sex, Supplied));
    }
}
