using System.Runtime.CompilerServices;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams.Solving;

/// <summary>
/// A truss at a point, and a small step further in the load and in each free variable. The differences are forward ones:
/// relaxing a limit raises the load, so at a kink that is the side that counts.
/// </summary>
internal struct Linearisation<T> where T : unmanaged, ILanes<T>
{
    public const double Step = 1e-7;

    public TrussState<T> Here;
    public TrussState<T> AlongLoad;
    public TrussState<T> AlongX;
    public TrussState<T> AlongY;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Compute<TDefinition>(Truss<TDefinition> truss, in Ray<T> ray, in Optimum<T> point) where TDefinition : struct, ITrussDefinition
    {
        Ray<T> load = ray.Scaled(point.Factor);
        truss.Evaluate(load, point.X, point.Y, ref Here);
        truss.Evaluate(load.Scaled(1 + Step), point.X, point.Y, ref AlongLoad);
        if (truss.HasFreeX) truss.Evaluate(load, point.X + Step, point.Y, ref AlongX);
        if (truss.HasFreeY) truss.Evaluate(load, point.X, point.Y + Step, ref AlongY);
    }

    /// <summary>
    /// How much a branch's demand gains on its resistance in one step, with the demand's part weighted. Each side is differenced
    /// on its own, so that a variable that it does not depend on gives exactly 0.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T Change(in TrussState<T> moved, int branch, T weight) =>
        (moved.Demand[branch] - Here.Demand[branch]) * weight - (moved.Resistance[branch] - Here.Resistance[branch]);
}
