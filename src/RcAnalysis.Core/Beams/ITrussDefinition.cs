using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams;

/// <summary>
/// A code's constraints on one beam, and its only definition of them: the solvers, the tags and the working all come
/// from <see cref="Evaluate"/>. Implement it on a struct, so that the solver is compiled for it.
/// </summary>
internal interface ITrussDefinition
{
    /// <summary>
    /// A constraint is the largest of its branches, of which there are at most <see cref="PerBranch{T}.Length"/>. Where
    /// the best truss can lie on a kink, as where the stirrups start to carry shear, each side must be a branch of its
    /// own.
    /// </summary>
    int BranchCount { get; }

    /// <summary>
    /// The free variables x and y each run from 0 to 1. Where they make no difference, x is 0 and y is 1.
    /// </summary>
    bool HasFreeX { get; }

    bool HasFreeY { get; }

    /// <summary>Where the solver starts. A poor guess only costs it a step.</summary>
    double UsualX { get; }

    /// <summary>
    /// Whether a chord's demand can stop rising with x, so that a better truss may lie behind a level stretch.
    /// </summary>
    bool HasPlateaus { get; }

    /// <summary>
    /// Whether capacity is the first failure along a ray, rather than the largest load that is admitted.
    /// </summary>
    bool StopsAtFirstFailure { get; }

    Part PartOf(int branch);

    BranchText Describe(int branch);

    /// <summary>
    /// A value that is the same all along a ray, and so is computed once, as <see cref="Ray{T}.Constant"/>. Most codes
    /// have none.
    /// </summary>
    T ConstantOf<T, TWorking>(in Ray<T> ray, TWorking working)
        where T : unmanaged, ILanes<T>
        where TWorking : struct, IWorking;

    /// <summary>
    /// Both sides of every branch. A demand may be negative, and a resistance is positive and finite.
    /// </summary>
    void Evaluate<T, TWorking>(in Ray<T> load, T x, T y, ref TrussState<T> state, TWorking working)
        where T : unmanaged, ILanes<T>
        where TWorking : struct, IWorking;

    /// <summary>Whether a branch can fail and then hold again along some ray.</summary>
    bool CanRecover(int branch);

    /// <summary>
    /// The lanes in which the formulas cannot rule that out, given the state at a capacity that was found.
    /// </summary>
    T MayRecover<T>(in Ray<T> load, in TrussState<T> state)
        where T : unmanaged, ILanes<T>;

    /// <summary>Whether a capacity is decided by a limit that is taken from another code.</summary>
    bool IsHeldByBorrowedLimit(BeamActions load, in BeamCapacity capacity);

    /// <summary>Adds the detailing rules that the beam breaks whatever its load.</summary>
    void FindSectionBreaches(List<RuleBreach> found);

    /// <summary>Adds those that it breaks under this load, at this strut angle.</summary>
    void FindLoadBreaches(BeamActions load, double cotTheta, List<RuleBreach> found);
}
