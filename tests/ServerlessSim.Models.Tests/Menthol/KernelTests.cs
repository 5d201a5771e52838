using ServerlessSim.Models.Menthol;
using ServerlessSim.Models.Menthol.Inputs;
using ServerlessSim.Models.Menthol.Kernels;

namespace ServerlessSim.Models.Tests.Menthol;

public sealed class KernelTests
{
    private static readonly int[] SingleAges = [.. Enumerable.Range(0, Ages.Count)];

    [Theory]
    [MemberData(nameof(MadeUp.Seeds), MemberType = typeof(MadeUp))]
    public void The_kernel_computes_what_the_plain_version_does(int seed)
    {
        var (inputs, random) = (MadeUp.Inputs(seed), new Random(seed));
        MentholParameters[] cases =
        [
            MadeUp.Parameters(random),
            MadeUp.Parameters(random) with
            {
                InitiationMultiplier = year => year % 7,
                CessationMultiplier = (year, age) => ((year + (2 * age)) % 5) / 2.0,
            },
            MadeUp.Parameters(random),
        ];
        foreach (var change in new[] { Change.WithoutMenthol, Change.Ban(MadeUp.From), Change.Ban(MadeUp.From + seed), Change.Ban(null) })
        {
            foreach (var (one, fast) in cases.Zip(Trajectories(inputs, change, cases)))
            {
                var plain = PlainMenthol.Headlines(PlainMenthol.Run(inputs, change, one));
                Assert.All(plain.Zip(fast[^plain.Length..]), pair => Assert.Equal(pair.First, pair.Second, (1e-10 * Math.Abs(pair.First)) + 1e-6));
            }
        }
    }

    [Fact]
    public void Former_smokers_are_weighted_by_their_years_since_quitting()
    {
        var (inputs, change) = (MadeUp.Inputs(2), Change.Ban(2010));
        var one = MadeUp.Parameters(new Random(2)) with { FormerWeight = years => 1.0 / years };
        var tallies = CohortKernel.Run(inputs, change, SingleAges, [one], all => all)[0];
        var plain = PlainMenthol.Run(inputs, change, one);
        foreach (var (year, age) in new[] { (2000, 70), (2010, 40), (2011, 19), (2045, 85) })
        {
            double Weighted(Population world) => world.Former[age].Select((people, index) => people / (index + 1)).Sum();
            MadeUp.AssertClose(Weighted(plain[year - MadeUp.From].StatusQuo), tallies[World.StatusQuo, Quantity.WeightedFormer, year, age]);
            MadeUp.AssertClose(Weighted(plain[year - MadeUp.From].Changed), tallies[World.Changed, Quantity.WeightedFormer, year, age]);
        }
    }

    /// <summary>With no arithmetic across lanes, this is also why the width of a vector cannot matter.</summary>
    [Fact]
    public void A_case_gives_the_same_bytes_in_any_lane_and_beside_any_other()
    {
        var (inputs, random) = (MadeUp.Inputs(3), new Random(3));
        MentholParameters[] cases = [.. Enumerable.Range(0, 11).Select(_ => MadeUp.Parameters(random))];
        Assert.Equal(cases.Select(one => Trajectories(inputs, Change.Ban(2020), [one])[0]), Trajectories(inputs, Change.Ban(2020), cases));
    }

    /// <summary>
    /// In the status quo the life table must come back, except where a cap bites. In the other world only the attributable deaths differ.
    /// </summary>
    [Theory]
    [MemberData(nameof(MadeUp.Seeds), MemberType = typeof(MadeUp))]
    public void People_are_conserved(int seed)
    {
        var inputs = MadeUp.Inputs(seed);
        var change = seed % 2 == 0 ? Change.WithoutMenthol : Change.Ban(2005);
        var tallies = CohortKernel.Run(inputs, change, SingleAges, [MadeUp.Parameters(new Random(seed))], all => all)[0];
        for (var year = MadeUp.From; year < MadeUp.To; year++)
        {
            Assert.Equal(inputs.Births(year + 1), tallies[World.Changed, Quantity.People, year + 1, 0]);
            for (var age = 0; age < 80; age++)
            {
                double People(World world, int later) => tallies[world, Quantity.People, year + later, age + later];
                double Attributable(World world) => tallies[world, Quantity.Deaths, year, age];

                var deaths = People(World.StatusQuo, 0) * inputs.DeathProbability(year, age);
                var neverRate = deaths == 0 ? 0 : (deaths - Attributable(World.StatusQuo)) / People(World.StatusQuo, 0);
                MadeUp.AssertClose(People(World.StatusQuo, 0) - deaths, People(World.StatusQuo, 1));
                MadeUp.AssertClose((People(World.Changed, 0) * (1 - neverRate)) - Attributable(World.Changed), People(World.Changed, 1));
            }
        }
    }

    private static double[][] Trajectories(MentholInputs inputs, Change change, MentholParameters[] cases) =>
        CohortKernel.Run(inputs, change, Trajectory.BandOfAge, cases, tallies => Trajectory.Of(tallies, inputs.From, inputs.To));
}
