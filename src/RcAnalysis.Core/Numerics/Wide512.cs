using System.Runtime.Intrinsics;

namespace RcAnalysis.Core.Numerics;

/// <summary>Eight lanes. <c>Vector&lt;T&gt;</c> stops at four even where the processor has more.</summary>
internal readonly struct Wide512(Vector512<double> value) : ILanes<Wide512>
{
    private readonly Vector512<double> _v = value;

    public static int Count => Vector512<double>.Count;

    public static implicit operator Wide512(double value) => new(Vector512.Create(value));
    public static Wide512 operator +(Wide512 a, Wide512 b) => new(a._v + b._v);
    public static Wide512 operator -(Wide512 a, Wide512 b) => new(a._v - b._v);
    public static Wide512 operator *(Wide512 a, Wide512 b) => new(a._v * b._v);
    public static Wide512 operator /(Wide512 a, Wide512 b) => new(a._v / b._v);
    public static Wide512 operator -(Wide512 a) => new(-a._v);
    public static Wide512 operator <(Wide512 a, Wide512 b) => new(Vector512.LessThan<double>(a._v, b._v));
    public static Wide512 operator >(Wide512 a, Wide512 b) => new(Vector512.GreaterThan<double>(a._v, b._v));
    public static Wide512 operator <=(Wide512 a, Wide512 b) => new(Vector512.LessThanOrEqual<double>(a._v, b._v));
    public static Wide512 operator >=(Wide512 a, Wide512 b) => new(Vector512.GreaterThanOrEqual<double>(a._v, b._v));
    public static Wide512 operator &(Wide512 a, Wide512 b) => new(a._v & b._v);
    public static Wide512 operator |(Wide512 a, Wide512 b) => new(a._v | b._v);
    public static Wide512 operator !(Wide512 mask) => new(~mask._v);

    public static Wide512 Min(Wide512 a, Wide512 b) => new(Vector512.MinNative(a._v, b._v));
    public static Wide512 Max(Wide512 a, Wide512 b) => new(Vector512.MaxNative(a._v, b._v));
    public static Wide512 Abs(Wide512 a) => new(Vector512.Abs(a._v));
    public static Wide512 Sqrt(Wide512 a) => new(Vector512.Sqrt(a._v));
    public static Wide512 Select(Wide512 mask, Wide512 whenTrue, Wide512 whenFalse) => new(Vector512.ConditionalSelect(mask._v, whenTrue._v, whenFalse._v));
    public static bool Any(Wide512 mask) => Vector512.AnyWhereAllBitsSet(mask._v);
}
