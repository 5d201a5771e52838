using ServerlessSim.Models.Policies;
using ServerlessSim.Models.Policies.Cohorts;

namespace ServerlessSim.Models.Tests.Policies;

/// <summary>What the exact kernel computes, plainly: both arms of every cohort, from birth, one number at a time.</summary>
internal static class PlainExact
{
    public static (double PrevalenceFall, double DeathsAvoided, double LifeYearsGained) Run(StatusQuo statusQuo, Modifiers modifiers)
    {
        var (baseline, policy) = (Arm(statusQuo, new Modifiers([])), Arm(statusQuo, modifiers));
        return (baseline.Prevalence - policy.Prevalence, baseline.Deaths - policy.Deaths, baseline.YearsLost - policy.YearsLost);
    }

    private static (double Prevalence, double Deaths, double YearsLost) Arm(StatusQuo statusQuo, Modifiers modifiers)
    {
        var residents = statusQuo.Residents;
        double smokers = 0, deaths = 0, yearsLost = 0;
        foreach (var sex in Sexes.Each)
        {
            var lives = statusQuo.Baseline[sex];
            for (var born = residents.From - 99; born <= residents.To; born++)
            {
                double never = 1, current = 0, former = 0;
                for (int age = 0, year = born; age <= 99 && year <= residents.To; age++, year++)
                {
                    var starters = never * Math.Min(lives.Smoking.Initiation[year, age] * modifiers.Initiation(sex, year, age), 1);
                    (never, current) = (never - starters, current + starters);
                    var quitters = current * Math.Min(lives.Smoking.Cessation[year, age] * modifiers.Cessation(sex, year, age), 1);
                    (current, former) = (current - quitters, former + quitters);
                    var (ofNever, ofCurrent, ofFormer) =
                        (lives.Deaths.Never[year, age], lives.Deaths.Current[year, age], lives.Deaths.Former[year, age]);
                    if (year >= residents.From)
                    {
                        var people = residents.SmokingRatio * residents[sex][year, age] / (never + current + former);
                        var excess = people * ((current * (ofCurrent - ofNever)) + (former * (ofFormer - ofNever)));
                        deaths += excess;
                        yearsLost += excess * lives.LifeExpectancy[year, age];
                        smokers += year == residents.To && age >= 18 ? people * current : 0;
                    }

                    (never, current, former) = (never * (1 - ofNever), current * (1 - ofCurrent), former * (1 - ofFormer));
                }
            }
        }

        return (100 * smokers / residents.Adults(residents.To), deaths, yearsLost);
    }
}
