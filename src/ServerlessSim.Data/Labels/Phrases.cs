namespace ServerlessSim.Data.Labels;

/// <summary>
/// A glossary that finds its entries in plain text, longest first and whatever the punctuation between their words.
/// </summary>
internal sealed class Phrases<T>
{
    private readonly Dictionary<string, T> meanings = [];
    private readonly int mostWords;

    /// <param name="lists">Each a meaning and its phrases, with commas between them. An entry also stands for its plural in -s.</param>
    public Phrases(params ReadOnlySpan<(T Meaning, string Phrases)> lists)
    {
        foreach (var (meaning, phrases) in lists)
        {
            foreach (var phrase in phrases.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
            {
                meanings[phrase] = meaning;
                meanings.TryAdd(phrase + "s", meaning);
                mostWords = Math.Max(mostWords, phrase.Count(letter => letter == ' ') + 1);
            }
        }
    }

    /// <summary>The entries in <paramref name="plain"/>, in order.</summary>
    /// <param name="rest">The text with blanks in their places.</param>
    public List<(string Phrase, T Meaning)> Take(string plain, out string rest)
    {
        var tokens = Words.Token().Matches(plain).ToArray();
        var words = Array.ConvertAll(tokens, token => token.Value);
        var found = new List<(string, T)>();
        var left = plain.ToCharArray();
        for (var first = 0; first < words.Length; first++)
        {
            for (var count = Math.Min(mostWords, words.Length - first); count > 0; count--)
            {
                var phrase = string.Join(' ', words, first, count);
                if (meanings.TryGetValue(phrase, out var meaning))
                {
                    var last = tokens[first + count - 1];
                    left.AsSpan(tokens[first].Index..(last.Index + last.Length)).Fill(' ');
                    found.Add((phrase, meaning));
                    first += count - 1;
                    break;
                }
            }
        }

        rest = new string(left);
        return found;
    }
}
