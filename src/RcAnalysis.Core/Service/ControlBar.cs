using NetTopologySuite.Geometries;
using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Core.Service;

/// <summary>An ordinary bar in concrete, which alone controls cracks.</summary>
internal sealed class ControlBar(CrossSection section, SectionBar bar, double fctm, double fck)
{
    private double? _cover;

    public Vec3 Lever { get; } = bar.Centre.LeverFrom(section.Centroid);

    public SectionPoint Centre => bar.Centre;

    public double Area => bar.Area;

    public double Diameter { get; } = bar.Diameter;

    public double Modulus => bar.Steel.Modulus;

    /// <summary>Of its concrete.</summary>
    public double Fck => fck;

    public double Fctm => fctm;

    /// <summary>Clear, to the nearest face.</summary>
    public double Cover =>
        _cover ??= Math.Max(
            section.Layout.Outline.Boundary.Distance(new Point(bar.Centre.X, bar.Centre.Y)) - Diameter / 2,
            0
        );

    /// <summary>Strand is stronger than any reinforcing bar, and FRP is stronger or softer.</summary>
    public static bool IsOrdinary(in SectionBar bar) =>
        bar is { IsExternal: false, Prestrain: 0, Steel: { YieldStress: <= 1000, Modulus: >= 150_000 and <= 250_000 } };

    /// <summary>Positive when it is stretched.</summary>
    public double Tension(Vec3 plane) => -Modulus * Lever.Dot(plane);
}

/// <summary>A section under one load in service, with the bars that it stretches.</summary>
internal sealed record CrackedState(ServiceSolver Solver, Vec3 Forces, PlaneState Solved, ControlBar[] Stretched)
{
    public Vec3 Plane => Solved.Plane;
}
