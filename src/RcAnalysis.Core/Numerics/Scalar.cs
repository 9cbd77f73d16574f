namespace RcAnalysis.Core.Numerics;

/// <summary>A single lane. A mask is 1 or 0.</summary>
internal readonly struct Scalar(double value) : ILanes<Scalar>
{
    public readonly double Value = value;

    public static int Count => 1;

    public static implicit operator Scalar(double value) => new(value);
    public static Scalar operator +(Scalar a, Scalar b) => new(a.Value + b.Value);
    public static Scalar operator -(Scalar a, Scalar b) => new(a.Value - b.Value);
    public static Scalar operator *(Scalar a, Scalar b) => new(a.Value * b.Value);
    public static Scalar operator /(Scalar a, Scalar b) => new(a.Value / b.Value);
    public static Scalar operator -(Scalar a) => new(-a.Value);
    public static Scalar operator <(Scalar a, Scalar b) => Mask(a.Value < b.Value);
    public static Scalar operator >(Scalar a, Scalar b) => Mask(a.Value > b.Value);
    public static Scalar operator <=(Scalar a, Scalar b) => Mask(a.Value <= b.Value);
    public static Scalar operator >=(Scalar a, Scalar b) => Mask(a.Value >= b.Value);
    public static Scalar operator &(Scalar a, Scalar b) => a * b;
    public static Scalar operator |(Scalar a, Scalar b) => Max(a, b);
    public static Scalar operator !(Scalar mask) => new(1 - mask.Value);

    public static Scalar Min(Scalar a, Scalar b) => new(double.MinNative(a.Value, b.Value));
    public static Scalar Max(Scalar a, Scalar b) => new(double.MaxNative(a.Value, b.Value));
    public static Scalar Abs(Scalar a) => new(Math.Abs(a.Value));
    public static Scalar Sqrt(Scalar a) => new(Math.Sqrt(a.Value));
    public static Scalar Select(Scalar mask, Scalar whenTrue, Scalar whenFalse) => Any(mask) ? whenTrue : whenFalse;
    public static bool Any(Scalar mask) => mask.Value > 0;

    private static Scalar Mask(bool value) => new(value ? 1 : 0);
}
