using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Analyses;

/// <summary>The limits that more than one analysis shares.</summary>
internal static class Limits
{
    public const int RequestBytes = 16 << 20;
    public const int Nesting = 24;

    /// <summary>An empty object takes two bytes to write and far more to hold.</summary>
    public const int Objects = 1_000_000;

    public const int Loads = 100_000;
    public const int SurfacePoints = 1_000_000;
    public const int Vertices = 10_000;
    public const int Bars = 10_000;
    public const int NameLength = 200;

    public static readonly Allowed OverallSize = new(50, 50_000, "mm");
    public static readonly Allowed Coordinate = new(-1e10, 1e10, "mm");
    public static readonly Allowed Angle = new(-360, 360, "°");
    public static readonly Allowed Force = new(-1e9, 1e9, "kN");
    public static readonly Allowed Moment = new(-1e9, 1e9, "kN·m");
    public static readonly Allowed PartialFactor = new(1, 3);
    public static readonly Allowed AlphaCc = new(0.5, 1.25);
}
