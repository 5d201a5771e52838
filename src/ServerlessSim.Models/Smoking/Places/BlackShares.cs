using ServerlessSim.Models.Demography;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Provenance;
using ServerlessSim.Models.Smoking.Cohorts;
using ServerlessSim.Models.Smoking.Registry;

namespace ServerlessSim.Models.Smoking.Places;

/// <summary>Non-Hispanic Black people's share of the nation, by sex, age and year. It is held outside the years that count them.</summary>
internal sealed class BlackShares
{
    private static readonly Group[] Kin = [Group.NhBlack, Group.Black];

    private readonly Period years;
    private readonly AgeYearGrid[] shares;

    private BlackShares(Evidence evidence)
    {
        var isBySex = Covers(evidence, Sex.Male) && Covers(evidence, Sex.Female);
        var cells = Cells(evidence, isBySex ? Sex.Female : Sex.Both);
        years = Period.Spanning(cells.Select(cell => cell.Year));
        var ages = new Band(cells.Min(cell => cell.Age.First), Extent.LastAge);
        shares = Sexes.Map(sex => Divide(evidence, isBySex ? sex : Sex.Both, ages));
    }

    public static bool AreGiven(Evidence evidence) => Covers(evidence, Sex.Both) || (Covers(evidence, Sex.Male) && Covers(evidence, Sex.Female));

    /// <exception cref="BadInputException">At some age Black people are no fewer than everybody.</exception>
    public static BlackShares Read(Evidence evidence) => evidence.Cached(nameof(BlackShares), own => new BlackShares(own));

    public ReadOnlySpan<double> Row(Sex sex, int year) => shares[Sexes.Index(sex)].Row(Math.Clamp(year, years.First, years.Last));

    private static List<Cell> Cells(Evidence evidence, Sex sex) =>
        [.. Kin.SelectMany(group => evidence.Find(Measures.Population, group, sex).InBands().Cells).Where(cell => cell.Year.IsSingleYear)];

    private static bool Covers(Evidence evidence, Sex sex) =>
        AgeBands.Missing(Cells(evidence, sex).Select(cell => cell.Age).Distinct().OrderBy(ages => ages.First)) is null;

    private AgeYearGrid Divide(Evidence evidence, Sex sex, Band ages)
    {
        var black = AgeYearTable.Read(evidence, Measures.Population, Kin, sex, years.First, years.Last, ages);
        var all = AgeYearTable.Read(evidence, Measures.Population, [Group.All], sex, years.First, years.Last, ages);
        var grid = new AgeYearGrid(years.First, years.Last);
        for (var year = years.First; year <= years.Last; year++)
        {
            for (var age = 0; age <= Extent.LastAge; age++)
            {
                var counted = Math.Max(age, ages.First);
                grid[year, age] = all[year][counted] > 0 ? black[year][counted] / all[year][counted] : 0;
                if (grid[year, age] >= 1)
                {
                    throw TooMany(evidence, sex, year, counted);
                }
            }
        }

        return grid;
    }

    private static BadInputException TooMany(Evidence evidence, Sex sex, int year, int age) => Evidence.Fault(
        Kin.Append(Group.All).SelectMany(group => evidence.Find(Measures.Population, group, sex).Around(year, year).Read()),
        $"In {year} at age {age}, group nh-black has no fewer people than group all, so the population of \"Other\" is negative or nil.",
        "Check the two groups' populations and their units.");
}
