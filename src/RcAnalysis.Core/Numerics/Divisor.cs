namespace RcAnalysis.Core.Numerics;

/// <summary>A constant that formulas divide by. It reads as a division, and costs a multiplication.</summary>
internal readonly struct Divisor(double value)
{
    public readonly double Value = value;
    public readonly double Reciprocal = 1 / value;

    public static implicit operator Divisor(double value) => new(value);
}
