namespace ServerlessSim.Models.Policies.Engines;

/// <summary>A way to get from the probabilities of starting, quitting and dying to who smokes in the two arms. Its units are a run's first.</summary>
internal interface IEngine
{
    int UnitCount { get; }

    /// <summary>Roughly the CPU seconds of each unit.</summary>
    double UnitCost { get; }

    double[] Compute(int unit);

    /// <summary>The headline figures. A sweep asks for nothing else, so this may take a short cut past <see cref="Smoking"/>.</summary>
    Totals Totals(IReadOnlyList<double[]> units);

    ArmShares Smoking(IReadOnlyList<double[]> units);
}
