using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Core.Columns;

internal enum Axis
{
    X,
    Y,
}

/// <summary>The section from a height up to the next segment's.</summary>
internal sealed record ColumnSegment(double Start, CrossSection Section);

/// <summary>
/// A straight column whose sections' centroids lie on its axis. Heights are from the bottom, where a cantilever is
/// fixed.
/// </summary>
internal sealed record Column(double Length, bool IsCantilever, ColumnSegment[] Segments)
{
    /// <summary>le for bending about x, where it is not the supports' own.</summary>
    public double? LengthAboutX { get; init; }

    public double? LengthAboutY { get; init; }

    /// <summary>The effective length that the supports give.</summary>
    public double OwnEffectiveLength => IsCantilever ? 2 * Length : Length;

    /// <summary>The longer of the two planes'.</summary>
    public double EffectiveLength => Axes.Both.Max(EffectiveLengthAbout);

    /// <summary>About the weaker principal axis of the most slender segment.</summary>
    public double Slenderness =>
        Segments.Max(segment =>
            segment.Section.PrincipalAxes().Max(unit => EffectiveLengthAlong(unit) / segment.Section.RadiusAlong(unit))
        );

    public double EffectiveLengthAbout(Axis axis) =>
        (axis == Axis.X ? LengthAboutX : LengthAboutY) ?? OwnEffectiveLength;

    /// <summary>For a unit moment. One that is about neither x nor y takes the longer length.</summary>
    public double EffectiveLengthAlong(Vec3 unit) =>
        Axes.Both.Where(axis => unit.Involves(axis)).Max(EffectiveLengthAbout);

    public bool HasOwnLength(Axis axis) => Math.Abs(EffectiveLengthAbout(axis) - OwnEffectiveLength) <= 1e-9 * Length;

    public bool SwaysAlong(Vec3 unit) => EffectiveLengthAlong(unit) > (1 + 1e-9) * Length;

    public double SlendernessAbout(Axis axis) =>
        EffectiveLengthAbout(axis) / Segments.Min(segment => segment.Section.RadiusAlong(axis.Unit()));

    /// <summary>The greatest overall depth for bending about an axis.</summary>
    public double Depth(Axis axis) => Segments.Max(s => s.Section.Depth(axis));

    /// <summary>The height at which a segment ends.</summary>
    public double EndOf(int segment) => segment + 1 < Segments.Length ? Segments[segment + 1].Start : Length;
}

internal readonly record struct PointLoad(double Height, double ForceX, double ForceY);

/// <summary>An axial force with end moments, which vary linearly between the ends, and transverse loads.</summary>
internal sealed record ColumnLoad(double Axial, Vec3 Bottom, Vec3 Top)
{
    public PointLoad[] PointLoads { get; init; } = [];

    /// <summary>Force for each length, toward +x and +y.</summary>
    public (double X, double Y) Uniform { get; init; }

    /// <summary>
    /// Whether the moments are already about the centroid, rather than the bottom section's reference point.
    /// </summary>
    public bool IsAboutCentroid { get; init; }

    public static ColumnLoad Constant(double axial, Vec3 moment) =>
        new(axial, moment, moment) { IsAboutCentroid = true };

    public bool HasTransverse(Axis axis) =>
        axis == Axis.X
            ? Uniform.Y != 0 || PointLoads.Any(p => p.ForceY != 0)
            : Uniform.X != 0 || PointLoads.Any(p => p.ForceX != 0);

    public ColumnLoad Scaled(double f) =>
        this with
        {
            Axial = f * Axial,
            Bottom = f * Bottom,
            Top = f * Top,
            Uniform = (f * Uniform.X, f * Uniform.Y),
            PointLoads = [.. PointLoads.Select(p => new PointLoad(p.Height, f * p.ForceX, f * p.ForceY))],
        };

    /// <summary>
    /// Heights between two others, close enough together to find the extremes of the first-order moments.
    /// </summary>
    public double[] Heights(double from, double to)
    {
        int steps = Uniform == default ? 1 : 200;
        IEnumerable<double> even = Enumerable.Range(0, steps + 1).Select(i => double.Lerp(from, to, (double)i / steps));
        return [.. even.Concat(PointLoads.Select(point => point.Height).Where(z => z > from && z < to)).Order()];
    }

    /// <summary>The largest first-order shear between two heights: the slope of the moments.</summary>
    public double GreatestShear(Column column, double from, double to)
    {
        double[] heights = Heights(from, to);
        return heights
            .Zip(heights.Skip(1))
            .Where(step => step.Second - step.First > 1e-3)
            .Select(step =>
                (FirstOrder(column, step.Second) - FirstOrder(column, step.First)).Bending / (step.Second - step.First)
            )
            .DefaultIfEmpty()
            .Max();
    }

    /// <summary>
    /// The first-order forces at a height, about the centroid. A force toward +y compresses a cantilever's +y face, and
    /// stretches a pinned column's.
    /// </summary>
    public Vec3 FirstOrder(Column column, double z)
    {
        double length = column.Length;
        Vec3 moment =
            Bottom
            + z / length * (Top - Bottom)
            + (column.IsCantilever ? (length - z) * (length - z) : -z * (length - z))
                / 2
                * new Vec3(0, Uniform.Y, Uniform.X);
        foreach ((double a, double forceX, double forceY) in PointLoads)
        {
            moment +=
                (column.IsCantilever ? Math.Max(a - z, 0) : -Math.Min(z, a) * (length - Math.Max(z, a)) / length)
                * new Vec3(0, forceY, forceX);
        }
        return IsAboutCentroid
            ? moment with
            {
                Axial = Axial,
            }
            : column.Segments[0].Section.ToCentroid(new(Axial, moment.AboutX, moment.AboutY));
    }
}

internal static class Axes
{
    public static readonly Axis[] Both = [Axis.X, Axis.Y];

    public static Vec3 Unit(this Axis axis) => axis == Axis.X ? new(0, 1, 0) : new(0, 0, 1);

    /// <summary>The overall depth for bending about an axis.</summary>
    public static double Depth(this CrossSection section, Axis axis) =>
        axis == Axis.X ? section.Layout.Bounds.Height : section.Layout.Bounds.Width;

    /// <summary>Whether a unit moment has a part about an axis, beyond the rounding of typed coordinates.</summary>
    public static bool Involves(this Vec3 unit, Axis axis) => Math.Abs(unit.About(axis)) > 1e-3;

    public static double RadiusAlong(this CrossSection section, Vec3 unit) =>
        Math.Sqrt(section.Layout.Inertia.Quadratic(unit) / section.Area);

    /// <summary>Unit moments about the principal axis that is nearer to x, and then about the other.</summary>
    public static Vec3[] PrincipalAxes(this CrossSection section)
    {
        Sym3 inertia = section.Layout.Inertia;
        if (Math.Abs(inertia.XY) <= 1e-9 * (inertia.XX + inertia.YY))
            return [Axis.X.Unit(), Axis.Y.Unit()];
        (double sin, double cos) = Math.SinCos(Math.Atan(2 * inertia.XY / (inertia.XX - inertia.YY)) / 2);
        return [new(0, cos, sin), new(0, -sin, cos)];
    }

    public static double About(this Vec3 value, Axis axis) => axis == Axis.X ? value.AboutX : value.AboutY;
}
