using Google.Protobuf.Collections;
using RcAnalysis.Core.Beams;

namespace RcAnalysis.Analyses.Beams;

/// <summary>Steps through a request's loads, and solves them a batch at a time in the caller's buffers.</summary>
internal ref struct CheckedLoads(
    RepeatedField<BeamLoad> given,
    BeamSolver solver,
    Span<BeamActions> loads,
    Span<BeamCapacity> capacities,
    CancellationToken cancellation
)
{
    private readonly Span<BeamActions> _loads = loads;
    private readonly Span<BeamCapacity> _capacities = capacities;
    private int _place = loads.Length - 1;

    public int Index { get; private set; } = -1;

    /// <summary>Without any torsion that the options neglect.</summary>
    public readonly ref readonly BeamActions Load => ref _loads[_place];

    public readonly ref readonly BeamCapacity Capacity => ref _capacities[_place];

    public bool MoveNext()
    {
        if (++Index >= given.Count)
            return false;
        if (++_place < _loads.Length)
            return true;
        cancellation.ThrowIfCancellationRequested();
        int count = Math.Min(_loads.Length, given.Count - Index);
        for (int i = 0; i < count; i++)
            _loads[i] = solver.AsChecked(given[Index + i].ToActions());
        solver.Check(_loads[..count], _capacities);
        _place = 0;
        return true;
    }
}
