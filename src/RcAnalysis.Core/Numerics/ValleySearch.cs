using System.Runtime.CompilerServices;

namespace RcAnalysis.Core.Numerics;

/// <summary>A positive function's value and slope at a point, and a number for the smooth piece that the point is on.</summary>
internal readonly record struct Sample<T>(T X, T Value, T Slope, T Piece) where T : unmanaged, ILanes<T>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Sample<T> Select(T mask, in Sample<T> a, in Sample<T> b) =>
        new(T.Select(mask, a.X, b.X), T.Select(mask, a.Value, b.Value), T.Select(mask, a.Slope, b.Slope), T.Select(mask, a.Piece, b.Piece));
}

/// <summary>
/// The lowest point of a piecewise smooth function with one valley, bracketed by the sign of its slope. Ends on different
/// pieces aim at the crossing of their tangents, and ends on one piece at the lowest point of their Hermite cubic.
/// Both converge quadratically; bisection guards them.
/// </summary>
internal struct ValleySearch<T>(in Sample<T> left, in Sample<T> right, T running, double range) where T : unmanaged, ILanes<T>
{
    public const int MaxSteps = 100;
    private const int StepsBeforeBisecting = 12;

    public T Running = running;
    private Sample<T> _left = left;
    private Sample<T> _right = right;
    private T _foreseen;
    private int _steps;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public T Next()
    {
        T width = _right.X - _left.X, chord = (_right.Value - _left.Value) / width;
        T kink = (_right.Slope - chord) / (_right.Slope - _left.Slope);
        T bend = _left.Slope + _right.Slope - 3 * chord, root = T.Sqrt(bend * bend - _left.Slope * _right.Slope);
        T smooth = 1 - (_right.Slope + root - bend) / (_right.Slope - _left.Slope + root + root);
        T share = T.Select(T.Abs(_left.Piece - _right.Piece) > 0, kink, smooth);
        bool bisect = ++_steps > StepsBeforeBisecting && _steps % 2 == 0;
        share = bisect ? 0.5 : T.Select((share > 0) & (share < 1), share, 0.5);
        T x = _left.X + share * width;

        // The value that the tangents promise at their crossing. They are trusted only from close by.
        _foreseen = T.Select(width < 1e-2 * range, _left.Value + _left.Slope * kink * width, 0);
        return x;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Accept(in Sample<T> sample)
    {
        T descending = sample.Slope < 0;
        _left = Sample<T>.Select(descending, sample, _left);
        _right = Sample<T>.Select(descending, _right, sample);
        T level = T.Abs(sample.Slope) * range <= 1e-7 * sample.Value;
        T asForeseen = T.Abs(sample.Value - _foreseen) <= 1e-10 * sample.Value;
        Running &= !(level | asForeseen | (_right.X - _left.X <= 1e-10 * range));
    }
}
