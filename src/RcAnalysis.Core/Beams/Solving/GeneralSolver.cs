using System.Runtime.CompilerServices;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams.Solving;

/// <summary>
/// Solves a ray in each lane, for any code, from its constraints alone. Newton's method climbs to an optimum, the gains
/// prove it, and a ray on which a constraint may recover is searched further. What cannot be proved is solved again by
/// bracketing.
/// </summary>
internal struct GeneralSolver<T, TDefinition>
    where T : unmanaged, ILanes<T>
    where TDefinition : struct, ITrussDefinition
{
    /// <summary>The factor on the ray at which the load was given.</summary>
    public T Given;

    public Optimum<T> Point;
    public Linearisation<T> At;
    public Tagging<T> Tags;
    private NewtonClimb<T> _climb;
    private FailureMarch<T> _march;

    /// <summary>Each ray is of about the size of its capacity.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Solve(Truss<TDefinition> truss, in Ray<T> ray)
    {
        Point = new(1, truss.HasFreeX ? truss.Definition.UsualX : 0, truss.HasFreeY ? 0 : 1);
        Climb(truss, ray, !default(T));
        if (truss.HasPlateaus && truss.HasFreeX)
            LookBehindPlateau(truss, ray);
        T unproved = !Tags.IsOptimal;
        T suspect = truss.Definition.MayRecover(At.Load, At.Here) & Tags.IsOptimal;
        if (T.Any(suspect) && truss.StopsAtFirstFailure)
        {
            unproved |= SeekEarlierFailure(truss, ray, suspect);
            unproved |= suspect & PassesWrongly(truss, ray);
        }
        else if (T.Any(suspect))
        {
            unproved |= SeekLaterCapacity(truss, ray, suspect);
        }
        if (T.Any(unproved))
            SolveByBracketing(truss, ray, unproved);
    }

    /// <summary>For a single lane.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void SolveBySqp(Truss<TDefinition> truss, in Ray<T> ray)
    {
        Optimum<Scalar> found = new SqpTrussSolver(truss, Lanes.Get(ray, 0)).Maximize();
        Adopt(truss, ray, new(found.Factor.Value, found.X.Value, found.Y.Value));
        if (truss.StopsAtFirstFailure && T.Any(PassesWrongly(truss, ray)))
            throw SqpTrussSolver.NotConverged();
    }

    /// <summary>Tags a point that another solver found.</summary>
    private void Adopt(Truss<TDefinition> truss, in Ray<T> ray, in Optimum<T> point)
    {
        Point = point;
        Tag(truss, ray);

        // The definition has the last word: a point that it does not put on the limit is never reported.
        if (T.Any(!Tags.IsOnLimit))
            throw new NotConvergedException("The beam solver did not reach the limit of the truss.");
    }

    private void Tag(Truss<TDefinition> truss, in Ray<T> ray)
    {
        At.Compute(truss, ray, Point);
        TagAsLinearised(truss);
    }

    private void TagAsLinearised(Truss<TDefinition> truss)
    {
        At.Unpack(truss.BranchCount);
        Tags.Compute(truss, At, Point);
    }

    private void Climb(Truss<TDefinition> truss, in Ray<T> ray, in T lanes)
    {
        _climb.Run(truss, ray, ref Point, ref At, lanes, NewtonClimb<T>.Usual);
        if (!_climb.EndedInPlace)
            At.Compute(truss, ray, Point);
        TagAsLinearised(truss);

        // A kink within the last step leaves more than its square.
        T isRough = lanes & !Tags.IsOptimal;
        if (!T.Any(isRough))
            return;
        _climb.Run(truss, ray, ref Point, ref At, isRough, NewtonClimb<T>.Tight);
        Tag(truss, ray);
    }

    /// <summary>The lanes whose load is below the capacity that was found, and yet breaks a constraint.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private T PassesWrongly(Truss<TDefinition> truss, in Ray<T> ray)
    {
        T passes = Given < Point.Factor * (1 - 1e-6);
        if (!T.Any(passes))
            return default;
        ray.ScaleInto(ref At.Load, Given, truss.Beam.UnderAxialOrPeak);
        truss.Evaluate(At.Load, Point.X, Point.Y, ref At.Spare);
        T breaks = default;
        for (int branch = 0; branch < truss.BranchCount; branch++)
            breaks |= At.Spare.Demand[branch] > At.Spare.Resistance[branch] * (1 + 1e-9);
        return passes & breaks;
    }

    /// <summary>Where a chord governs and x makes no difference to it, a much lower x still may.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void LookBehindPlateau(Truss<TDefinition> truss, in Ray<T> ray)
    {
        T lanes = default;
        for (int branch = 0; branch < truss.BranchCount; branch++)
        {
            if (truss.PartOf(branch) is not (Part.StretchedChord or Part.OtherChord))
                continue;
            lanes |=
                (At.Here.Demand[branch] >= At.Here.Resistance[branch] * 0.9999)
                & (T.Abs(At.Change(Along.X, branch, At.SidesOf(branch), 1)) <= 0);
        }
        lanes &= (Point.X > 0) & (ray.Shear > 0);
        if (!T.Any(lanes))
            return;
        Optimum<T> first = Point;
        _climb.Run(truss, ray, ref Point, ref At, lanes, NewtonClimb<T>.Usual, ClimbKind.Tilted);
        T isBetter = lanes & (Point.Factor > first.Factor * (1 + 2e-7));
        Point.Take(!isBetter, first);
        Climb(truss, ray, isBetter);
    }

    /// <summary>Returns the lanes that it could not settle.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private T SeekEarlierFailure(Truss<TDefinition> truss, in Ray<T> ray, T lanes)
    {
        T fails = _march.Run(truss, ray, Point, lanes, ref At.Spare);

        // Another truss may get past that failure, so only a search of them all settles it.
        if (!T.Any(fails) || truss.HasFreeX || truss.HasFreeY)
            return fails;
        Point.Factor = T.Select(fails, Point.Factor * T.Max(_march.Safe, 0.01), Point.Factor);
        Climb(truss, ray, fails);
        return fails & (!Tags.IsOptimal | _march.Run(truss, ray, Point, fails, ref At.Spare));
    }

    /// <summary>
    /// Raises the load through the active branches that can recover, and solves again from there. Returns the lanes
    /// that it could not settle.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private T SeekLaterCapacity(Truss<TDefinition> truss, in Ray<T> ray, T lanes)
    {
        T known = Point.Factor;
        for (int branch = 0; branch < truss.BranchCount; branch++)
        {
            _climb.Obstacles[branch] = truss.CanRecover(branch) ? At.Here.Utilization(branch) > 0.999 : default;
        }
        _climb.Run(truss, ray, ref Point, ref At, lanes, NewtonClimb<T>.Usual, ClimbKind.Lenient);
        Tag(truss, ray);
        known = T.Select(Tags.IsOnLimit, T.Max(known, Point.Factor), known);
        Climb(truss, ray, lanes);
        return lanes & (!Tags.IsOptimal | (Point.Factor < known * (1 - 1e-6)));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void SolveByBracketing(Truss<TDefinition> truss, in Ray<T> ray, T lanes)
    {
        T chosen = T.Select(lanes, 1, 0);
        for (int lane = 0; lane < T.Count; lane++)
        {
            if (Lanes.Get(chosen, lane) == 0)
                continue;
            Optimum<Scalar> found = new BracketingSolver(
                truss,
                Lanes.Get(ray, lane),
                Lanes.Get(Given, lane)
            ).Maximize();
            Lanes.At(ref Point.Factor, lane) = found.Factor.Value;
            Lanes.At(ref Point.X, lane) = found.X.Value;
            Lanes.At(ref Point.Y, lane) = found.Y.Value;
        }
        Adopt(truss, ray, Point);
    }
}
