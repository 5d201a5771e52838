using System.Collections.Concurrent;
using ServerlessSim.Models.Figures.Layers;

namespace ServerlessSim.Models.Figures;

/// <summary>Layers of figures, stacked so that later ones replace earlier ones. Immutable, and safe to share between threads.</summary>
public sealed class FigureSet
{
    private readonly Dictionary<(string Measure, string Location, Group Group, Sex Sex), (int First, int Count)> tables = [];
    private readonly Dictionary<(string File, string Source), string> citations = [];

    /// <summary>Stacks <paramref name="layers"/>, the first at the bottom.</summary>
    public FigureSet(params IEnumerable<FigureLayer> layers)
    {
        var stack = layers.ToList();
        Figures = Layering.Stack(stack);
        for (int first = 0, next; first < Figures.Count; first = next)
        {
            var table = TableOf(Figures[first]);
            for (next = first + 1; next < Figures.Count && TableOf(Figures[next]) == table; next++)
            {
            }

            tables[table] = (first, next - first);
        }

        foreach (var layer in stack)
        {
            foreach (var (source, citation) in layer.Citations)
            {
                citations[(layer.Name, source)] = citation;
            }
        }
    }

    /// <summary>The figures in force, in a fixed order.</summary>
    public IReadOnlyList<Figure> Figures { get; }

    /// <summary>Model inputs already derived from these figures.</summary>
    internal ConcurrentDictionary<object, Lazy<object>> Derived { get; } = [];

    internal (int First, int Count) Locate(string measure, string location, Group group, Sex sex) =>
        tables.GetValueOrDefault((measure, location, group, sex));

    /// <summary>The citation that a source's key stands for; or else the source as it is, or the file's name if it is empty.</summary>
    internal string CitationOf(string file, string source) => citations.GetValueOrDefault((file, source)) ?? (source is "" ? file : source);

    private static (string, string, Group, Sex) TableOf(Figure figure) =>
        (Publishers.Table(figure.Measure, Publishers.SeriesOf(figure)), figure.Location, figure.Group, figure.Sex);
}
