using System.Runtime.CompilerServices;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams.Solving;

/// <summary>
/// Newton's method on the load and the free variables together: each step goes to the best point of the linearised problem.
/// A lane that has arrived is frozen, so no result depends on its neighbours.
/// </summary>
internal struct NewtonClimb<T> where T : unmanaged, ILanes<T>
{
    /// <summary>After a step this short, the error is about its square.</summary>
    public const double Usual = 2e-4;

    public const double Tight = 1e-8;

    private const int FreeSteps = 7;
    private const int MostSteps = 30;

    private LimitLines<T> _lines;

    // Where the best y is a smooth peak, no line marks it. It is found from how the slope changes.
    private T _lastY;
    private T _lastSlope;
    private T _curvature;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Run<TDefinition>(Truss<TDefinition> truss, in Ray<T> ray, ref Optimum<T> point, ref Linearisation<T> at, T running, double tolerance, bool lenient = false)
        where TDefinition : struct, ITrussDefinition
    {
        _lastY = point.Y;
        _lastSlope = default;
        _curvature = default;
        double reach = 1;
        for (int step = 0; step < MostSteps && T.Any(running); step++)
        {
            // Shorter and shorter moves break a cycle.
            if (step >= FreeSteps) reach *= 0.6;
            at.Compute(truss, ray, point);
            _lines.Set(truss, at, lenient);
            _lines.MoveX = default;
            if (truss.HasFreeX || truss.HasFreeY) _lines.BalanceX(point.X);
            T moveY = truss.HasFreeY ? MoveY(point) : default;
            running &= Advance(ref point, moveY, reach, running) > tolerance;
        }
    }

    /// <summary>Moves the running lanes, and returns how long the step would be without a limit on its reach.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly T Advance(ref Optimum<T> point, T moveY, double reach, T running)
    {
        T length = T.Max(T.Abs(_lines.MoveX), T.Abs(moveY));
        T x = T.Min(T.Max(point.X + T.Min(T.Max(_lines.MoveX, -reach), reach), 0), 1);
        T y = T.Min(T.Max(point.Y + T.Min(T.Max(moveY, -reach), reach), 0), 1);
        T factor = T.Min(T.Max(_lines.LowestAfter(x - point.X, y - point.Y), 0.1), 100);
        point.Take(running, new(point.Factor * factor, x, y));
        return T.Max(length, T.Abs(factor - 1));
    }

    /// <summary>Also lets the move in x follow it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private T MoveY(in Optimum<T> point)
    {
        _lines.FollowY(point.X);
        T isUp = _lines.Slope >= 0;
        T direction = T.Select(isUp, 1, -1);
        T distance = T.Min(_lines.DistanceToTurn(point.X, direction), T.Select(isUp, 1 - point.Y, point.Y));
        T moveY = direction * T.Min(distance, DistanceToPeak(point.Y, distance));
        _lines.MoveX = T.Min(T.Max(_lines.MoveX + _lines.XByY * moveY, -point.X), 1 - point.X);
        return moveY;
    }

    /// <summary>By the secant through the last two slopes, once they have changed sign with no line in between to explain it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private T DistanceToPeak(T y, T distanceToTurn)
    {
        T slope = _lines.Slope / _lines.Value;
        T moved = y - _lastY;
        T hasTurned = (slope * _lastSlope < 0) & (distanceToTurn > 0.5 * T.Abs(moved));
        T isMeasured = (hasTurned | (_curvature > 0)) & (T.Abs(moved) > 1e-7);
        T distance = 1;
        if (T.Any(isMeasured | (_curvature > 0)))
        {
            _curvature = T.Select(isMeasured, T.Max((_lastSlope - slope) / T.Select(isMeasured, moved, 1), 0), _curvature);
            distance = T.Select(_curvature > 0, T.Abs(slope) / T.Max(_curvature, 1e-200), 1);
        }
        _lastY = y;
        _lastSlope = slope;
        return distance;
    }
}
