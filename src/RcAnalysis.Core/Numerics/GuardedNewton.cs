using System.Runtime.CompilerServices;

namespace RcAnalysis.Core.Numerics;

/// <summary>
/// Newton's method for a monotone function on an interval, bisecting whenever a step leaves the bracket.
/// It ends on a bound when the root lies beyond it. A finished lane is frozen, so it never depends on its neighbours.
/// </summary>
internal struct GuardedNewton<T>(T start, T running, double lower, double upper, double tolerance) where T : unmanaged, ILanes<T>
{
    /// <summary>More steps than bisection alone needs.</summary>
    public const int MaxSteps = 80;

    public T X = start;
    public T Running = running;
    private T _below = double.NegativeInfinity;
    private T _above = double.PositiveInfinity;

    /// <summary>Takes Newton's step from <see cref="X"/>; its sign tells on which side the root lies.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Advance(T step)
    {
        T rising = step > 0;
        _below = T.Select(rising, X, _below);
        _above = T.Select(rising, _above, X);
        T next = T.Min(T.Max(X + step, lower), upper);
        T moving = T.Abs(next - X) > tolerance;
        next = T.Select(moving & ((next <= _below) | (next >= _above)), (_below + _above) * 0.5, next);
        X = T.Select(Running, next, X);
        Running &= moving;
    }
}
