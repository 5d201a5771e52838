using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Menthol.Inputs;
using ServerlessSim.Models.Menthol.Kernels;
using ServerlessSim.Models.Menthol.Parameters;
using ServerlessSim.Models.Policies.Kinds;
using ServerlessSim.Models.Provenance;
using ServerlessSim.Models.Scenarios;
using ServerlessSim.Models.Scenarios.Fields;
using ServerlessSim.Models.Uncertainty;

namespace ServerlessSim.Models.Menthol.Forward;

/// <summary>A group's smoking with and without a ban or other policies, for another model to build on. Safe to share between threads.</summary>
internal sealed class ForwardModel
{
    /// <summary>
    /// Everybody starts at 18 here, so a policy's effect on starting is its mean over these ages, weighted most in the middle of the teens.
    /// </summary>
    private const int FirstStartingAge = 10, PeakStartingAge = 16, LastStartingAge = 25;

    private static readonly NumberField QuitRatio =
        MentholFields.QuitRatio with { Help = "A menthol smoker's quit rate over a non-menthol smoker's, for everybody." };

    private static readonly NumberField BlackQuitRatio = MentholFields.ForBlack(MentholFields.QuitRatio) with
    {
        Name = "blackQuitRatio",
        Label = "Menthol's quit rate among Black smokers",
        Help = "A menthol smoker's quit rate over a non-menthol smoker's, for Black Americans.",
    };

    private readonly MentholInputs inputs;
    private readonly Change change;
    private readonly MentholParameters defaults;
    private readonly BanRanges? ban;
    private readonly Uncertain? quitRatio;

    private ForwardModel(MentholInputs inputs, Change change, MentholParameters defaults, BanRanges? ban, Uncertain? quitRatio) =>
        (this.inputs, this.change, this.defaults, this.ban, this.quitRatio) = (inputs, change, defaults, ban, quitRatio);

    /// <summary>The section that the other model adds to its own fields.</summary>
    public static ObjectField Field { get; } = BanFields.Ban with { Fields = [.. BanFields.Ban.Fields, QuitRatio, BlackQuitRatio] };

    /// <summary>What a case picks values for; nothing without a ban.</summary>
    public IReadOnlyList<Uncertain> Inputs => ban is null ? [] : [.. ban.Drawn, quitRatio!];

    /// <param name="settings">The object that holds <see cref="Field"/>.</param>
    /// <param name="firstPolicyYear">The first year in which a case's multipliers differ from 1.</param>
    /// <exception cref="BadInputException">The group has too few figures.</exception>
    public static ForwardModel Prepare(Settings settings, Evidence evidence, Group group, int from, int to, int? banYear, int? firstPolicyYear = null)
    {
        var request = InputRequest.Forward(evidence, group, from, to, Math.Min(banYear ?? int.MaxValue, firstPolicyYear ?? int.MaxValue)) with
        {
            InitiationInflation = MentholFields.InitiationInflation.Default!.Value,
            QuitRateFactor = GroupDefaults.QuitRateFactor(evidence, group).Default!.Value,
        };
        var inputs = request.Read(evidence);
        GroupDefaults.Explain(evidence, group);
        if (firstPolicyYear is not null)
        {
            evidence.Assume(
                "Smokers all start at 18 in this forecast, "
                + $"so a policy's effect on starting is averaged over ages {FirstStartingAge}-{LastStartingAge}.");
        }

        double Default(NumberField field) => field.For(group).Default!.Value;
        var defaults = new MentholParameters
        {
            MortalityRatio = Default(MentholFields.MortalityRatio),
            QuitRatio = Default(MentholFields.QuitRatio),
            InitiatorShare = (GroupDefaults.YoungSmokersPct(inputs, evidence) ?? Default(MentholFields.InitiatorShare)) / 100,
            SwitchToNonMenthol = Default(MentholFields.SwitchToNonMenthol) / 100,
            SwitchToMenthol = Default(MentholFields.SwitchToMenthol) / 100,
        };
        var section = banYear is null ? null : settings.Section(Field);
        var ban = section is null ? null : new BanRanges(section, evidence, group);
        return new ForwardModel(
            inputs, Change.Ban(banYear), defaults, ban, section?.Uncertain(GroupFigures.IsBlack(group) ? BlackQuitRatio : QuitRatio));
    }

    /// <summary>Cases run side by side in vector lanes, so a block of them costs little more than one.</summary>
    public IReadOnlyList<SmokingShares> Project(IReadOnlyList<ForwardCase> cases) =>
        CohortKernel.Run(
            inputs, change, SmokingShares.BandOfAge, [.. cases.Select(Parameters)], tallies => new SmokingShares(tallies, inputs.From, inputs.To));

    private static double MeanOverStartingAges(Func<int, int, double> multiplier, int year)
    {
        var (sum, weights) = (0.0, 0.0);
        for (var age = FirstStartingAge; age <= LastStartingAge; age++)
        {
            var weight = age <= PeakStartingAge
                ? (age - FirstStartingAge + 1.0) / (PeakStartingAge - FirstStartingAge + 1)
                : (LastStartingAge - age + 1.0) / (LastStartingAge - PeakStartingAge + 1);
            (sum, weights) = (sum + (weight * multiplier(year, age)), weights + weight);
        }

        return sum / weights;
    }

    private MentholParameters Parameters(ForwardCase one) => defaults with
    {
        QuitRatio = quitRatio is null ? defaults.QuitRatio : one.Pick(quitRatio),
        Ban = ban?.Pick(one.Pick) ?? default,
        InitiationMultiplier = one.Initiation is { } multiplier ? year => year > inputs.Start ? MeanOverStartingAges(multiplier, year) : 1 : null,
        CessationMultiplier = one.Cessation,
        FormerWeight = one.FormerWeight,
    };
}
