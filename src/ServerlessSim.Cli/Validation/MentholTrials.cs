using ServerlessSim.Data;
using ServerlessSim.Models.Figures;

namespace ServerlessSim.Cli.Validation;

/// <summary>Changes to the starter figures that show where a difference from a published figure comes from. None is a default.</summary>
internal static class MentholTrials
{
    /// <summary>Everybody's risks, which from a later file take the place of a group's own.</summary>
    public static IEnumerable<Figure> EverybodysRisks => Starter.Layer.Figures
        .Where(figure => figure.Measure is Measures.RrDeathCurrent or Measures.RrDeathFormer && figure.Year.IsTimeless);

    /// <summary>Everybody's risks for former smokers, each reached after twice as many years.</summary>
    public static IEnumerable<Figure> SlowerFallInRisk => EverybodysFormerRisks.Select(Slower);

    /// <summary>Black smokers' own risks by age, whose excess fades after quitting by the same shares as everybody's.</summary>
    public static IEnumerable<Figure> BlackRisksFading
    {
        get
        {
            var usualExcess = EverybodysRisks.Single(figure => figure.Measure == Measures.RrDeathCurrent).Value - 1;
            return from current in Starter.Layer.Figures
                   where current is { Measure: Measures.RrDeathCurrent, Group: Group.NhBlack, Sex: Sex.Both } && current.Age != Band.From(35)
                   from former in EverybodysFormerRisks
                   select new Figure(Measures.RrDeathFormer, 1 + ((current.Value - 1) * (former.Value - 1) / usualExcess))
                   {
                       Group = Group.Black,
                       Age = current.Age,
                       YearsQuit = former.YearsQuit,
                   };
        }
    }

    private static IEnumerable<Figure> EverybodysFormerRisks => EverybodysRisks.Where(figure => figure.Measure == Measures.RrDeathFormer);

    /// <summary>A former smoker's risk, reached after twice as many years.</summary>
    public static Figure Slower(Figure risk) => risk with
    {
        YearsQuit = risk.YearsQuit.IsOpen ? Band.From(2 * risk.YearsQuit.First) : new Band(2 * risk.YearsQuit.First, (2 * risk.YearsQuit.Last) + 1),
    };

    public static FigureSet With(params IEnumerable<Figure> figures) => new(Starter.Layer, new FigureLayer("trial", figures));
}
