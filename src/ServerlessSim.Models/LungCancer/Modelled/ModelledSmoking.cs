using ServerlessSim.Models.Menthol.Forward;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies;
using ServerlessSim.Models.Provenance;
using ServerlessSim.Models.Scenarios;
using ServerlessSim.Models.Smoking.Registry;
using ServerlessSim.Models.Uncertainty;

namespace ServerlessSim.Models.LungCancer.Modelled;

/// <summary>Joins the three models: the menthol model projects each group's smoking by age, under the ban and the policy model's effects.</summary>
internal sealed class ModelledSmoking
{
    private readonly LungRegistry mortality;
    private readonly ForwardModel black;
    private readonly ForwardModel all;
    private readonly PolicyPackage policies;
    private readonly Uncertain halfLife;
    private readonly Period years;
    private readonly int anchor;
    private readonly List<Uncertain> inputs;
    private readonly Lazy<Projection> central;

    /// <param name="anchor">The year whose surveys set the level.</param>
    public ModelledSmoking(Settings settings, Evidence evidence, LungRegistry mortality, int anchor, int? banYear)
    {
        (this.mortality, this.anchor) = (mortality, anchor);
        policies = PolicyPackage.Read(settings, evidence, mortality.Years.Last);
        halfLife = settings.Section(LungFields.Parameters).Uncertain(LungFields.RiskHalfLife);

        var firstPolicyYear = policies.FirstYear;
        var lastUnchanged = Math.Min(banYear ?? int.MaxValue, firstPolicyYear ?? int.MaxValue) - 1;
        years = new Period(Math.Clamp(Math.Min(anchor, lastUnchanged), mortality.Years.First, mortality.Years.Last), mortality.Years.Last);
        black = ForwardModel.Prepare(settings, evidence, Group.NhBlack, years.First, years.Last, banYear, firstPolicyYear);
        all = ForwardModel.Prepare(settings, evidence, Group.All, years.First, years.Last, banYear, firstPolicyYear);

        inputs = [halfLife, .. black.Inputs, .. all.Inputs];
        policies.With(input =>
        {
            inputs.Add(input);
            return input.Value;
        });
        central = new Lazy<Projection>(() => Run([input => input.Value])[0]);
    }

    /// <summary>The policies as a noun phrase; null if there are none.</summary>
    public string? Policies => policies.Entries.Count == 0 ? null : policies.Description;

    public Projection Central => central.Value;

    /// <summary>One for each pick. Those that move none of the smoking model's inputs share one projection.</summary>
    public Projection[] Project(IReadOnlyList<Pick> picks)
    {
        var moves = picks.Select(pick => inputs.Exists(input => pick(input) != input.Value)).ToList();
        var moved = new Queue<Projection>(moves.Contains(true) ? Run([.. picks.Where((_, index) => moves[index])]) : []);
        return [.. moves.Select(differs => differs ? moved.Dequeue() : central.Value)];
    }

    private Projection[] Run(IReadOnlyList<Pick> picks)
    {
        ForwardCase[] cases = [.. picks.Select(Case)];
        return [.. black.Project(cases).Zip(all.Project(cases), (ofBlack, ofAll) => new Projection(mortality, years, anchor, ofBlack, ofAll))];
    }

    /// <summary>The smoking model has no sexes, so a policy's effect is the mean of theirs.</summary>
    private ForwardCase Case(Pick pick)
    {
        var (halving, effects) = (pick(halfLife), policies.With(pick));
        var withBan = new ForwardCase(pick, yearsQuit => Math.Pow(0.5, yearsQuit / halving));
        return effects.FirstYear == int.MaxValue ? withBan : withBan with
        {
            Initiation = (year, age) => (effects.Initiation(Sex.Male, year, age) + effects.Initiation(Sex.Female, year, age)) / 2,
            Cessation = (year, age) => (effects.Cessation(Sex.Male, year, age) + effects.Cessation(Sex.Female, year, age)) / 2,
        };
    }
}
