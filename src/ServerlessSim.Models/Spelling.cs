namespace ServerlessSim.Models;

/// <summary>Suggests the known name that a user probably meant.</summary>
internal static class Spelling
{
    private const int LongestCompared = 80;

    /// <summary>
    /// A question to put before the remedy, ending in a space; or nothing, if no name is close. A far-fetched guess misleads
    /// more than none, so at most one letter in three may be wrong.
    /// </summary>
    public static string Suggestion(string typed, IEnumerable<string> known)
    {
        var word = Simplified(typed);
        var closest = known.Select(name => (Name: name, Edits: Distance(word, Simplified(name))))
            .Where(guess => 3 * guess.Edits <= word.Length)
            .OrderBy(guess => guess.Edits)
            .FirstOrDefault();
        return closest.Name is null ? "" : $"Did you mean \"{closest.Name}\"? ";
    }

    /// <summary>Neither capitals nor the way in which words are joined make another name.</summary>
    private static string Simplified(string name) =>
        string.Concat(name.Take(LongestCompared).Where(letter => letter is not ('-' or '_' or ' '))).ToLowerInvariant();

    /// <summary>Edits needed, counting a swap of neighbours as one; a name that contains the word counts as one too.</summary>
    private static int Distance(string word, string name)
    {
        if (word.Length >= 4 && word != name && name.Contains(word, StringComparison.Ordinal))
        {
            return 1;
        }

        var edits = new int[word.Length + 1, name.Length + 1];
        for (var i = 0; i <= word.Length; i++)
        {
            for (var j = 0; j <= name.Length; j++)
            {
                edits[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1, edits[i - 1, j - 1] + (word[i - 1] == name[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && word[i - 1] == name[j - 2] && word[i - 2] == name[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[word.Length, name.Length];
    }
}
