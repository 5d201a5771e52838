using System.Text;
using System.Text.RegularExpressions;

namespace ServerlessSim.Data.Labels;

/// <summary>Makes people's text comparable, and safe to quote.</summary>
internal static partial class Words
{
    /// <summary>No label or title is longer, and the bound keeps every pattern quick.</summary>
    public const int Longest = 600;

    /// <summary>Only the letters and digits, in lower case: "Years Quit" and <c>years_quit</c> have one key.</summary>
    public static string Key(ReadOnlySpan<char> text)
    {
        Span<char> key = stackalloc char[Longest];
        var length = 0;
        foreach (var letter in text[..Math.Min(text.Length, Longest)])
        {
            if (char.IsLetterOrDigit(letter))
            {
                key[length++] = char.ToLowerInvariant(Narrow(letter));
            }
        }

        return new string(key[..length]);
    }

    /// <summary>
    /// Lower-case words with one space between them and one kind of dash: <c>Age18to24</c> gives <c>age 18 to 24</c>.
    /// </summary>
    public static string Plain(string text)
    {
        var start = text[..Math.Min(text.Length, Longest)];
        var spaced = WordBreak().Replace(Ascii.IsValid(start) ? start : string.Concat(start.Select(Narrow)), " ");
        return Dash().Replace(spaced, "-").Trim().ToLowerInvariant();
    }

    /// <summary>The text on one line, without control characters, cut to <paramref name="most"/> letters.</summary>
    public static string Excerpt(ReadOnlySpan<char> text, int most = 60)
    {
        var line = new StringBuilder();
        foreach (var letter in text[..Math.Min(text.Length, most)].EnumerateRunes())
        {
            line.Append(Rune.IsControl(letter) || letter.Value is 0x2028 or 0x2029 ? " " : letter.ToString());
        }

        return line.Append(text.Length > most ? "..." : "").ToString().Trim();
    }

    /// <summary>A plain word or phrase as <paramref name="text"/> spells it, so that its writer can find it.</summary>
    public static string AsWritten(string plain, string text)
    {
        var pattern =
            $@"(?<![\p{{L}}]){Regex.Escape(plain).Replace(@"\ ", @"[\W_]*")}{(plain.Length == 1 ? @"(?!\p{L})-?\w*" : "")}";
        var match = Regex.Match(text, pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
        return Excerpt(match.Success ? match.Value : plain);
    }

    /// <summary>An East Asian keyboard types Latin letters at full width.</summary>
    private static char Narrow(char letter) => letter is >= '！' and <= '～' ? (char)(letter - '！' + '!') : letter;

    /// <summary>A word, a number, or a sign that stands for a word.</summary>
    [GeneratedRegex(@"\p{L}+|[0-9]+|[%$£€¢]")]
    public static partial Regex Token();

    [GeneratedRegex(
        @"[\s_]+|(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})|(?<=[A-Za-z])(?=[0-9])|(?<=[0-9])(?=[A-Za-z])")]
    private static partial Regex WordBreak();

    [GeneratedRegex("[\u2010-\u2015\u2212]")]
    private static partial Regex Dash();
}
