using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams.Solving;

/// <summary>What a small step changes. Each is also the lane that holds that step, for a single ray.</summary>
internal enum Along
{
    Load = 1,
    X = 2,
    Y = 3,
}

/// <summary>Both sides of a branch.</summary>
internal readonly record struct Sides<T>(T Demand, T Resistance);

/// <summary>
/// A truss at a point, and a small step further in the load and in each free variable. The differences are forward
/// ones: relaxing a limit raises the load, so at a kink that is the side that counts.
/// </summary>
internal struct Linearisation<T>
    where T : unmanaged, ILanes<T>
{
    public const double Step = 1e-7;

    /// <summary>A single ray leaves the lanes free, so its four points take one evaluation.</summary>
    private TrussState<Wide> _together;

    public TrussState<T> Here;

    /// <summary>Free for other work, once the slopes have been read.</summary>
    public TrussState<T> Spare;

    private TrussState<T> _alongX;
    private TrussState<T> _alongY;

    /// <summary>The load at the point.</summary>
    public Ray<T> Load;

    private Ray<T> _further;

    private static bool IsTogether
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => T.Count == 1 && Wide.Count == 4;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Compute<TDefinition>(Truss<TDefinition> truss, in Ray<T> ray, in Optimum<T> point)
        where TDefinition : struct, ITrussDefinition
    {
        bool withAxial = truss.Beam.UnderAxialOrPeak;
        ray.ScaleInto(ref Load, point.Factor, withAxial);
        if (IsTogether)
        {
            ComputeAtOnce(truss, point, withAxial);
            return;
        }
        Load.ScaleInto(ref _further, 1 + Step, withAxial);
        truss.Evaluate(Load, point.X, point.Y, ref Here);
        truss.Evaluate(_further, point.X, point.Y, ref Spare);
        if (truss.HasFreeX)
            truss.Evaluate(Load, point.X + Step, point.Y, ref _alongX);
        if (truss.HasFreeY)
            truss.Evaluate(Load, point.X, point.Y + Step, ref _alongY);
    }

    /// <summary>
    /// How much a branch's demand gains on its resistance in one step, with the demand's part weighted. Each side is
    /// differenced on its own, so that a variable that it does not depend on gives exactly 0.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T Change(Along step, int branch, in Sides<T> here, T weight)
    {
        Sides<T> moved = After(step, branch);
        return (moved.Demand - here.Demand) * weight - (moved.Resistance - here.Resistance);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Sides<T> SidesOf(int branch) =>
        IsTogether ? InLane(0, branch) : new(Here.Demand[branch], Here.Resistance[branch]);

    /// <summary>Makes <see cref="Here"/> current. A climb reads only <see cref="SidesOf"/>, and does without.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Unpack(int branchCount)
    {
        if (!IsTogether)
            return;
        Here.Describe(
            Lanes.Get(_together.CotTheta, 0),
            Lanes.Get(_together.WallThickness, 0),
            Lanes.Get(_together.Strain, 0)
        );
        for (int branch = 0; branch < branchCount; branch++)
        {
            Sides<T> sides = InLane(0, branch);
            Here.Limit(branch, sides.Demand, sides.Resistance);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide Four(double here, double alongLoad, double alongX, double alongY) =>
        Unsafe.BitCast<Vector256<double>, Wide>(Vector256.Create(here, alongLoad, alongX, alongY));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide Spread(in T single) => Lanes.Get(single, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Sides<T> InLane(int lane, int branch) =>
        new(Lanes.Get(_together.Demand[branch], lane), Lanes.Get(_together.Resistance[branch], lane));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Sides<T> After(Along step, int branch)
    {
        if (IsTogether)
            return InLane((int)step, branch);
        ref readonly TrussState<T> moved = ref step == Along.Load
            ? ref Spare
            : ref step == Along.X ? ref _alongX : ref _alongY;
        return new(moved.Demand[branch], moved.Resistance[branch]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ComputeAtOnce<TDefinition>(Truss<TDefinition> truss, in Optimum<T> point, bool withAxial)
        where TDefinition : struct, ITrussDefinition
    {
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
        truss.Evaluate(
            loads,
            Spread(point.X) + Four(0, 0, Step, 0),
            Spread(point.Y) + Four(0, 0, 0, Step),
            ref _together
        );
    }
}
