namespace ServerlessSim.Models.Figures.Layers;

/// <summary>People by age, to weight rates when layers are combined: the closest population that is known by sex for the ages in question.</summary>
internal sealed class PeopleWeights(IReadOnlyList<Figure> population)
{
    /// <summary>Beyond this many years, the nation's current population is a better guide than a group's own old one.</summary>
    private const int NearEnough = 10;

    private const int YearOfTimelessFigures = 2020;

    private static readonly double[] Shape = [.. Enumerable.Range(0, Band.Oldest + 1).Select(AgeShape.Weight)];

    private readonly Lazy<ILookup<(string Location, Group Group, Sex Sex, int Year), Figure>> tables = new(() => population
        .Where(figure => figure.Year.IsSingleYear && !figure.Age.IsOverall)
        .ToLookup(figure => (figure.Location, figure.Group, figure.Sex, figure.Year.First)));

    private readonly Dictionary<(string Location, Group Group, int Year), (double[] Men, double[] Women)?> known = [];

    /// <summary>Positive at every age of <paramref name="band"/>. Men's and women's always come from one table.</summary>
    public double[] For(Figure about, Band band, Sex sex)
    {
        var year = about.Year.IsTimeless ? YearOfTimelessFigures : (about.Year.First + about.Year.Last) / 2;
        (string, Group)[] choices = [(about.Location, about.Group), (Place.Nation, about.Group), (Place.Nation, Group.All)];
        foreach (var (location, group) in population.Count == 0 ? [] : choices)
        {
            for (var step = 0; step <= 2 * NearEnough; step++)
            {
                var near = year + (step % 2 == 0 ? step / 2 : -(step + 1) / 2);
                if (Of(location, group, near) is var (men, women) && Covers(men, band) && Covers(women, band))
                {
                    return sex == Sex.Male ? men : sex == Sex.Female ? women : [.. men.Zip(women, (one, other) => one + other)];
                }
            }
        }

        return Shape;
    }

    private static bool Covers(double[] people, Band band) => !people.AsSpan(band.First, band.Width).Contains(0);

    private (double[] Men, double[] Women)? Of(string location, Group group, int year)
    {
        if (!known.TryGetValue((location, group, year), out var people))
        {
            double[]? Spread(Sex sex) => tables.Value[(location, group, sex, year)].Any() ? ByAge(tables.Value[(location, group, sex, year)]) : null;
            known[(location, group, year)] = people = (Spread(Sex.Male), Spread(Sex.Female)) is ({ } men, { } women) ? (men, women) : null;
        }

        return people;
    }

    private static double[] ByAge(IEnumerable<Figure> bands)
    {
        var people = new double[Shape.Length];
        foreach (var figure in bands)
        {
            var total = AgeShape.Weight(figure.Age);
            for (var age = figure.Age.First; age <= figure.Age.Last; age++)
            {
                people[age] = figure.Value * Shape[age] / total;
            }
        }

        return people;
    }
}
