namespace ServerlessSim.Data;

/// <summary>The figures that a run read, as a tidy table whose <c>source</c> is "file | source".</summary>
internal static class FiguresRead
{
    private const string Separator = " | ";

    public static void Write(IEnumerable<Figure> figures, TextWriter writer) =>
        TidyCsv.Write(
            figures.Select(figure => figure with { Source = figure.File.Replace("%", "%25").Replace("|", "%7C") + Separator + figure.Source }),
            writer);

    /// <exception cref="FormatException">The text is in another form.</exception>
    public static IReadOnlyList<Figure> Read(TextReader reader) => [.. TidyCsv.ReadBack(reader).Select(figure =>
        figure.Source.Split(Separator, 2) is [var file, var source]
            ? figure with { File = file.Replace("%7C", "|").Replace("%25", "%"), Source = source }
            : throw new FormatException("A figure does not name its file."))];
}
