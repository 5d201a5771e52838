using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Menthol;
using ServerlessSim.Models.Menthol.Forward;
using ServerlessSim.Models.Menthol.Inputs;
using ServerlessSim.Models.Provenance;
using ServerlessSim.Models.Scenarios;

namespace ServerlessSim.Models.Tests.Menthol;

public sealed class ForwardModelTests
{
    private const int Aged20 = 0, Aged50 = 6;

    private static readonly ForwardCase Central = new(input => input.Value, years => years < 5 ? 1 : 0);

    [Fact]
    public void A_ban_turns_smokers_into_recent_quitters_from_its_year()
    {
        var shares = Prepare(Group.NhBlack, banYear: 2028).Project([Central])[0];
        double Gain(Func<World, int, int, double> share, int year) => share(World.Changed, year, Aged50) - share(World.StatusQuo, year, Aged50);

        Assert.Equal(0, Gain(shares.Current, 2027));
        Assert.InRange(Gain(shares.Current, 2028) / shares.Current(World.StatusQuo, 2028, Aged50), -0.2 * 0.9 * 0.85, -0.2 * 0.9 * 0.75);
        Assert.Equal(-Gain(shares.Current, 2028), Gain(shares.Former, 2028), 1e-12);
        Assert.Equal(Gain(shares.Former, 2028), Gain(shares.WeightedFormer, 2028), 1e-12);
        Assert.True(Gain(shares.WeightedFormer, 2035) < Gain(shares.Former, 2035) / 2);
    }

    [Fact]
    public void Years_before_the_start_are_the_surveys()
    {
        var model = Prepare(Group.All, banYear: 2028);
        Assert.Equal(2024, InputRequest.Forward(new Evidence(Runs.StarterSet), Group.All, from: 2000, to: 2060, firstChange: 2028).Start);
        Assert.Equal(0.211, model.Project([Central])[0].Current(World.StatusQuo, 2010, Aged50), 1e-12);
    }

    [Fact]
    public void Policies_change_only_the_changed_world_and_only_from_their_year()
    {
        var model = Prepare(Group.All, banYear: null, firstPolicyYear: 2020);
        var both = model.Project(
            [
                Central,
                Central with { Initiation = (year, _) => year >= 2020 ? 0.5 : 1, Cessation = (year, age) => year >= 2020 && age > 40 ? 2 : 1 },
            ]);
        var (none, policy) = (both[0], both[1]);

        Assert.Empty(model.Inputs);
        Assert.Equal(none.Current(World.StatusQuo, 2040, Aged50), none.Current(World.Changed, 2040, Aged50));
        Assert.Equal(none.Current(World.StatusQuo, 2040, Aged50), policy.Current(World.StatusQuo, 2040, Aged50));
        Assert.Equal(policy.Current(World.StatusQuo, 2019, Aged50), policy.Current(World.Changed, 2019, Aged50));
        Assert.Equal((1 - 0.108) / (1 - 0.054), policy.Current(World.Changed, 2020, Aged50) / policy.Current(World.StatusQuo, 2020, Aged50), 1e-9);
        Assert.Equal(0.5, policy.Current(World.Changed, 2040, Aged20) / policy.Current(World.StatusQuo, 2040, Aged20), 1e-9);
    }

    private static ForwardModel Prepare(Group group, int? banYear, int? firstPolicyYear = null)
    {
        var evidence = new Evidence(Runs.StarterSet);
        return ForwardModel.Prepare(new Settings([], evidence), evidence, group, 2010, 2040, banYear, firstPolicyYear);
    }
}
