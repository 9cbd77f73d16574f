using System.Runtime.CompilerServices;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams;

/// <summary>The part of the truss that a branch limits, whichever way up the beam is.</summary>
internal enum Part
{
    Strut,
    Stirrups,
    StretchedChord,
    OtherChord,
    CompressedChord,
}

[InlineArray(Length)]
internal struct PerBranch<T>
{
    public const int Length = 9;
    private T _first;
}

/// <summary>What a branch compares, for a checker to follow.</summary>
internal readonly record struct BranchText(string Clause, string Demand, string Resistance, Measure Measure)
{
    /// <summary>Whether the rule is, in part, ours or borrowed rather than the standard's.</summary>
    public bool IsOurs { get; init; }
}

/// <summary>A truss under a load.</summary>
internal struct TrussState<T>
    where T : unmanaged, ILanes<T>
{
    public PerBranch<T> Demand;
    public PerBranch<T> Resistance;
    public T CotTheta;

    /// <summary>0 under a code that has none, as is the strain.</summary>
    public T WallThickness;

    public T Strain;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Limit(int branch, T demand, T resistance)
    {
        Demand[branch] = demand;
        Resistance[branch] = resistance;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Describe(T cotTheta, T wallThickness, T strain)
    {
        CotTheta = cotTheta;
        WallThickness = wallThickness;
        Strain = strain;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T Utilization(int branch) => Demand[branch] / Resistance[branch];
}

/// <summary>A load as a truss sees it. Only the axial force has a sign.</summary>
internal struct Ray<T>(T m, T t, T v)
    where T : unmanaged, ILanes<T>
{
    public T Moment = m;
    public T Torsion = t;
    public T Shear = v;

    /// <summary>These two are set only for a truss that is <see cref="BentBeam.UnderAxialOrPeak"/>.</summary>
    public T Axial,
        Peak;

    /// <summary>What <see cref="ITrussDefinition.ConstantOf"/> gave.</summary>
    public T Constant;

    public readonly Ray<T> Scaled(T factor)
    {
        Ray<T> scaled = default;
        ScaleInto(ref scaled, factor, withAxial: true);
        return scaled;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void ScaleInto(ref Ray<T> scaled, T factor, bool withAxial)
    {
        scaled.Moment = Moment * factor;
        scaled.Torsion = Torsion * factor;
        scaled.Shear = Shear * factor;
        scaled.Constant = Constant;
        if (!withAxial)
            return;
        scaled.Axial = Axial * factor;
        scaled.Peak = Peak * factor;
    }
}

/// <summary>A factor on a ray, with the free variables.</summary>
internal struct Optimum<T>(T factor, T x, T y)
    where T : unmanaged, ILanes<T>
{
    public T Factor = factor;
    public T X = x;
    public T Y = y;

    /// <summary>Takes another point's values in some lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Take(T lanes, in Optimum<T> other)
    {
        Factor = T.Select(lanes, other.Factor, Factor);
        X = T.Select(lanes, other.X, X);
        Y = T.Select(lanes, other.Y, Y);
    }
}
