using System.Runtime.CompilerServices;
using RcAnalysis.Core.Beams.Solving;
using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams;

/// <summary>
/// A code's space truss for a beam that is upright or turned over, for callers that do not know the code.
/// </summary>
internal abstract class Truss(BentBeam beam)
{
    public readonly BentBeam Beam = beam;

    public bool Hogging => Beam.Hogging;

    public abstract int BranchCount { get; }

    public abstract bool HasFreeX { get; }

    public abstract bool HasFreeY { get; }

    public abstract bool HasPlateaus { get; }

    public abstract bool StopsAtFirstFailure { get; }

    public abstract Part PartOf(int branch);

    public abstract bool CanRecover(int branch);

    public abstract BranchText Describe(int branch);

    public abstract void Evaluate(in Ray<Scalar> load, Scalar x, Scalar y, ref TrussState<Scalar> state);

    public abstract void Record(
        in Ray<Scalar> load,
        Scalar x,
        Scalar y,
        ref TrussState<Scalar> state,
        Recorder working
    );

    /// <summary>Solves the loads that bend the beam this truss's way, and leaves the others' results alone.</summary>
    public abstract void Solve(ReadOnlySpan<BeamActions> loads, Span<BeamCapacity> results, int lanes, bool useSqp);

    public abstract bool IsHeldByBorrowedLimit(BeamActions load, in BeamCapacity capacity);

    public abstract void FindSectionBreaches(List<RuleBreach> found);

    public abstract void FindLoadBreaches(BeamActions load, double cotTheta, List<RuleBreach> found);

    public BeamConstraint ConstraintOf(int branch) => ConstraintOf(PartOf(branch));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected internal BeamConstraint ConstraintOf(Part part) =>
        part switch
        {
            Part.StretchedChord when Hogging => BeamConstraint.TopChord,
            Part.OtherChord when Hogging => BeamConstraint.BottomChord,
            _ => (BeamConstraint)(part + 1),
        };
}

/// <summary>
/// The same for the solver, which is compiled once for each code so that no call to its clauses is virtual.
/// </summary>
internal sealed class Truss<TDefinition>(BentBeam beam) : Truss(beam)
    where TDefinition : struct, ITrussDefinition
{
    /// <summary>A field, and not read-only: otherwise each call would copy it.</summary>
    public required TDefinition Definition;

    private int _constraints;

    public override int BranchCount => Definition.BranchCount;

    public override bool HasFreeX => Definition.HasFreeX;

    public override bool HasFreeY => Definition.HasFreeY;

    public override bool HasPlateaus => Definition.HasPlateaus;

    public override bool StopsAtFirstFailure => Definition.StopsAtFirstFailure;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override Part PartOf(int branch) => Definition.PartOf(branch);

    /// <summary>
    /// The place of a branch's constraint in a <see cref="PerConstraint{T}"/>. Three bits hold each, from the first
    /// call on.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ConstraintIndexOf(int branch) =>
        ((_constraints == 0 ? PackConstraints() : _constraints) >> (3 * branch)) & 7;

    public override bool CanRecover(int branch) => Definition.CanRecover(branch);

    public override BranchText Describe(int branch) => Definition.Describe(branch);

    /// <summary>For a load on a ray whose <see cref="Ray{T}.Constant"/> is set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Evaluate<T>(in Ray<T> load, T x, T y, ref TrussState<T> state)
        where T : unmanaged, ILanes<T> => Definition.Evaluate(load, x, y, ref state, default(Silent));

    public override void Evaluate(in Ray<Scalar> load, Scalar x, Scalar y, ref TrussState<Scalar> state) =>
        Evaluate<Scalar>(load with { Constant = Definition.ConstantOf(load, default(Silent)) }, x, y, ref state);

    public override void Record(
        in Ray<Scalar> load,
        Scalar x,
        Scalar y,
        ref TrussState<Scalar> state,
        Recorder working
    ) => Definition.Evaluate(load with { Constant = Definition.ConstantOf(load, working) }, x, y, ref state, working);

    public override void Solve(ReadOnlySpan<BeamActions> loads, Span<BeamCapacity> results, int lanes, bool useSqp)
    {
        if (lanes == Scalar.Count)
            RayBatch<Scalar, TDefinition>.Solve(this, useSqp, loads, results);
        else if (lanes == Wide.Count)
            RayBatch<Wide, TDefinition>.Solve(this, useSqp, loads, results);
        else if (lanes == Wide256.Count)
            RayBatch<Wide256, TDefinition>.Solve(this, useSqp, loads, results);
        else
            RayBatch<Wide512, TDefinition>.Solve(this, useSqp, loads, results);
    }

    public override bool IsHeldByBorrowedLimit(BeamActions load, in BeamCapacity capacity) =>
        Definition.IsHeldByBorrowedLimit(load, capacity);

    public override void FindSectionBreaches(List<RuleBreach> found) => Definition.FindSectionBreaches(found);

    public override void FindLoadBreaches(BeamActions load, double cotTheta, List<RuleBreach> found) =>
        Definition.FindLoadBreaches(load, cotTheta, found);

    private int PackConstraints()
    {
        int packed = 0;
        for (int branch = 0; branch < BranchCount; branch++)
            packed |= ((int)ConstraintOf(Definition.PartOf(branch)) - 1) << (3 * branch);
        return _constraints = packed;
    }
}
