// The kernels fill large vector locals before they read them; clearing those first was a tenth of their time.
[module: System.Runtime.CompilerServices.SkipLocalsInit]

namespace RcAnalysis.Core.Numerics;

/// <summary>
/// One double, or several worked on together, so that a formula is written once for every width.
/// A comparison gives a mask, which only <c>&amp;</c>, <c>|</c>, <c>!</c>, <see cref="Select"/> and <see cref="Any"/>
/// may read. The default value is both 0 and the false mask.
/// </summary>
internal interface ILanes<T>
    where T : unmanaged, ILanes<T>
{
    static abstract int Count { get; }

    static abstract implicit operator T(double value);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T operator /(T a, T b);

    static abstract T operator /(T a, in Divisor b);

    static abstract T operator -(T a);

    static abstract T operator <(T a, T b);

    static abstract T operator >(T a, T b);

    static abstract T operator <=(T a, T b);

    static abstract T operator >=(T a, T b);

    static abstract T operator &(T a, T b);

    static abstract T operator |(T a, T b);

    static abstract T operator !(T mask);

    /// <summary>The smaller value; unspecified for NaN.</summary>
    static abstract T Min(T a, T b);

    /// <summary>The larger value; unspecified for NaN.</summary>
    static abstract T Max(T a, T b);

    static abstract T Abs(T a);
    static abstract T Sqrt(T a);
    static abstract T Select(T mask, T whenTrue, T whenFalse);
    static abstract bool Any(T mask);
}
