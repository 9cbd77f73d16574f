using System.Numerics;
using System.Runtime.CompilerServices;

namespace RcAnalysis.Core.Numerics;

/// <summary>The processor's usual vector: two or four lanes.</summary>
internal readonly struct Wide(Vector<double> value) : ILanes<Wide>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly Vector<double> _v = value;

    public static int Count => Vector<double>.Count;

    [MethodImpl(Inline)]
    public static implicit operator Wide(double value) => new(Vector.Create(value));

    [MethodImpl(Inline)]
    public static Wide operator +(Wide a, Wide b) => new(a._v + b._v);

    [MethodImpl(Inline)]
    public static Wide operator -(Wide a, Wide b) => new(a._v - b._v);

    [MethodImpl(Inline)]
    public static Wide operator *(Wide a, Wide b) => new(a._v * b._v);

    [MethodImpl(Inline)]
    public static Wide operator /(Wide a, Wide b) => new(a._v / b._v);

    [MethodImpl(Inline)]
    public static Wide operator /(Wide a, in Divisor b) => a * b.Reciprocal;

    [MethodImpl(Inline)]
    public static Wide operator -(Wide a) => new(-a._v);

    [MethodImpl(Inline)]
    public static Wide operator <(Wide a, Wide b) => new(Vector.LessThan<double>(a._v, b._v));

    [MethodImpl(Inline)]
    public static Wide operator >(Wide a, Wide b) => new(Vector.GreaterThan<double>(a._v, b._v));

    [MethodImpl(Inline)]
    public static Wide operator <=(Wide a, Wide b) => new(Vector.LessThanOrEqual<double>(a._v, b._v));

    [MethodImpl(Inline)]
    public static Wide operator >=(Wide a, Wide b) => new(Vector.GreaterThanOrEqual<double>(a._v, b._v));

    [MethodImpl(Inline)]
    public static Wide operator &(Wide a, Wide b) => new(a._v & b._v);

    [MethodImpl(Inline)]
    public static Wide operator |(Wide a, Wide b) => new(a._v | b._v);

    [MethodImpl(Inline)]
    public static Wide operator !(Wide mask) => new(~mask._v);

    [MethodImpl(Inline)]
    public static Wide Min(Wide a, Wide b) => new(Vector.MinNative(a._v, b._v));

    [MethodImpl(Inline)]
    public static Wide Max(Wide a, Wide b) => new(Vector.MaxNative(a._v, b._v));

    [MethodImpl(Inline)]
    public static Wide Abs(Wide a) => new(Vector.Abs(a._v));

    [MethodImpl(Inline)]
    public static Wide Sqrt(Wide a) => new(Vector.SquareRoot(a._v));

    [MethodImpl(Inline)]
    public static Wide Select(Wide mask, Wide whenTrue, Wide whenFalse) =>
        new(Vector.ConditionalSelect(mask._v, whenTrue._v, whenFalse._v));

    [MethodImpl(Inline)]
    public static bool Any(Wide mask) => Vector.AnyWhereAllBitsSet(mask._v);
}
