namespace RcAnalysis.Core.Beams.Design;

/// <summary>The few loads that decide a design: the extremes, and each that has failed a beam which they passed.</summary>
internal sealed class CriticalLoads
{
    private readonly BeamActions[] _all;
    private readonly BeamCapacity[] _capacities;
    private BeamActions[] _critical;

    public CriticalLoads(BeamActions[] all)
    {
        _all = all;
        _capacities = new BeamCapacity[all.Length];
        BeamActions[] extremes =
        [
            all.MaxBy(load => load.Moment),
            all.MinBy(load => load.Moment),
            all.MaxBy(load => Math.Abs(load.Torsion)),
            all.MaxBy(load => Math.Abs(load.Shear)),
        ];
        _critical = [.. extremes.Distinct()];
    }

    public ReadOnlySpan<BeamActions> Critical => _critical;

    public ReadOnlySpan<BeamActions> All => _all;

    /// <summary>The capacities, which hold until the next call.</summary>
    public ReadOnlySpan<BeamCapacity> Check(BeamSolver solver, ReadOnlySpan<BeamActions> loads)
    {
        solver.Check(loads, _capacities);
        return _capacities.AsSpan(0, loads.Length);
    }

    /// <summary>The place of the greatest utilization.</summary>
    public static int WorstOf(ReadOnlySpan<BeamCapacity> capacities)
    {
        int worst = 0;
        for (int i = 1; i < capacities.Length; i++)
        {
            if (capacities[i].Utilization > capacities[worst].Utilization)
                worst = i;
        }
        return worst;
    }

    public void Add(BeamActions load)
    {
        if (!_critical.Contains(load))
            _critical = [.. _critical, load];
    }
}
