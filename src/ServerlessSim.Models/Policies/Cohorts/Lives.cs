using System.Runtime.CompilerServices;

namespace ServerlessSim.Models.Policies.Cohorts;

/// <summary>Every birth cohort of one sex, followed from birth with no new policy.</summary>
internal sealed class Lives
{
    private readonly AgeYearGrid never = new();
    private readonly AgeYearGrid current = new();
    private readonly AgeYearGrid former = new();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Lives(SmokingRates smoking, DeathRates deaths)
    {
        (Smoking, Deaths) = (smoking, deaths);
        for (var cohort = Extent.FirstCohort; cohort <= Extent.LastYear; cohort++)
        {
            var shares = Shares.Born;
            for (int age = 0, year = cohort; age <= Extent.LastAge; age++, year++)
            {
                (never[year, age], current[year, age], former[year, age]) = shares;
                shares = shares.AfterSmoking(smoking.Initiation[year, age], smoking.Cessation[year, age]);
                (CurrentShare[year, age], FormerShare[year, age]) = (shares.Current / shares.Alive, shares.Former / shares.Alive);
                shares = shares.AfterDeaths(deaths, year, age);
            }

            var expectancy = LifeExpectancy[cohort + Extent.LastAge, Extent.LastAge] = 0.5;
            for (var age = Extent.LastAge - 1; age >= 0; age--)
            {
                var dying = deaths.Never[cohort + age, age];
                expectancy = LifeExpectancy[cohort + age, age] = (0.5 * dying) + ((1 - dying) * (1 + expectancy));
            }
        }
    }

    public SmokingRates Smoking { get; }

    public DeathRates Deaths { get; }

    /// <summary>Current smokers as a share of the cohort's survivors, when they are counted.</summary>
    public AgeYearGrid CurrentShare { get; } = new();

    public AgeYearGrid FormerShare { get; } = new();

    /// <summary>The years that a never smoker has left, on the cohort's own future death rates: the paper's e.</summary>
    public AgeYearGrid LifeExpectancy { get; } = new();

    /// <summary>A cohort as it enters a year, before anybody starts or quits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Shares Entering(int year, int age) => new(never[year, age], current[year, age], former[year, age]);

    /// <summary>
    /// The deaths due to smoking for each person of an age: a term of the paper's SAD. It is linear, so it serves for differences too.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double AttributableRate(int year, int age, double currentShare, double formerShare) =>
        (currentShare * (Deaths.Current[year, age] - Deaths.Never[year, age])) + (formerShare * (Deaths.Former[year, age] - Deaths.Never[year, age]));
}
