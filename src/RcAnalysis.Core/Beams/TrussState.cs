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
    public const int Length = 10;
    private T _first;
}

/// <summary>What a branch compares, for a checker to follow.</summary>
internal readonly record struct BranchText(string Clause, string Demand, string Resistance, Measure Measure);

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

/// <summary>Moment, torsion and shear, none negative.</summary>
internal readonly struct Ray<T>(T m, T t, T v, T constant = default)
    where T : unmanaged, ILanes<T>
{
    public readonly T Moment = m;
    public readonly T Torsion = t;
    public readonly T Shear = v;

    /// <summary>What <see cref="ITrussDefinition.ConstantOf"/> gave.</summary>
    public readonly T Constant = constant;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Ray<T> WithConstant(T value) => new(Moment, Torsion, Shear, value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Ray<T> Scaled(T factor) => new(Moment * factor, Torsion * factor, Shear * factor, Constant);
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
