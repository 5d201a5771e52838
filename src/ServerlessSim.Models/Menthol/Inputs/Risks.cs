using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Provenance;

namespace ServerlessSim.Models.Menthol.Inputs;

/// <summary>Relative risks of death against never smokers, by age. All are 1 below 35.</summary>
internal sealed class Risks
{
    // One more age and one more bucket than the model has, so that the kernel can look ahead without a test.
    private const int Row = Ages.YearsQuit + 1;

    private readonly double[] current = new double[Ages.Count];
    private readonly double[] former = new double[(Ages.Count + 1) * Row];

    /// <param name="currentRisk">By age; asked only from 35.</param>
    /// <param name="formerRisks">By age, and then by years since quitting; asked only from 35.</param>
    public Risks(Func<int, double> currentRisk, Func<int, Func<int, double>> formerRisks)
    {
        Array.Fill(current, 1);
        Array.Fill(former, 1);
        for (var age = Ages.FirstAtRisk; age <= Ages.Last; age++)
        {
            current[age] = currentRisk(age);
            var formerRisk = formerRisks(age);
            var row = former.AsSpan(age * Row, Row);
            for (var years = 1; years <= Ages.YearsQuit; years++)
            {
                row[years - 1] = formerRisk(years);
            }

            row[^1] = row[^2];
            DistinctYearsQuit = Math.Max(DistinctYearsQuit, row.LastIndexOfAnyExcept(row[^1]) + 2);
        }
    }

    /// <summary>From this many years since quitting, the risk no longer changes at any age.</summary>
    public int DistinctYearsQuit { get; }

    /// <summary>
    /// The rows with no year: the group's own or else everybody's, for both sexes or else the mean of the two. Empty if there are none.
    /// </summary>
    public static (Group Source, FigureQuery[] Tables) Find(GroupFigures figures, string measure)
    {
        foreach (var group in figures.Kin.Append(Group.All))
        {
            FigureQuery Table(Sex sex) => figures.Evidence.Find(measure, group, sex).Timeless();
            FigureQuery[] tables = Table(Sex.Both).Any ? [Table(Sex.Both)] : [Table(Sex.Male), Table(Sex.Female)];
            if (Array.TrueForAll(tables, table => table.Any))
            {
                return (group, tables);
            }
        }

        return (Group.All, []);
    }

    public static Risks Read(GroupFigures figures)
    {
        var (current, former) = (Tables(figures, Measures.RrDeathCurrent), Tables(figures, Measures.RrDeathFormer));
        var risks = new Risks(
            age => current.Average(table => Value(table, table, Measures.RrDeathCurrent, age, null)),
            age =>
            {
                var ofAge = Array.ConvertAll(former, table => table.Where(figure => figure.Age.Contains(age)));
                return years => former.Select((table, index) => Value(table, ofAge[index], Measures.RrDeathFormer, age, years)).Average();
            });
        if (risks.current.AsSpan(Ages.FirstAtRisk).IndexOfAnyExcept(risks.Current(Ages.Last)) < 0)
        {
            figures.Evidence.Warn(
                "The risks of death do not vary with age from 35, so quitting helps as quickly at 80 as at 40. "
                + "That may overstate the deaths that quitting averts.",
                MentholHeadlines.Deaths.Key);
        }

        return risks;
    }

    public double Current(int age) => current[age];

    /// <summary>By years since quitting, from 1.</summary>
    public ReadOnlySpan<double> Former(int age) => former.AsSpan(age * Row, Row);

    private static FigureQuery[] Tables(GroupFigures figures, string measure)
    {
        var (source, tables) = Find(figures, measure);
        figures.StandIn("Relative risks of death", source);
        if (tables.Length > 1)
        {
            figures.Evidence.Gap($"{measure}: the mean of the two sexes stands for both.");
        }

        return tables;
    }

    private static double Value(FigureQuery all, FigureQuery near, string measure, int age, int? yearsQuit) =>
        near.At(age, yearsQuit)?.Value ?? throw Evidence.Fault(
            all.Read(),
            $"No {measure} without a year covers age {age}{(yearsQuit is null ? "" : $" at {yearsQuit} years since quitting")}.",
            "Supply it for every age from 35 to 100.");
}
