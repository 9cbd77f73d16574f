using System.Runtime.CompilerServices;

namespace RcAnalysis.Core.Numerics;

/// <summary>A value and its slope along some parameter s.</summary>
internal readonly struct Line<T>(T value, T slope) where T : unmanaged, ILanes<T>
{
    public readonly T Value = value;
    public readonly T Slope = slope;
}

internal static class Cone
{
    /// <summary>The largest s at which √(x² + y²) ≤ z: infinite if it holds for ever, and negative if it holds for no s ≥ 0.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static T Exit<T>(in Line<T> x, in Line<T> y, in Line<T> z) where T : unmanaged, ILanes<T>
    {
        // The upward crossing of a·s² + 2b·s + c, in whichever form avoids cancellation.
        T a = x.Slope * x.Slope + y.Slope * y.Slope - z.Slope * z.Slope;
        T b = x.Value * x.Slope + y.Value * y.Slope - z.Value * z.Slope;
        T c = x.Value * x.Value + y.Value * y.Value - z.Value * z.Value;
        T discriminant = b * b - a * c, root = T.Sqrt(T.Max(discriminant, 0));
        T rising = b > 0;
        T exit = T.Select(rising, -c, root - b) / T.Select(rising, b + root, a);
        exit = T.Select((discriminant < 0) & (c > 0), -1, exit);
        return T.Select((a <= 0) & (z.Slope >= 0), double.PositiveInfinity, exit);
    }
}
