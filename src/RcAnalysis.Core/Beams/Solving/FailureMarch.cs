using System.Runtime.CompilerServices;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams.Solving;

/// <summary>
/// Looks below a capacity for a branch that fails and then recovers. It marches up the ray, each time to where the last
/// two samples say that a branch would reach its limit. A peak is concave, so that line lies above it, and cannot step
/// over it.
/// </summary>
internal struct FailureMarch<T>
    where T : unmanaged, ILanes<T>
{
    // As shares of the capacity. The first step has no line to trust, and the longest step bounds what a convex stretch
    // can hide.
    private const double FirstStep = 1e-3;
    private const double LongestStep = 0.2;
    private const double ShortestStep = 1e-5;
    private const double End = 1 - 1e-4;
    private const int MostSteps = 200;

    private PerBranch<T> _before;
    private Ray<T> _load;

    /// <summary>The last share of the capacity at which every branch held.</summary>
    public T Safe;

    /// <summary>Returns the lanes, among those asked for, that fail below the point's load.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public T Run<TDefinition>(
        Truss<TDefinition> truss,
        in Ray<T> ray,
        in Optimum<T> point,
        T running,
        ref TrussState<T> state
    )
        where TDefinition : struct, ITrussDefinition
    {
        for (int branch = 0; branch < truss.BranchCount; branch++)
            _before[branch] = default;
        Safe = default;
        T step = FirstStep;
        T fails = default;
        for (int i = 0; i < MostSteps && T.Any(running); i++)
        {
            T share = Safe + step;
            ray.ScaleInto(ref _load, point.Factor * share, truss.Beam.UnderAxialOrPeak);
            truss.Evaluate(_load, point.X, point.Y, ref state);
            T next = NextStep(truss, state, step);

            // An axial force can make a branch convex below a sharp peak, so a limit that is in sight is approached by
            // halves.
            if (truss.Beam.UnderAxialOrPeak)
                next = T.Select(next < 0.9 * (1 - share), next * 0.5, next);
            next = T.Min(next, LongestStep);
            fails |= running & (next < 0);
            running &= next >= 0;
            Safe = T.Select(running, share, Safe);
            step = T.Max(next, ShortestStep);
            running &= share + step < End;
        }
        return fails | running;
    }

    /// <summary>Negative where a branch has failed.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private T NextStep<TDefinition>(Truss<TDefinition> truss, in TrussState<T> state, T lastStep)
        where TDefinition : struct, ITrussDefinition
    {
        T step = 1;
        for (int branch = 0; branch < truss.BranchCount; branch++)
        {
            if (!truss.CanRecover(branch))
                continue;
            T utilization = state.Utilization(branch);
            step = T.Min(step, (1 + 1e-9 - utilization) * lastStep / T.Max(utilization - _before[branch], 1e-200));
            _before[branch] = utilization;
        }
        return step;
    }
}
