using System.Runtime.CompilerServices;
using ServerlessSim.Models.Policies.Individuals;

namespace ServerlessSim.Models.Policies.Kernels;

/// <summary>Counts histories in whole numbers: how many people enter or leave each smoking status at each age.</summary>
internal readonly struct Census()
{
    /// <summary>The alive, the current smokers and the former smokers.</summary>
    public const int Counts = 3;

    /// <summary>Events that never happen fall past the last age, where nothing reads them.</summary>
    private const int Row = History.Never + 2;

    private const int Starts = 0, Quits = Row, NeverDeaths = 2 * Row, CurrentDeaths = 3 * Row, FormerDeaths = 4 * Row;

    private readonly int[] events = new int[5 * Row];

    /// <summary>People are counted in the year in which they die, so they leave at the next age.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(History life)
    {
        events[Starts + life.Start]++;
        events[Quits + life.Quit]++;
        events[NeverDeaths + (((life.Start < History.Never ? 1 : 0) + (life.Quit < History.Never ? 1 : 0)) * Row) + life.Death + 1]++;
    }

    /// <summary>Writes the <see cref="Counts"/> of each age from <paramref name="firstAge"/> until <paramref name="output"/> is full.</summary>
    public void Write(int people, int firstAge, Span<double> output)
    {
        var (alive, current, former) = (people, 0, 0);
        for (var age = 0; (age - firstAge) * Counts < output.Length; age++)
        {
            alive -= events[NeverDeaths + age] + events[CurrentDeaths + age] + events[FormerDeaths + age];
            current += events[Starts + age] - events[Quits + age] - events[CurrentDeaths + age];
            former += events[Quits + age] - events[FormerDeaths + age];
            if (age >= firstAge)
            {
                var at = (age - firstAge) * Counts;
                (output[at], output[at + 1], output[at + 2]) = (alive, current, former);
            }
        }
    }
}
