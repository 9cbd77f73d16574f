using System.Runtime.CompilerServices;

namespace RcAnalysis.Core.Numerics;

/// <summary>A single lane. A mask is 1 or 0.</summary>
internal readonly struct Scalar(double value) : ILanes<Scalar>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public readonly double Value = value;

    public static int Count => 1;

    [MethodImpl(Inline)] public static implicit operator Scalar(double value) => new(value);
    [MethodImpl(Inline)] public static Scalar operator +(Scalar a, Scalar b) => new(a.Value + b.Value);
    [MethodImpl(Inline)] public static Scalar operator -(Scalar a, Scalar b) => new(a.Value - b.Value);
    [MethodImpl(Inline)] public static Scalar operator *(Scalar a, Scalar b) => new(a.Value * b.Value);
    [MethodImpl(Inline)] public static Scalar operator /(Scalar a, Scalar b) => new(a.Value / b.Value);
    [MethodImpl(Inline)] public static Scalar operator /(Scalar a, in Divisor b) => a * b.Reciprocal;
    [MethodImpl(Inline)] public static Scalar operator -(Scalar a) => new(-a.Value);
    [MethodImpl(Inline)] public static Scalar operator <(Scalar a, Scalar b) => Mask(a.Value < b.Value);
    [MethodImpl(Inline)] public static Scalar operator >(Scalar a, Scalar b) => Mask(a.Value > b.Value);
    [MethodImpl(Inline)] public static Scalar operator <=(Scalar a, Scalar b) => Mask(a.Value <= b.Value);
    [MethodImpl(Inline)] public static Scalar operator >=(Scalar a, Scalar b) => Mask(a.Value >= b.Value);
    [MethodImpl(Inline)] public static Scalar operator &(Scalar a, Scalar b) => a * b;
    [MethodImpl(Inline)] public static Scalar operator |(Scalar a, Scalar b) => Max(a, b);
    [MethodImpl(Inline)] public static Scalar operator !(Scalar mask) => new(1 - mask.Value);

    [MethodImpl(Inline)] public static Scalar Min(Scalar a, Scalar b) => new(double.MinNative(a.Value, b.Value));
    [MethodImpl(Inline)] public static Scalar Max(Scalar a, Scalar b) => new(double.MaxNative(a.Value, b.Value));
    [MethodImpl(Inline)] public static Scalar Abs(Scalar a) => new(Math.Abs(a.Value));
    [MethodImpl(Inline)] public static Scalar Sqrt(Scalar a) => new(Math.Sqrt(a.Value));
    [MethodImpl(Inline)] public static Scalar Select(Scalar mask, Scalar whenTrue, Scalar whenFalse) => Any(mask) ? whenTrue : whenFalse;
    [MethodImpl(Inline)] public static bool Any(Scalar mask) => mask.Value > 0;

    [MethodImpl(Inline)] private static Scalar Mask(bool value) => new(value ? 1 : 0);
}
