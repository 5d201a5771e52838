using System.Security.Cryptography;
using System.Text;

namespace ServerlessSim.Pipeline.Backups;

/// <summary>
/// A backup is a ZIP whose comment, and so whose last 64 bytes, is the SHA-256 of all that comes before. A ZIP's own checksums
/// cover neither its directory nor its length, and .NET does not read them.
/// </summary>
internal static class Seal
{
    private const string Words = "ServerlessSim backup, SHA-256 ";
    private const int HashLength = 2 * SHA256.HashSizeInBytes;

    /// <summary>The comment to give the ZIP, which <see cref="Apply"/> fills in.</summary>
    public static string Blank { get; } = Words + new string('0', HashLength);

    public static void Apply(Stream file) => file.Write(Encoding.ASCII.GetBytes(Compute(file)));

    /// <summary>The checksum that the file states; null if it does not end as a backup does.</summary>
    public static string? Read(Stream file)
    {
        if (file.Length < Blank.Length)
        {
            return null;
        }

        var end = new byte[Blank.Length];
        file.Position = file.Length - end.Length;
        file.ReadExactly(end);
        var comment = Encoding.ASCII.GetString(end);
        return comment.StartsWith(Words, StringComparison.Ordinal) ? comment[Words.Length..] : null;
    }

    /// <summary>The checksum that the file should state. It leaves the stream where that stands.</summary>
    public static string Compute(Stream file)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var buffer = new byte[1 << 16];
        file.Position = 0;
        for (var left = file.Length - HashLength; left > 0; left -= buffer.Length)
        {
            var part = buffer.AsSpan(0, (int)Math.Min(left, buffer.Length));
            file.ReadExactly(part);
            hash.AppendData(part);
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }
}
