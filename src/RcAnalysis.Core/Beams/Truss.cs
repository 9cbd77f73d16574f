using System.Runtime.CompilerServices;
using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams;

/// <summary>
/// One code's space truss for a beam that is either upright or turned over. <see cref="Evaluate"/> is the only
/// definition of the constraints: both solvers report from it. The free variables x and y each run from 0 to 1.
/// </summary>
internal abstract class Truss(bool hogging)
{
    public bool Hogging { get; } = hogging;

    public abstract bool HasFreeX { get; }

    public abstract bool HasFreeY { get; }

    /// <summary>Whether capacity is the first failure along a ray, rather than the largest load that is admitted.</summary>
    public virtual bool StopsAtFirstFailure => false;

    protected virtual bool FlexureYieldsSteel => false;

    /// <summary>Both sides of every branch, under actions that are all zero or positive.</summary>
    public abstract void Evaluate<T>(in Ray<T> load, T x, T y, ref TrussState<T> state) where T : unmanaged, ILanes<T>;

    /// <summary>The structured solver: the greatest factor on a ray, and the free variables that admit it.</summary>
    public abstract Optimum<T> Maximize<T>(in Ray<T> ray) where T : unmanaged, ILanes<T>;

    /// <summary>Whether a capacity is decided by a limit that is taken from another code.</summary>
    public virtual bool IsHeldByBorrowedLimit(BeamActions load, in BeamCapacity capacity) => false;

    public abstract BranchText Describe(int branch);

    /// <summary>Adds the detailing rules that the beam breaks whatever its load.</summary>
    public abstract void FindSectionBreaches(List<RuleBreach> found);

    /// <summary>Adds those that it breaks under this load, at this strut angle.</summary>
    public abstract void FindLoadBreaches(BeamActions load, double cotTheta, List<RuleBreach> found);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BeamConstraint ConstraintOf(int branch) => branch switch
    {
        Branch.Strut => BeamConstraint.Strut,
        Branch.StirrupsInTorsion or Branch.Stirrups => BeamConstraint.Stirrups,
        Branch.Flexure when !FlexureYieldsSteel => BeamConstraint.CompressedChord,
        _ => (branch == Branch.OtherChord) == Hogging ? BeamConstraint.BottomChord : BeamConstraint.TopChord,
    };
}

/// <summary>
/// A constraint is the larger of its branches. Keeping them apart keeps each smooth, which the gains and the SQP need:
/// the optimum often sits exactly where the stirrups start to carry shear.
/// </summary>
internal static class Branch
{
    public const int Strut = 0;
    public const int StirrupsInTorsion = 1;
    public const int Stirrups = 2;
    public const int StretchedChord = 3;
    public const int OtherChord = 4;
    public const int Flexure = 5;
    public const int Count = 6;
}

[InlineArray(Branch.Count)]
internal struct PerBranch<T>
{
    private T _first;
}

/// <summary>What a branch compares, for a checker to follow. Its sides, times the scale, are in the unit.</summary>
internal readonly record struct BranchText(string Clause, string Demand, string Resistance, string Unit, double Scale);

internal struct TrussState<T> where T : unmanaged, ILanes<T>
{
    public PerBranch<T> Demand;
    public PerBranch<T> Resistance;
    public T CotTheta;
    public T WallThickness;
    public T Strain;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T Utilization(int branch) => Demand[branch] / Resistance[branch];
}

/// <summary>Moment, torsion and shear, none negative.</summary>
internal readonly struct Ray<T>(T m, T t, T v) where T : unmanaged, ILanes<T>
{
    public readonly T Moment = m;
    public readonly T Torsion = t;
    public readonly T Shear = v;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Ray<T> Scaled(T factor) => new(Moment * factor, Torsion * factor, Shear * factor);
}

internal readonly record struct Optimum<T>(T Factor, T X, T Y);
