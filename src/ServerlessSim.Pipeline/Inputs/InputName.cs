namespace ServerlessSim.Pipeline.Inputs;

/// <summary>
/// The names that an input may have: those that mean the same blob to every client, inside the container.
/// </summary>
internal static class InputName
{
    public const int MostCharacters = 1024;

    private const int MostFolders = 60;

    /// <exception cref="BadInputException">The name is not allowed.</exception>
    public static string Check(string name)
    {
        var parts = name.Split('/');
        var cause = name.Length > MostCharacters ? $"The name is longer than {MostCharacters:N0} characters."
            : name.Any(letter => char.IsControl(letter) || letter == '\\') ? "The name holds a backslash or a control character."
            : name.AsSpan().ContainsAny('\uFFFE', '\uFFFF') ? "The name holds U+FFFE or U+FFFF, which not every storage can list."
            : parts.Length > MostFolders + 1 ? $"The name has more than {MostFolders} folders."
            : parts.Any(part => part is "" or [.., '.']) ? "The name, or a folder in it, is empty or ends in a dot."
            : null;
        return cause is null ? name : throw new BadInputException(
            name is "" ? "The file" : name, cause, "Rename the file.");
    }

    /// <summary>Whether a name, allowed or not, can be put in an address and still mean its own blob.</summary>
    public static bool IsAddressable(string name) =>
        !name.Contains('\\') && name.Split('/').All(part => part is not ("" or "." or ".."));
}
