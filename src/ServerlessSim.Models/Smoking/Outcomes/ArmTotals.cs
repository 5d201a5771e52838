using System.Runtime.CompilerServices;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Smoking.Cohorts;
using ServerlessSim.Models.Smoking.Registry;

namespace ServerlessSim.Models.Smoking.Outcomes;

/// <summary>One arm's totals by group and year: all that a summary or a draw needs.</summary>
internal sealed class ArmTotals(Period years, int parts, double[] values)
{
    // Where each total stands among a year's. Smokers and attributable deaths have one for each of their bands.
    public const int Deaths = 0, YearsLost = 1, Starters = 2, NeverSmokersLung = 3, Smokers = 4, AttributableLung = 8;

    private const int EachYear = AttributableLung + AgeBands.Count;

    public ArmTotals(Period years, int parts)
        : this(years, parts, new double[parts * years.Length * EachYear])
    {
    }

    /// <summary>The first age of each band, and the end of the last.</summary>
    public static int[] SmokerEdges { get; } = [.. Band.Surveyed.Select(band => band.First), Extent.LastAge + 1];

    public static int[] LungEdges { get; } = [.. Enumerable.Range(0, AgeBands.Count).Select(band => AgeBands.At(band).First), Extent.LastAge + 1];

    private double[] Values => values;

    public static double[] Pack(ArmTotals[] arms)
    {
        var length = arms[0].Values.Length;
        var packed = new double[arms.Length * length];
        for (var arm = 0; arm < arms.Length; arm++)
        {
            arms[arm].Values.CopyTo(packed, arm * length);
        }

        return packed;
    }

    public static ArmTotals[] Unpack(double[] packed, Period years, int arms)
    {
        var length = packed.Length / arms;
        return [.. Enumerable.Range(0, arms).Select(arm => new ArmTotals(years, length / EachYear / years.Length, packed[(arm * length)..((arm + 1) * length)]))];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Of(int part, int year) => values.AsSpan(((part * years.Length) + year - years.First) * EachYear, EachYear);

    /// <summary>For both sexes and all cohorts. Smokers may be asked for by the surveys' age bands; everything else is at all ages.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Sum(Quantity quantity, Selection whom)
    {
        var (first, count) = quantity switch
        {
            Quantity.Smokers when whom.Ages.IsOverall => (Smokers, SmokerEdges.Length - 1),
            Quantity.Smokers => (Smokers + Array.IndexOf(SmokerEdges, whom.Ages.First), 1),
            Quantity.Starters => (Starters, 1),
            Quantity.Deaths => (Deaths, 1),
            Quantity.YearsLost => (YearsLost, 1),
            Quantity.LungDeaths or Quantity.AttributableLungDeaths => (AttributableLung, AgeBands.Count),
            _ => throw new ArgumentOutOfRangeException(nameof(quantity), quantity, "Only a breakdown counts this."),
        };

        var total = 0.0;
        for (var part = 0; part < parts; part++)
        {
            var sum = 0.0;
            for (var year = whom.Years.First; year <= whom.Years.Last && (whom.Group == Subgroup.All || Stratum.PartOf(whom.Group) == part); year++)
            {
                var ofYear = Of(part, year);
                var inYear = quantity == Quantity.LungDeaths ? ofYear[NeverSmokersLung] : 0;
                foreach (var value in ofYear.Slice(first, count))
                {
                    inYear += value;
                }

                sum += inYear;
            }

            total += sum;
        }

        return total;
    }

    /// <summary>Applies <see cref="Outlook.Factor"/>, once everything is counted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Scale(Outlook outlook)
    {
        for (var part = 0; part < parts; part++)
        {
            for (var year = years.First; year <= years.Last; year++)
            {
                var ofYear = Of(part, year);
                var smoking = outlook.Factor(Quantity.Smokers, part, year);
                var dying = outlook.Factor(Quantity.Deaths, part, year);
                var lung = outlook.Factor(Quantity.LungDeaths, part, year);
                for (var at = 0; at < EachYear; at++)
                {
                    ofYear[at] *= at switch
                    {
                        Deaths or YearsLost => dying,
                        NeverSmokersLung or >= AttributableLung => lung,
                        _ => smoking,
                    };
                }
            }
        }
    }
}
