using System.Runtime.CompilerServices;
using ServerlessSim.Models.Demography;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Provenance;

namespace ServerlessSim.Models.Policies.Cohorts;

/// <summary>One sex's death rates by smoking status: the tables that are supplied, and what it takes to derive the others.</summary>
internal sealed class Mortality
{
    private const int FirstLifeTable = 1900;

    private readonly AgeYearGrid? never;
    private readonly AgeYearGrid? current;
    private readonly AgeYearGrid? former;
    private readonly AgeYearTable? lifeTables;
    private readonly Risks? risks;

    public Mortality(Evidence evidence, Sex sex, Func<string, AgeYearGrid?> supplied)
    {
        (never, current, former) =
            (supplied(Measures.DeathProbabilityNever), supplied(Measures.DeathProbabilityCurrent), supplied(Measures.DeathProbabilityFormer));
        if (never is null && current is null)
        {
            lifeTables = AgeYearTable.Read(evidence, Measures.DeathProbability, [Group.All], sex, FirstLifeTable, Extent.LastYear, Extent.Ages);
            evidence.Gap(
                "Death rates by smoking status are solved from the life tables and the relative risks, "
                + "so that together they give each table's rate.");
        }

        if (never is null || current is null)
        {
            evidence.Assume($"Smokers' death rates are never smokers' times the relative risk from age {Risks.FirstAge}, and equal to theirs before. "
                + "A risk that is the same at all ages overstates deaths among the very old.");
        }

        if (former is null)
        {
            evidence.Gap("Former smokers' death rates are derived from rr_death_former, as the share of a current smoker's excess risk that remains, "
                + "averaged over how long ago each cohort's former smokers quit with no new policy.");
        }

        risks = never is null || current is null || former is null ? new Risks(evidence, sex) : null;
    }

    /// <summary>The death rates of the cohorts up to <paramref name="lastCohort"/>, if they smoke at these rates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public DeathRates Solve(SmokingRates smoking, int lastCohort = Extent.LastYear)
    {
        var deaths = new DeathRates(never ?? new(), current ?? new(), former ?? new());
        if (risks is null)
        {
            return deaths;
        }

        var byYearsQuit = new double[risks.LongestQuit + 1];
        for (var cohort = Extent.FirstCohort; cohort <= lastCohort; cohort++)
        {
            var shares = Shares.Born;
            Array.Clear(byYearsQuit);
            for (int age = 0, year = cohort; age <= Extent.LastAge; age++, year++)
            {
                var counted = shares.AfterSmoking(smoking.Initiation[year, age], smoking.Cessation[year, age]);
                byYearsQuit[0] += counted.Former - shares.Former;
                Derive(deaths, year, age, counted, risks.Current(age), MeanRisk(byYearsQuit, risks.Former(age)));
                shares = counted.AfterDeaths(deaths, year, age);
                AddAYear(byYearsQuit, 1 - deaths.Former[year, age]);
            }
        }

        return deaths;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double MeanRisk(double[] people, ReadOnlySpan<double> risks)
    {
        var (sum, weight) = (0.0, 0.0);
        for (var years = 0; years < people.Length; years++)
        {
            (sum, weight) = (sum + (people[years] * risks[years]), weight + people[years]);
        }

        return weight > 0 ? sum / weight : risks[0];
    }

    /// <summary>The last group is open, and keeps its members.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddAYear(double[] byYearsQuit, double survival)
    {
        var arriving = 0.0;
        for (var years = 0; years < byYearsQuit.Length; years++)
        {
            (byYearsQuit[years], arriving) = (arriving, byYearsQuit[years] * survival);
        }

        byYearsQuit[^1] += arriving;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Derive(DeathRates deaths, int year, int age, Shares people, double currentRisk, double formerRisk)
    {
        var remainingExcess = currentRisk > 1 ? (formerRisk - 1) / (currentRisk - 1) : 0;
        (currentRisk, formerRisk) = age < Risks.FirstAge ? (1, 1) : (currentRisk, formerRisk);
        if (never is null)
        {
            var meanRisk = 1 + (((people.Current * (currentRisk - 1)) + (people.Former * (formerRisk - 1))) / people.Alive);
            var rate = current is null
                ? lifeTables![Math.Clamp(year, FirstLifeTable, Extent.LastYear)][age] / meanRisk
                : current[year, age] / currentRisk;
            deaths.Never[year, age] = Math.Min(rate, 1);
        }

        var ofNever = deaths.Never[year, age];
        if (current is null)
        {
            deaths.Current[year, age] = Math.Min(ofNever * currentRisk, 1);
        }

        if (former is null)
        {
            deaths.Former[year, age] = Math.Clamp(ofNever + (remainingExcess * (deaths.Current[year, age] - ofNever)), 0, 1);
        }
    }
}
