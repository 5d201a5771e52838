using System.Runtime.InteropServices;
using MathNet.Numerics.Distributions;

namespace ServerlessSim.Data.Layouts.Nhis;

/// <summary>
/// One year's weighted smoking percents by group, sex and age, with limits that follow the survey's strata and
/// clusters.
/// </summary>
internal sealed class SurveyTabulation
{
    /// <summary>NCHS presents no proportion from a smaller sample.</summary>
    private const int FewestRespondents = 30;

    private readonly Dictionary<(Group Group, Sex Sex, Band Age), Dictionary<(int Stratum, int Cluster), Sums>> cells = [];
    private readonly HashSet<(int Stratum, int Cluster)> clusters = [];
    private int everSmokers;
    private int neverSmokers;

    public double People { get; private set; }

    /// <summary>
    /// Whether there are enough respondents for a figure, and all have smoked. Over half of any real sample have not.
    /// </summary>
    public bool LacksNeverSmokers => neverSmokers == 0 && everSmokers >= FewestRespondents;

    /// <param name="adult">Null if the smoking status is unknown; the record still shows that its cluster exists.</param>
    /// <param name="cluster">Negative where the file does not give it.</param>
    public void Add(Adult? adult, double weight, (int Stratum, int Cluster) cluster)
    {
        People += weight;
        clusters.Add(cluster);
        if (adult is null)
        {
            return;
        }

        everSmokers += adult.IsCurrent || adult.IsFormer ? 1 : 0;
        neverSmokers += adult.IsCurrent || adult.IsFormer ? 0 : 1;
        var band = Band.Surveyed.FirstOrDefault(band => band.Contains(adult.Age ?? 0), Band.Adults);
        var own =
            from whom in new[] { Group.All, adult.Group, adult.IsBlack ? Group.Black : Group.All }.Distinct()
            from sex in new[] { Sex.Both, adult.Sex }.Distinct()
            from age in new[] { Band.Adults, band }.Distinct()
            select (whom, sex, age);
        foreach (var key in own)
        {
            var cell = CollectionsMarshal.GetValueRefOrAddDefault(cells, key, out _) ??= [];
            ref var sums = ref CollectionsMarshal.GetValueRefOrAddDefault(cell, cluster, out _);
            sums = new(
                sums.Respondents + 1,
                sums.People + weight,
                sums.Current + (adult.IsCurrent ? weight : 0),
                sums.Former + (adult.IsFormer ? weight : 0));
        }
    }

    public IEnumerable<Figure> Figures(Tally skipped)
    {
        foreach (var ((group, sex, age), cell) in cells)
        {
            if (cell.Values.Sum(sums => sums.Respondents) < FewestRespondents
                || cell.Values.All(sums => sums.People == 0))
            {
                skipped.Add(
                    $"cells of fewer than {FewestRespondents} respondents", $"{group.Code()} {sex.Code()} {age}");
                continue;
            }

            yield return Estimate(Measures.CurrentSmokingPct, cell, sums => sums.Current) with
            {
                Group = group,
                Sex = sex,
                Age = age,
            };
            yield return Estimate(Measures.FormerSmokingPct, cell, sums => sums.Former) with
            {
                Group = group,
                Sex = sex,
                Age = age,
            };
        }
    }

    /// <summary>
    /// The variance is Taylor's linearisation between the clusters of each stratum; the limits are symmetric on the
    /// logit scale.
    /// </summary>
    private Figure Estimate(
        string measure, Dictionary<(int Stratum, int Cluster), Sums> cell, Func<Sums, double> smokers)
    {
        var people = cell.Values.Sum(sums => sums.People);
        var share = cell.Values.Sum(smokers) / people;
        var (variance, freedom) = (0.0, 0);
        foreach (var stratum in clusters.Order().GroupBy(cluster => cluster.Stratum).Where(stratum => stratum.Count() > 1))
        {
            double[] residuals =
                [.. stratum.Select(cluster => cell.GetValueOrDefault(cluster)).Select(sums => (smokers(sums) - (share * sums.People)) / people)];
            var mean = residuals.Average();
            variance += residuals.Sum(residual => (residual - mean) * (residual - mean)) * residuals.Length / (residuals.Length - 1);
            freedom += residuals.Length - 1;
        }

        var figure = new Figure(measure, 100 * share);
        if (!(variance > 1e-20 && share is > 0 and < 1)
            || clusters.Any(cluster => cluster.Stratum < 0 || cluster.Cluster < 0))
        {
            return figure;
        }

        var spread = Math.Exp(StudentT.InvCDF(0, 1, freedom, 0.975) * Math.Sqrt(variance) / (share * (1 - share)));
        var oddsAgainst = (1 - share) / share;
        return figure with { Lower = 100 / (1 + (oddsAgainst * spread)), Upper = 100 / (1 + (oddsAgainst / spread)) };
    }

    private readonly record struct Sums(int Respondents, double People, double Current, double Former);
}
