using System.Runtime.CompilerServices;

namespace RcAnalysis.Core;

/// <summary>Guards for in-process callers. The service checks requests earlier, with fuller messages.</summary>
internal static class Require
{
    public static double Positive(double value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        value > 0 && double.IsFinite(value)
            ? value
            : throw new ArgumentOutOfRangeException(name, value, "Must be positive and finite.");

    public static double Finite(double value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        double.IsFinite(value) ? value : throw new ArgumentOutOfRangeException(name, value, "Must be finite.");

    public static double Within(
        double value,
        double least,
        double most,
        [CallerArgumentExpression(nameof(value))] string? name = null
    ) =>
        value >= least && value <= most
            ? value
            : throw new ArgumentOutOfRangeException(name, value, $"Must be from {least} to {most}.");

    public static void That(bool condition, string message)
    {
        if (!condition)
            Throw(message);
    }

    /// <summary>Apart, so that the test itself is inlined.</summary>
    private static void Throw(string message) => throw new ArgumentException(message);
}
