using System.Globalization;

namespace ServerlessSim.Data;

/// <summary>The tidy table in the one exact form that this project writes. Users' files go through <see cref="InputFile"/>.</summary>
internal static class TidyCsv
{
    public const string Header = "measure,location,group,sex,age,years_quit,year,value,lower,upper,source";

    /// <summary>Whether <paramref name="source"/> is the key of one of the starter's projections.</summary>
    public static bool IsProjectionKey(string source) => source is "census-proj" or "ssa-2020" or "cfr-annex";

    /// <summary>Writes every digit. A <c>projection</c> column follows only if it is needed. A source is put on one line.</summary>
    public static void Write(IEnumerable<Figure> figures, TextWriter writer)
    {
        var rows = figures as IReadOnlyCollection<Figure> ?? [.. figures];
        var marked = rows.Any(figure => figure.IsProjection || IsProjectionKey(figure.Source));
        writer.Write(marked ? Header + ",projection\n" : Header + "\n");
        foreach (var figure in rows)
        {
            var yearsQuit = figure.YearsQuit == Band.All ? "" : figure.YearsQuit.ToString();
            var projection = !marked ? "" : figure.IsProjection ? ",true" : ",false";
            writer.Write(string.Create(
                CultureInfo.InvariantCulture,
                $"{figure.Measure},{figure.Location},{figure.Group.Code()},{figure.Sex.Code()},{figure.Age},{yearsQuit},{figure.Year},"
                + $"{figure.Value},{figure.Lower},{figure.Upper},{OnOneLine(figure.Source)}{projection}\n"));
        }
    }

    /// <summary>Reads what <see cref="Write"/> wrote, in the same order and without checks.</summary>
    /// <exception cref="FormatException">The text is in another form.</exception>
    public static IReadOnlyList<Figure> ReadBack(TextReader reader)
    {
        var header = reader.ReadLine();
        var marked = header == Header + ",projection";
        if (!marked && header != Header)
        {
            throw new FormatException("Stored figures must start with the tidy header.");
        }

        var figures = new List<Figure>();
        var previous = new Figure("", 0);
        while (reader.ReadLine() is { } line)
        {
            figures.Add(previous = Parse(line, marked, previous));
        }

        return figures;
    }

    private static string OnOneLine(string source) => SpreadsheetText.CsvCell(source.ReplaceLineEndings(" ").Replace('\t', ' '));

    private static Figure Parse(ReadOnlySpan<char> rest, bool marked, Figure previous)
    {
        var measure = Share(Next(ref rest), previous.Measure);
        var location = Share(Next(ref rest), previous.Location);
        var groupCode = Next(ref rest);
        var group = groupCode.SequenceEqual(previous.Group.Code()) ? previous.Group : Codes.ParseGroup(groupCode.ToString()) ?? throw Damaged();
        var sexCode = Next(ref rest);
        var sex = sexCode.SequenceEqual(previous.Sex.Code()) ? previous.Sex : Codes.ParseSex(sexCode.ToString()) ?? throw Damaged();
        var age = ParseBand(Next(ref rest));
        var yearsQuit = ParseBand(Next(ref rest));
        var year = Period.TryParse(Next(ref rest), out var period) ? period : throw Damaged();
        var value = double.Parse(Next(ref rest), CultureInfo.InvariantCulture);
        var lower = ParseLimit(Next(ref rest));
        var upper = ParseLimit(Next(ref rest));
        var quoted = marked ? rest[..rest.LastIndexOf(',')] : rest;
        var source = SpreadsheetText.Unguard(
            quoted is ['"', .., '"'] ? quoted[1..^1].ToString().Replace("\"\"", "\"") : Share(quoted, previous.Source));
        return new Figure(measure, value)
        {
            Location = location,
            Group = group,
            Sex = sex,
            Age = age,
            YearsQuit = yearsQuit,
            Year = year,
            Lower = lower,
            Upper = upper,
            Source = source == previous.Source ? previous.Source : source,
            IsProjection = marked ? rest.EndsWith(",true") : IsProjectionKey(source),
        };
    }

    private static ReadOnlySpan<char> Next(scoped ref ReadOnlySpan<char> rest)
    {
        var comma = rest.IndexOf(',');
        var field = comma >= 0 ? rest[..comma] : throw Damaged();
        rest = rest[(comma + 1)..];
        return field;
    }

    /// <summary>Neighbouring rows mostly repeat their text, and share one string for it.</summary>
    private static string Share(ReadOnlySpan<char> text, string previous) => text.SequenceEqual(previous) ? previous : text.ToString();

    private static Band ParseBand(ReadOnlySpan<char> text) => text.IsEmpty ? Band.All : Band.TryParse(text, out var band) ? band : throw Damaged();

    private static double? ParseLimit(ReadOnlySpan<char> text) => text.IsEmpty ? null : double.Parse(text, CultureInfo.InvariantCulture);

    private static FormatException Damaged() => new("A row of stored figures is damaged.");
}
