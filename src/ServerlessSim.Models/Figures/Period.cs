using System.Globalization;

namespace ServerlessSim.Models.Figures;

/// <summary>Calendar years, with both ends included: <c>2015</c> or <c>1999-2017</c>. The default is every year.</summary>
public readonly record struct Period
{
    internal const int Earliest = 1800;
    internal const int Latest = 2250;

    /// <summary>The years from <paramref name="first"/> to <paramref name="last"/>, within 1800-2250.</summary>
    public Period(int first, int last)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(first, Earliest);
        ArgumentOutOfRangeException.ThrowIfLessThan(last, first);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(last, Latest);
        (First, Last) = (first, last);
    }

    /// <summary>Every year: the period of a figure that names none.</summary>
    public static Period Timeless => default;

    /// <summary>The first year; 0 if timeless.</summary>
    public int First { get; }

    /// <summary>The last year; 0 if timeless.</summary>
    public int Last { get; }

    internal bool IsTimeless => First == 0;

    internal bool IsSingleYear => !IsTimeless && First == Last;

    internal int Length => IsTimeless ? int.MaxValue : Last - First + 1;

    /// <summary>The period of one year.</summary>
    public static Period Of(int year) => new(year, year);

    /// <summary>The period as the tidy table writes it; empty if timeless.</summary>
    public override string ToString() =>
        IsTimeless ? ""
        : IsSingleYear ? First.ToString(CultureInfo.InvariantCulture)
        : string.Create(CultureInfo.InvariantCulture, $"{First}-{Last}");

    /// <summary>Reads exactly what <see cref="ToString"/> writes.</summary>
    internal static bool TryParse(ReadOnlySpan<char> text, out Period period)
    {
        period = Timeless;
        if (text.IsEmpty)
        {
            return true;
        }

        if (!WholeRange.TryParse(text, out var first, out var last) || first < Earliest || last > Latest)
        {
            return false;
        }

        period = new Period(first, last);
        return true;
    }

    /// <summary>From the first year of any of <paramref name="periods"/> to the last; timeless if none names a year.</summary>
    internal static Period Spanning(IEnumerable<Period> periods) => periods.Where(period => !period.IsTimeless).ToList() is [_, ..] dated
        ? new Period(dated.Min(period => period.First), dated.Max(period => period.Last))
        : Timeless;

    /// <summary>Its years in turn. It must not be timeless.</summary>
    internal IEnumerable<int> Each() => Enumerable.Range(First, Length);

    internal bool Contains(int year) => IsTimeless || (First <= year && year <= Last);
}
