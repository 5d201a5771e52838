using ServerlessSim.Models.LungCancer.Reporting;
using ServerlessSim.Models.Results;
using ServerlessSim.Models.Running;
using ServerlessSim.Models.Smoking;
using ServerlessSim.Models.Uncertainty;

namespace ServerlessSim.Models.LungCancer;

/// <summary>Unit 0 is the central estimate, and each later unit a block of Latin hypercube draws.</summary>
internal sealed class LungComputation(Analysis analysis, int draws, ulong seed) : IComputation
{
    private const int DrawsInUnit = 100;

    private readonly DrawBlocks blocks = new(draws, DrawsInUnit);

    public int UnitCount => 1 + blocks.Count;

    public double Cost(int unit) =>
        (unit == 0 ? 1 : DrawsInUnit) * analysis.Mortality.Years.Length * (analysis.Forecast == Forecast.Modelled ? 6e-6 : 2e-6);

    public double[] Compute(int unit)
    {
        Pick Drawn(int draw) => input => input.Stratified(seed, draw, draws);
        return Trajectory.Pack(analysis, unit == 0 ? [input => input.Value] : [.. blocks.In(unit - 1).Select(Drawn)]);
    }

    public Summary Summarize(IReadOnlyList<double[]> units)
    {
        var (ensemble, last, summary) = (Gather(units), analysis.Years.Last, new Summary());
        void Add(Headline headline, Func<Trajectory, double> quantity)
        {
            var (value, limits) = ensemble.Of(quantity);
            summary.Add(headline, value, limits);
        }

        Array.ForEach(Subgroups.Each, group => Add(LungHeadlines.Averted(group), path => path.Averted(group, last)));
        foreach (var world in Worlds.Each)
        {
            Add(LungHeadlines.Ratio(world), path => path.Ratio(world, last));
            Array.ForEach(Subgroups.Each, group => Add(LungHeadlines.Rate(world, group), path => path.Rate(world, group, last)));
            var closes = LungHeadlines.GapCloses(world).Key;
            summary.Add(closes, ensemble.Central.GapCloses(world));
            if (draws > 0)
            {
                summary.Add(closes + Summary.LowerSuffix, ensemble.ClosedIn(world, 0.025));
                summary.Add(closes + Summary.UpperSuffix, ensemble.ClosedIn(world, 0.975));
                summary.Add(LungHeadlines.ChanceClosed(world), ensemble.ChanceClosedPct(world, last));
            }
        }

        Add(LungHeadlines.Scalar, path => path.Scalar);
        return summary;
    }

    public Outcome Describe(IReadOnlyList<double[]> units, Summary summary) => LungOutcome.Of(analysis, Gather(units));

    private Ensemble Gather(IReadOnlyList<double[]> units)
    {
        Trajectory[] all = [.. units.SelectMany(unit => Trajectory.Unpack(analysis, unit))];
        return new Ensemble(all[0], all[1..]);
    }
}
