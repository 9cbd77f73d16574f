using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RcAnalysis.Core.Numerics;

/// <summary>
/// A single lane. Masks are bits, as in the wider ones: a solver's choices are too erratic for a branch.
/// </summary>
internal readonly struct Scalar(double value) : ILanes<Scalar>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public readonly double Value = value;

    public static int Count => 1;

    [MethodImpl(Inline)]
    public static implicit operator Scalar(double value) => new(value);

    [MethodImpl(Inline)]
    public static Scalar operator +(Scalar a, Scalar b) => new(a.Value + b.Value);

    [MethodImpl(Inline)]
    public static Scalar operator -(Scalar a, Scalar b) => new(a.Value - b.Value);

    [MethodImpl(Inline)]
    public static Scalar operator *(Scalar a, Scalar b) => new(a.Value * b.Value);

    [MethodImpl(Inline)]
    public static Scalar operator /(Scalar a, Scalar b) => new(a.Value / b.Value);

    [MethodImpl(Inline)]
    public static Scalar operator /(Scalar a, in Divisor b) => a * b.Reciprocal;

    [MethodImpl(Inline)]
    public static Scalar operator -(Scalar a) => new(-a.Value);

    [MethodImpl(Inline)]
    public static Scalar operator <(Scalar a, Scalar b) => new(Vector128.LessThan(Lane(a), Lane(b)).ToScalar());

    [MethodImpl(Inline)]
    public static Scalar operator >(Scalar a, Scalar b) => new(Vector128.GreaterThan(Lane(a), Lane(b)).ToScalar());

    [MethodImpl(Inline)]
    public static Scalar operator <=(Scalar a, Scalar b) => new(Vector128.LessThanOrEqual(Lane(a), Lane(b)).ToScalar());

    [MethodImpl(Inline)]
    public static Scalar operator >=(Scalar a, Scalar b) =>
        new(Vector128.GreaterThanOrEqual(Lane(a), Lane(b)).ToScalar());

    [MethodImpl(Inline)]
    public static Scalar operator &(Scalar a, Scalar b) => new((Lane(a) & Lane(b)).ToScalar());

    [MethodImpl(Inline)]
    public static Scalar operator |(Scalar a, Scalar b) => new((Lane(a) | Lane(b)).ToScalar());

    [MethodImpl(Inline)]
    public static Scalar operator !(Scalar mask) => new((~Lane(mask)).ToScalar());

    [MethodImpl(Inline)]
    public static Scalar Min(Scalar a, Scalar b) => new(double.MinNative(a.Value, b.Value));

    [MethodImpl(Inline)]
    public static Scalar Max(Scalar a, Scalar b) => new(double.MaxNative(a.Value, b.Value));

    [MethodImpl(Inline)]
    public static Scalar Abs(Scalar a) => new(Math.Abs(a.Value));

    [MethodImpl(Inline)]
    public static Scalar Sqrt(Scalar a) => new(Math.Sqrt(a.Value));

    [MethodImpl(Inline)]
    public static Scalar Select(Scalar mask, Scalar whenTrue, Scalar whenFalse) =>
        new(Masks.Select(Lane(mask), Lane(whenTrue), Lane(whenFalse)).ToScalar());

    [MethodImpl(Inline)]
    public static bool Any(Scalar mask) => double.IsNegative(mask.Value);

    [MethodImpl(Inline)]
    private static Vector128<double> Lane(Scalar a) => Vector128.CreateScalarUnsafe(a.Value);
}
