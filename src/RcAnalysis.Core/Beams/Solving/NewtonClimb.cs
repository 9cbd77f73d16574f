using System.Runtime.CompilerServices;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams.Solving;

internal enum ClimbKind
{
    Usual,

    /// <summary>Moves the load alone, through some branches.</summary>
    Lenient,

    /// <summary>Goes to the low end of a level stretch in x.</summary>
    Tilted,
}

/// <summary>
/// Newton's method on the load and the free variables together: each step goes to the best point of the linearised
/// problem. A lane that has arrived is frozen, so no result depends on its neighbours.
/// </summary>
internal struct NewtonClimb<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>After a step this short, the error is about its square.</summary>
    public const double Usual = 2e-4;

    public const double Tight = 1e-8;

    private const int FreeSteps = 7;
    private const int MostSteps = 30;

    /// <summary>For each branch, the lanes in which a lenient climb passes through it.</summary>
    public PerBranch<T> Obstacles;

    /// <summary>Whether the last linearisation is of the point that was reached, in every lane.</summary>
    public bool EndedInPlace;

    private LimitLines<T> _lines;
    private T _running;
    private T _moveY;

    // Where the best y is a smooth peak, no line marks it. It is found from how the slope changes.
    private T _lastY;
    private T _lastSlope;
    private T _curvature;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Run<TDefinition>(
        Truss<TDefinition> truss,
        in Ray<T> ray,
        ref Optimum<T> point,
        ref Linearisation<T> at,
        in T lanes,
        double tolerance,
        ClimbKind kind = ClimbKind.Usual
    )
        where TDefinition : struct, ITrussDefinition
    {
        _lastY = point.Y;
        _lastSlope = default;
        _curvature = default;
        _running = lanes;
        _moveY = default;
        _lines.MoveX = default;
        EndedInPlace = false;
        double reach = 1;
        for (int step = 0; step < MostSteps && T.Any(_running); step++)
        {
            // Shorter and shorter moves break a cycle.
            if (step >= FreeSteps)
                reach *= 0.6;
            at.Compute(truss, ray, point);
            _lines.Set(truss, at);
            if (kind == ClimbKind.Tilted)
                _lines.Tilt();
            if (kind == ClimbKind.Lenient)
                _lines.Ignore(Obstacles);
            else if (truss.HasFreeY)
                ChooseMoves(point);
            else if (truss.HasFreeX)
                _lines.BalanceXAlone(point.X);
            Advance(ref point, reach, tolerance, truss.HasFreeY);
        }
    }

    /// <summary>
    /// Moves the running lanes, and stops those whose step would be short even without a limit on its reach.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Advance(ref Optimum<T> point, double reach, double tolerance, bool hasFreeY)
    {
        T moveX = T.Min(T.Max(_lines.MoveX, -reach), reach);
        T moveY = T.Min(T.Max(_moveY, -reach), reach);
        T lowest = hasFreeY ? _lines.LowestAfter(moveX, moveY) : _lines.LowestAfter(moveX);
        T factor = T.Min(T.Max(lowest, 0.1), 100);
        T length = T.Max(T.Max(T.Abs(_lines.MoveX), T.Abs(_moveY)), T.Abs(factor - 1));

        // A step no longer than the error that the tolerance leaves is not worth another linearisation.
        T moves = _running & (length > tolerance * tolerance);
        point.Factor = T.Select(moves, point.Factor * factor, point.Factor);
        point.X = T.Select(moves, T.Min(point.X + moveX, 1), point.X);
        point.Y = T.Select(moves, T.Min(point.Y + moveY, 1), point.Y);
        EndedInPlace = !T.Any(moves);
        _running &= length > tolerance;
    }

    /// <summary>The move in y, and the move in x that follows it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void ChooseMoves(in Optimum<T> point)
    {
        _lines.BalanceX(point.X);
        _lines.FollowY(point.X);
        T isUp = _lines.Slope >= 0;
        T direction = T.Select(isUp, 1, -1);
        T room = T.Select(isUp, 1 - point.Y, point.Y);
        T distance = T.Any(room > 0) ? T.Max(T.Min(_lines.DistanceToTurn(point.X, direction), room), 0) : default;
        _moveY = direction * T.Min(distance, DistanceToPeak(point.Y, distance));
        _lines.MoveX = T.Min(T.Max(_lines.MoveX + _lines.XByY * _moveY, -point.X), 1 - point.X);
    }

    /// <summary>
    /// By the secant through the last two slopes, once they have changed sign with no line in between to explain it.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private T DistanceToPeak(in T y, in T distanceToTurn)
    {
        T slope = _lines.Slope / _lines.Value;
        T moved = y - _lastY;
        T hasTurned = (slope * _lastSlope < 0) & (distanceToTurn > 0.5 * T.Abs(moved));
        T isMeasured = (hasTurned | (_curvature > 0)) & (T.Abs(moved) > 1e-7);
        T distance = 1;
        if (T.Any(isMeasured | (_curvature > 0)))
        {
            _curvature = T.Select(
                isMeasured,
                T.Max((_lastSlope - slope) / T.Select(isMeasured, moved, 1), 0),
                _curvature
            );
            distance = T.Select(_curvature > 0, T.Abs(slope) / T.Max(_curvature, 1e-200), 1);
        }
        _lastY = y;
        _lastSlope = slope;
        return distance;
    }
}
