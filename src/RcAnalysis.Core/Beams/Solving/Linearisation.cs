using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams.Solving;

/// <summary>
/// A truss at a point, and a small step further in the load and in each free variable. The differences are forward
/// ones: relaxing a limit raises the load, so at a kink that is the side that counts.
/// </summary>
internal struct Linearisation<T>
    where T : unmanaged, ILanes<T>
{
    public const double Step = 1e-7;

    public TrussState<T> Here;
    public TrussState<T> AlongLoad;
    public TrussState<T> AlongX;
    public TrussState<T> AlongY;

    /// <summary>The load at the point.</summary>
    public Ray<T> Load;

    private Ray<T> _further;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Compute<TDefinition>(Truss<TDefinition> truss, in Ray<T> ray, in Optimum<T> point)
        where TDefinition : struct, ITrussDefinition
    {
        bool withAxial = truss.Beam.UnderAxialOrPeak;
        ray.ScaleInto(ref Load, point.Factor, withAxial);
        if (T.Count == 1 && Wide.Count == 4)
        {
            ComputeAtOnce(truss, point, withAxial);
            return;
        }
        Load.ScaleInto(ref _further, 1 + Step, withAxial);
        truss.Evaluate(Load, point.X, point.Y, ref Here);
        truss.Evaluate(_further, point.X, point.Y, ref AlongLoad);
        if (truss.HasFreeX)
            truss.Evaluate(Load, point.X + Step, point.Y, ref AlongX);
        if (truss.HasFreeY)
            truss.Evaluate(Load, point.X, point.Y + Step, ref AlongY);
    }

    /// <summary>
    /// How much a branch's demand gains on its resistance in one step, with the demand's part weighted. Each side is
    /// differenced on its own, so that a variable that it does not depend on gives exactly 0.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T Change(in TrussState<T> moved, int branch, T weight) =>
        (moved.Demand[branch] - Here.Demand[branch]) * weight - (moved.Resistance[branch] - Here.Resistance[branch]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide Four(double here, double alongLoad, double alongX, double alongY) =>
        Unsafe.BitCast<Vector256<double>, Wide>(Vector256.Create(here, alongLoad, alongX, alongY));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide Spread(in T single) => Lanes.Get(single, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Take(in TrussState<Wide> all, int lane, int branch, ref TrussState<T> one) =>
        one.Limit(branch, Lanes.Get(all.Demand[branch], lane), Lanes.Get(all.Resistance[branch], lane));

    /// <summary>A single ray leaves the lanes free, so its four points take one evaluation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ComputeAtOnce<TDefinition>(Truss<TDefinition> truss, in Optimum<T> point, bool withAxial)
        where TDefinition : struct, ITrussDefinition
    {
        Unsafe.SkipInit(out TrussState<Wide> all);
        Unsafe.SkipInit(out Ray<Wide> loads);
        Wide factors = Four(1, 1 + Step, 1, 1);
        loads.Moment = Spread(Load.Moment) * factors;
        loads.Torsion = Spread(Load.Torsion) * factors;
        loads.Shear = Spread(Load.Shear) * factors;
        loads.Constant = Spread(Load.Constant);
        if (withAxial)
        {
            loads.Axial = Spread(Load.Axial) * factors;
            loads.Peak = Spread(Load.Peak) * factors;
        }
        truss.Evaluate(loads, Spread(point.X) + Four(0, 0, Step, 0), Spread(point.Y) + Four(0, 0, 0, Step), ref all);
        Here.Describe(Lanes.Get(all.CotTheta, 0), Lanes.Get(all.WallThickness, 0), Lanes.Get(all.Strain, 0));
        for (int branch = 0; branch < truss.BranchCount; branch++)
        {
            Take(all, 0, branch, ref Here);
            Take(all, 1, branch, ref AlongLoad);
            Take(all, 2, branch, ref AlongX);
            Take(all, 3, branch, ref AlongY);
        }
    }
}
