using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Provenance;
using ServerlessSim.Models.Smoking.Kernels;
using ServerlessSim.Models.Smoking.Lung;
using ServerlessSim.Models.Smoking.Multipliers;
using ServerlessSim.Models.Smoking.Outcomes;
using ServerlessSim.Models.Smoking.Places;
using ServerlessSim.Models.Uncertainty;

namespace ServerlessSim.Models.Smoking;

/// <summary>A place over some years with no new policy: what the policies of a scenario act on. The rows of a sweep share it.</summary>
internal sealed class StatusQuo
{
    private readonly Lazy<PlaceLevels> levels;
    private readonly Lazy<Outlook> central;
    private readonly Lazy<ArmTotals> totals;

    private StatusQuo(Evidence evidence, Request request)
    {
        Population = request.Population;
        Lung = request.Lung;
        Errors = request.Errors;
        FirstYear = request.FirstYear;
        Population.NoteHeldYears(evidence, request.Years);
        Residents = Residents.Read(evidence, Strata, request.Place, request.Years);
        levels = new Lazy<PlaceLevels>(PlaceLevels.Read(evidence, Population, Lung, request.Place, request.SmokingMultiple));
        central = new Lazy<Outlook>(() => new Outlook(this, Draw.Central));
        totals = new Lazy<ArmTotals>(() => PopulationKernel.Run(this, Central, [Modifiers.None])[0]);
    }

    public SmokingPopulation Population { get; }

    /// <summary>Null if the figures cannot give lung cancer.</summary>
    public LungDeathRates? Lung { get; }

    public BaselineErrors Errors { get; }

    public Residents Residents { get; }

    /// <summary>The first year that is counted, or in which a policy acts.</summary>
    public int FirstYear { get; }

    /// <summary>The years that are counted.</summary>
    public Period Years => Residents.Years;

    public IReadOnlyList<Stratum> Strata => Population.Strata;

    /// <exception cref="BadInputException">The fit does not converge.</exception>
    public Baseline Baseline => Population.Baseline;

    public PlaceLevels Levels => levels.Value;

    public Outlook Central => central.Value;

    /// <summary>The central estimate.</summary>
    public ArmTotals Totals => totals.Value;

    public static StatusQuo Read(Evidence evidence, Request request) => evidence.Cached(request, own => new StatusQuo(own, request));

    /// <summary>Everything that a status quo depends on.</summary>
    /// <param name="SmokingMultiple">Multiplies the place's level of smoking.</param>
    internal sealed record Request(
        SmokingPopulation Population, LungDeathRates? Lung, BaselineErrors Errors, Place Place, Period Years, int FirstYear, double SmokingMultiple);
}
