namespace ServerlessSim.Models.Smoking.Cohorts;

/// <summary>The yearly probabilities that a never smoker starts, and that a smoker quits for good, with no new policy.</summary>
internal interface ISmokingRates
{
    /// <summary>Fills both rows, by age. It is quickest if all the strata of a year are asked for together.</summary>
    void Write(Stratum stratum, int year, Span<double> initiation, Span<double> cessation);
}
