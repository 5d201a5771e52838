using System.Globalization;

namespace ServerlessSim.Models.Figures;

/// <summary>Whole years of age, or since quitting, with both ends included: <c>40</c>, <c>18-24</c>, <c>65+</c> or <c>all</c>.</summary>
public readonly record struct Band
{
    /// <summary>The greatest age that a band can name. An open band ends here.</summary>
    internal const int Oldest = 130;

    /// <summary>The band from <paramref name="first"/> to <paramref name="last"/>.</summary>
    public Band(int first, int last)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(first);
        ArgumentOutOfRangeException.ThrowIfLessThan(last, first);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(last, Oldest);
        (First, Last) = (first, last);
    }

    /// <summary>Every age.</summary>
    public static Band All => From(0);

    /// <summary>The first year in the band.</summary>
    public int First { get; }

    /// <summary>The last year in the band; 130 if it is open.</summary>
    public int Last { get; }

    internal static Band Adults => From(18);

    /// <summary>The bands in which the national surveys report adults.</summary>
    internal static IReadOnlyList<Band> Surveyed { get; } = [new(18, 24), new(25, 44), new(45, 64), From(65)];

    internal bool IsOpen => Last == Oldest;

    /// <summary>Whether this is a total, such as <c>all</c> or <c>18+</c>, which stands beside finer bands.</summary>
    internal bool IsOverall => IsOpen && First <= 20;

    internal int Width => Last - First + 1;

    /// <summary>The open band that starts at <paramref name="first"/>.</summary>
    public static Band From(int first) => new(first, Oldest);

    /// <summary>The band of one year.</summary>
    public static Band Of(int year) => new(year, year);

    /// <summary>The band as the tidy table writes it.</summary>
    public override string ToString() =>
        this == All ? "all"
        : IsOpen ? string.Create(CultureInfo.InvariantCulture, $"{First}+")
        : First == Last ? First.ToString(CultureInfo.InvariantCulture)
        : string.Create(CultureInfo.InvariantCulture, $"{First}-{Last}");

    /// <summary>Reads exactly what <see cref="ToString"/> writes.</summary>
    internal static bool TryParse(ReadOnlySpan<char> text, out Band band)
    {
        band = All;
        if (text is "all")
        {
            return true;
        }

        var open = text.EndsWith('+');
        if (!WholeRange.TryParse(open ? text[..^1] : text, out var first, out var last) || last > Oldest || (open && first != last))
        {
            return false;
        }

        band = open ? From(first) : new Band(first, last);
        return true;
    }

    internal IEnumerable<int> Each() => Enumerable.Range(First, Width);

    internal bool Contains(int year) => First <= year && year <= Last;

    internal bool Contains(Band other) => First <= other.First && other.Last <= Last;

    internal bool Overlaps(Band other) => First <= other.Last && other.First <= Last;
}
