using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Provenance;

namespace ServerlessSim.Models.Policies.Places;

/// <summary>
/// A state's adult smoking over the nation's, in the state's latest survey year. The nation's is the mean of the states' own survey,
/// which runs higher than the national one: so the states add up to the nation.
/// </summary>
internal static class PrevalenceRatio
{
    /// <summary>Fewer states than this do not stand for the nation.</summary>
    private const int FewestStates = 45;

    /// <summary>Null if the figures lack the state's survey, or anything to compare it with.</summary>
    public static double? Of(Evidence evidence, Place state, string measure)
    {
        if (Latest.Of(evidence, measure, state.Code) is not { } own)
        {
            return null;
        }

        var year = own.Year.Last;
        var nation = evidence.Cached((nameof(PrevalenceRatio), measure, year), shared => Nation(shared, measure, year));
        return nation > 0 ? own.Value / nation : null;
    }

    private static double? Nation(Evidence evidence, string measure, int year)
    {
        var ratio = $"A state's ratio of {(measure == Measures.CurrentSmokingPct ? "adult" : "former")} smoking is its {year} figure over";
        if (MeanOfStates(evidence, measure, year) is { } mean)
        {
            evidence.Gap(
                $"{ratio} the mean of the states in that year. The level follows the national model, so it differs from the state's own survey.");
            return mean;
        }

        if (NationalSurvey(evidence, measure, year) is not { } national)
        {
            return null;
        }

        foreach (var common in Place.States.SelectMany(state => Latest.Totals(evidence, measure, state.Code).Years).Distinct().OrderDescending())
        {
            if (MeanOfStates(evidence, measure, common) / NationalSurvey(evidence, measure, common) is { } bridge and > 0 and < double.PositiveInfinity)
            {
                evidence.Gap(
                    $"{ratio} the national survey's, as too few states have that year. The gap between the two surveys in {common} is allowed for.");
                return national * bridge;
            }
        }

        evidence.Warn($"{ratio} the national survey's, as too few states have figures. Any difference between the two surveys goes into the ratio.");
        return national;
    }

    private static double? MeanOfStates(Evidence evidence, string measure, int year)
    {
        FigureQuery Survey(Place state) => Latest.Totals(evidence, measure, state.Code).ForYear(year);
        return Place.States.Count(state => Survey(state).Any) >= FewestStates
            && StateMean.Of(evidence, Band.Adults, state => Latest.Adults(Survey(state))?.Value) is { States: >= FewestStates } mean
                ? mean.Value
                : null;
    }

    /// <summary>Of that year, or else of the nearest.</summary>
    private static double? NationalSurvey(Evidence evidence, string measure, int year)
    {
        var totals = Latest.Totals(evidence, measure, Place.Nation);
        var nearest = totals.Years.OrderBy(known => Math.Abs(known - year)).FirstOrDefault(year);
        if (nearest != year)
        {
            evidence.Gap($"The nation's {measure} of {nearest} stands in for {year} in a state's ratio.");
        }

        return Latest.Adults(totals.ForYear(nearest))?.Value;
    }
}
