namespace ServerlessSim.Models.Figures.Layers;

/// <summary>Adds up the figures of one slice over ages and sexes: counts by summing, the rest by a mean weighted by people.</summary>
internal sealed class Levels(Figure sample, PeopleWeights weights)
{
    /// <summary>Tables by single age stop about here, and stand for an open band all the same.</summary>
    private const int OldEnough = 99;

    public Measure Measure { get; } = Measures.Get(sample.Measure);

    /// <summary>A figure in the cell of <paramref name="shape"/>, credited to the file that set its level.</summary>
    public static Figure Derive(Figure shape, double value, Figure credited, string how) => shape with
    {
        Value = value,
        Lower = null,
        Upper = null,
        Source = credited.Source,
        File = credited.File,
        Layer = credited.Layer,
        IsProjection = credited.IsProjection,
        Derivation = how,
    };

    /// <summary>The part of a figure that lies in a narrower band.</summary>
    public Figure Cut(Figure figure, Band band) =>
        band == figure.Age ? figure
        : Measure.IsCount ? figure with
        {
            Age = band,
            Value = figure.Value * AgeShape.Weight(band) / AgeShape.Weight(figure.Age),
            Lower = null,
            Upper = null,
        }
        : figure with { Age = band };

    /// <summary>The level that figures of one sex give a band; null unless they cover it.</summary>
    public double? Over(Band band, List<Figure> figures) => Total(band, figures) is var (sum, people) ? Measure.IsCount ? sum : sum / people : null;

    /// <summary>The level that men's and women's figures give a band; null unless both cover it.</summary>
    public double? OverSexes(Band band, List<Figure> figures)
    {
        List<Figure> Of(Sex sex) => figures.FindAll(figure => figure.Sex == sex);

        return (Total(band, Of(Sex.Male)), Total(band, Of(Sex.Female))) is ({ } men, { } women)
            ? (men.Sum + women.Sum) / (Measure.IsCount ? 1 : men.People + women.People)
            : null;
    }

    /// <summary>The mean of a function of age over the people of a figure.</summary>
    public double MeanOver(Figure figure, Func<int, double> atAge)
    {
        var people = weights.For(sample, figure.Age, figure.Sex);
        return figure.Age.Each().Sum(age => people[age] * atAge(age)) / figure.Age.Each().Sum(age => people[age]);
    }

    private (double Sum, double People)? Total(Band band, List<Figure> figures)
    {
        var (sum, total) = (0.0, 0.0);
        var people = figures.Count == 0 ? [] : weights.For(sample, band, figures[0].Sex);
        var narrowestFirst =
            figures.OrderBy(figure => figure.Age.Width).Select(figure => (Figure: figure, Shape: AgeShape.Weight(figure.Age))).ToList();
        foreach (var age in band.Each())
        {
            if (narrowestFirst.Find(item => item.Figure.Age.Contains(age)) is ({ } figure, var shape))
            {
                sum += figure.Value * (Measure.IsCount ? AgeShape.Weight(age) / shape : people[age]);
                total += people[age];
            }
            else if (age <= OldEnough)
            {
                return null;
            }
        }

        return total > 0 ? (sum, total) : null;
    }
}
