using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RcAnalysis.Core.Numerics;

/// <summary>Eight lanes, in two 256-bit registers. The second fills the waits on the first one's divisions.</summary>
internal readonly struct Wide256(Vector256<double> low, Vector256<double> high) : ILanes<Wide256>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly Vector256<double> _lo = low,
        _hi = high;

    public static int Count => 8;

    [MethodImpl(Inline)]
    public static implicit operator Wide256(double value) => new(Vector256.Create(value), Vector256.Create(value));

    [MethodImpl(Inline)]
    public static Wide256 operator +(Wide256 a, Wide256 b) => new(a._lo + b._lo, a._hi + b._hi);

    [MethodImpl(Inline)]
    public static Wide256 operator -(Wide256 a, Wide256 b) => new(a._lo - b._lo, a._hi - b._hi);

    [MethodImpl(Inline)]
    public static Wide256 operator *(Wide256 a, Wide256 b) => new(a._lo * b._lo, a._hi * b._hi);

    [MethodImpl(Inline)]
    public static Wide256 operator /(Wide256 a, Wide256 b) => new(a._lo / b._lo, a._hi / b._hi);

    [MethodImpl(Inline)]
    public static Wide256 operator /(Wide256 a, in Divisor b) => a * b.Reciprocal;

    [MethodImpl(Inline)]
    public static Wide256 operator -(Wide256 a) => new(-a._lo, -a._hi);

    [MethodImpl(Inline)]
    public static Wide256 operator <(Wide256 a, Wide256 b) =>
        new(Vector256.LessThan<double>(a._lo, b._lo), Vector256.LessThan<double>(a._hi, b._hi));

    [MethodImpl(Inline)]
    public static Wide256 operator >(Wide256 a, Wide256 b) =>
        new(Vector256.GreaterThan<double>(a._lo, b._lo), Vector256.GreaterThan<double>(a._hi, b._hi));

    [MethodImpl(Inline)]
    public static Wide256 operator <=(Wide256 a, Wide256 b) =>
        new(Vector256.LessThanOrEqual<double>(a._lo, b._lo), Vector256.LessThanOrEqual<double>(a._hi, b._hi));

    [MethodImpl(Inline)]
    public static Wide256 operator >=(Wide256 a, Wide256 b) =>
        new(Vector256.GreaterThanOrEqual<double>(a._lo, b._lo), Vector256.GreaterThanOrEqual<double>(a._hi, b._hi));

    [MethodImpl(Inline)]
    public static Wide256 operator &(Wide256 a, Wide256 b) => new(a._lo & b._lo, a._hi & b._hi);

    [MethodImpl(Inline)]
    public static Wide256 operator |(Wide256 a, Wide256 b) => new(a._lo | b._lo, a._hi | b._hi);

    [MethodImpl(Inline)]
    public static Wide256 operator !(Wide256 mask) => new(~mask._lo, ~mask._hi);

    [MethodImpl(Inline)]
    public static Wide256 Min(Wide256 a, Wide256 b) =>
        new(Vector256.MinNative(a._lo, b._lo), Vector256.MinNative(a._hi, b._hi));

    [MethodImpl(Inline)]
    public static Wide256 Max(Wide256 a, Wide256 b) =>
        new(Vector256.MaxNative(a._lo, b._lo), Vector256.MaxNative(a._hi, b._hi));

    [MethodImpl(Inline)]
    public static Wide256 Abs(Wide256 a) => new(Vector256.Abs(a._lo), Vector256.Abs(a._hi));

    [MethodImpl(Inline)]
    public static Wide256 Sqrt(Wide256 a) => new(Vector256.Sqrt(a._lo), Vector256.Sqrt(a._hi));

    [MethodImpl(Inline)]
    public static Wide256 Select(Wide256 mask, Wide256 whenTrue, Wide256 whenFalse) =>
        new(Masks.Select(mask._lo, whenTrue._lo, whenFalse._lo), Masks.Select(mask._hi, whenTrue._hi, whenFalse._hi));

    [MethodImpl(Inline)]
    public static bool Any(Wide256 mask) => (mask._lo | mask._hi).ExtractMostSignificantBits() != 0;
}
