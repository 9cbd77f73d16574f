using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RcAnalysis.Core.Numerics;

/// <summary>
/// Sixteen lanes, in two 512-bit registers: <c>Vector&lt;T&gt;</c> stops at four even where the processor has more.
/// The solvers wait on chains of divisions, and the second register fills those waits.
/// </summary>
internal readonly struct Wide512(Vector512<double> low, Vector512<double> high) : ILanes<Wide512>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly Vector512<double> _lo = low,
        _hi = high;

    public static int Count => 16;

    [MethodImpl(Inline)]
    public static implicit operator Wide512(double value) => new(Vector512.Create(value), Vector512.Create(value));

    [MethodImpl(Inline)]
    public static Wide512 operator +(Wide512 a, Wide512 b) => new(a._lo + b._lo, a._hi + b._hi);

    [MethodImpl(Inline)]
    public static Wide512 operator -(Wide512 a, Wide512 b) => new(a._lo - b._lo, a._hi - b._hi);

    [MethodImpl(Inline)]
    public static Wide512 operator *(Wide512 a, Wide512 b) => new(a._lo * b._lo, a._hi * b._hi);

    [MethodImpl(Inline)]
    public static Wide512 operator /(Wide512 a, Wide512 b) => new(a._lo / b._lo, a._hi / b._hi);

    [MethodImpl(Inline)]
    public static Wide512 operator /(Wide512 a, in Divisor b) => a * b.Reciprocal;

    [MethodImpl(Inline)]
    public static Wide512 operator -(Wide512 a) => new(-a._lo, -a._hi);

    [MethodImpl(Inline)]
    public static Wide512 operator <(Wide512 a, Wide512 b) =>
        new(Vector512.LessThan<double>(a._lo, b._lo), Vector512.LessThan<double>(a._hi, b._hi));

    [MethodImpl(Inline)]
    public static Wide512 operator >(Wide512 a, Wide512 b) =>
        new(Vector512.GreaterThan<double>(a._lo, b._lo), Vector512.GreaterThan<double>(a._hi, b._hi));

    [MethodImpl(Inline)]
    public static Wide512 operator <=(Wide512 a, Wide512 b) =>
        new(Vector512.LessThanOrEqual<double>(a._lo, b._lo), Vector512.LessThanOrEqual<double>(a._hi, b._hi));

    [MethodImpl(Inline)]
    public static Wide512 operator >=(Wide512 a, Wide512 b) =>
        new(Vector512.GreaterThanOrEqual<double>(a._lo, b._lo), Vector512.GreaterThanOrEqual<double>(a._hi, b._hi));

    [MethodImpl(Inline)]
    public static Wide512 operator &(Wide512 a, Wide512 b) => new(a._lo & b._lo, a._hi & b._hi);

    [MethodImpl(Inline)]
    public static Wide512 operator |(Wide512 a, Wide512 b) => new(a._lo | b._lo, a._hi | b._hi);

    [MethodImpl(Inline)]
    public static Wide512 operator !(Wide512 mask) => new(~mask._lo, ~mask._hi);

    [MethodImpl(Inline)]
    public static Wide512 Min(Wide512 a, Wide512 b) =>
        new(Vector512.MinNative(a._lo, b._lo), Vector512.MinNative(a._hi, b._hi));

    [MethodImpl(Inline)]
    public static Wide512 Max(Wide512 a, Wide512 b) =>
        new(Vector512.MaxNative(a._lo, b._lo), Vector512.MaxNative(a._hi, b._hi));

    [MethodImpl(Inline)]
    public static Wide512 Abs(Wide512 a) => new(Vector512.Abs(a._lo), Vector512.Abs(a._hi));

    [MethodImpl(Inline)]
    public static Wide512 Sqrt(Wide512 a) => new(Vector512.Sqrt(a._lo), Vector512.Sqrt(a._hi));

    [MethodImpl(Inline)]
    public static Wide512 Select(Wide512 mask, Wide512 whenTrue, Wide512 whenFalse) =>
        new(
            Vector512.ConditionalSelect(mask._lo, whenTrue._lo, whenFalse._lo),
            Vector512.ConditionalSelect(mask._hi, whenTrue._hi, whenFalse._hi)
        );

    [MethodImpl(Inline)]
    public static bool Any(Wide512 mask) => Vector512.AnyWhereAllBitsSet(mask._lo | mask._hi);
}
