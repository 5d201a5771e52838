using System.Security.Cryptography;
using ServerlessSim.Models.Figures;

namespace ServerlessSim.Models.Provenance;

/// <summary>The SHA-256 of figures' cells, values and limits. It does not depend on how their file was saved.</summary>
internal static class FigureHash
{
    public static string Of(IEnumerable<Figure> figures)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        Figure? previous = null;
        foreach (var figure in figures)
        {
            var sameNames = figure.Measure == previous?.Measure && figure.Location == previous.Location;
            writer.Write(sameNames ? "" : $"{figure.Measure} {figure.Location}");
            writer.Write([(byte)figure.Group, (byte)figure.Sex, (byte)figure.Age.First, (byte)figure.Age.Last]);
            writer.Write([(byte)figure.YearsQuit.First, (byte)figure.YearsQuit.Last]);
            writer.Write((figure.Year.First << 16) | figure.Year.Last);
            writer.Write(figure.Value);
            writer.Write(figure.Lower ?? double.MinValue);
            writer.Write(figure.Upper ?? double.MaxValue);
            previous = figure;
        }

        return Convert.ToHexStringLower(SHA256.HashData(bytes.GetBuffer().AsSpan(0, (int)bytes.Length)));
    }
}
