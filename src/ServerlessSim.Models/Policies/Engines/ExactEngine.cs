using ServerlessSim.Models.Policies.Cohorts;
using ServerlessSim.Models.Policies.Kernels;

namespace ServerlessSim.Models.Policies.Engines;

/// <summary>Follows each cohort's expected shares: what the microsimulation would find with endless people.</summary>
internal sealed class ExactEngine(StatusQuo statusQuo, PolicyPackage package) : IEngine
{
    public int UnitCount => 1;

    /// <summary>Most of it goes on reading the scenario.</summary>
    public double UnitCost => 0.0003;

    public double[] Compute(int unit) => ExactKernel.Run(statusQuo, package.Central()).Values;

    public Totals Totals(IReadOnlyList<double[]> units)
    {
        var (gains, last) = (new Gains(units[0]), statusQuo.Residents.Years - 1);
        return new Totals(
            new(statusQuo.PrevalencePct),
            new(statusQuo.PrevalencePct - gains.PrevalenceFall[last]),
            new(statusQuo.AttributableDeaths),
            new(gains.DeathsAvoided[last]),
            new(gains.LifeYearsGained[last]));
    }

    public ArmShares Smoking(IReadOnlyList<double[]> units)
    {
        var (from, to, modifiers) = (statusQuo.Residents.From, statusQuo.Residents.To, package.Central());
        var smoking = ArmShares.Empty(from, to);
        foreach (var sex in Sexes.Each)
        {
            var lives = statusQuo.Baseline[sex];
            for (var cohort = from - Extent.LastAge; cohort <= to; cohort++)
            {
                var shares = Shares.Born;
                for (int age = 0, year = cohort; age <= Extent.LastAge && year <= to; age++, year++)
                {
                    var (initiation, cessation) = modifiers.Apply(lives.Smoking, sex, year, age);
                    shares = shares.AfterSmoking(initiation, cessation);
                    if (year >= from)
                    {
                        smoking.BaselineCurrent.Cell(sex, year, age)[0] = lives.CurrentShare[year, age];
                        smoking.BaselineFormer.Cell(sex, year, age)[0] = lives.FormerShare[year, age];
                        smoking.PolicyCurrent.Cell(sex, year, age)[0] = shares.Current / shares.Alive;
                        smoking.PolicyFormer.Cell(sex, year, age)[0] = shares.Former / shares.Alive;
                    }

                    shares = shares.AfterDeaths(lives.Deaths, year, age);
                }
            }
        }

        return smoking;
    }
}
