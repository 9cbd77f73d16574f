using NetTopologySuite.Geometries;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Sections;

/// <summary>A section as a beam under one moment: the uncracked section's neutral axis parts its two sides.</summary>
/// <param name="Steel">The area of the bars on the stretched side.</param>
/// <param name="YieldStress">Their mean design strength, or that of all the bars when that side has none.</param>
/// <param name="Depth">d: from the compressed fibre to those bars, or 0.9h when there are none.</param>
/// <param name="Modulus">W₀: the moment that gives the stretched fibre a stress of 1.</param>
/// <param name="StretchedWidth">The mean width of the stretched side.</param>
/// <param name="CompressedWidth">That of the other.</param>
internal readonly record struct StretchedSide(
    double Steel,
    double YieldStress,
    double Depth,
    double Modulus,
    double StretchedWidth,
    double CompressedWidth
)
{
    /// <summary>
    /// Null unless forces about the centroid bend the uncracked section enough to stretch a part of it.
    /// </summary>
    public static StretchedSide? Of(CrossSection section, Vec3 forces)
    {
        Vec3 bending = section.Compliance * (forces with { Axial = 0 });
        if (!(forces.Bending > 1e-6 * Math.Abs(forces.Axial) * Math.Sqrt(section.Area)))
            return null;
        Vec3 up = 1 / bending.Bending * bending;
        double top = 0;
        double bottom = 0;
        foreach (Body body in section.Bodies)
        {
            (Vec3 highest, Vec3 lowest) = UltimateLimits.Extremes(body.Hull, up);
            top = Math.Max(top, highest.Dot(up));
            bottom = Math.Max(bottom, -lowest.Dot(up));
        }
        if (bending.Bending * bottom <= forces.Axial / section.Area)
            return null;

        double area = 0;
        double force = 0;
        double firstMoment = 0;
        foreach (SectionBar bar in section.Bars)
        {
            double below = -bar.Centre.LeverFrom(section.Centroid).Dot(up);
            if (bar.IsExternal || below <= 1e-3 * bottom)
                continue;
            area += bar.Area;
            force += bar.Area * bar.Steel.YieldStress;
            firstMoment += bar.Area * below;
        }
        double compressedArea = AreaAbove(section, up);
        return new(
            area,
            area > 0 ? force / area : section.Bars.Min(bar => bar.Steel.YieldStress),
            area > 0 ? top + firstMoment / area : 0.9 * (top + bottom),
            forces.Bending / (bending.Bending * bottom),
            (section.Area - compressedArea) / bottom,
            compressedArea / top
        );
    }

    /// <summary>Green's theorem, ∮u dv, over the parts of the edges where v ≥ 0. The cut itself has no dv.</summary>
    private static double AreaAbove(CrossSection section, Vec3 up)
    {
        (double U, double V) Turned(Coordinate point)
        {
            double x = point.X - section.Centroid.X;
            double y = point.Y - section.Centroid.Y;
            return (up.AboutX * x - up.AboutY * y, up.AboutY * x + up.AboutX * y);
        }

        double area = 0;
        foreach (Coordinate[] ring in section.Layout.Regions.SelectMany(region => region.Rings))
        {
            for (int i = 1; i < ring.Length; i++)
            {
                (double u0, double v0) = Turned(ring[i - 1]);
                (double u1, double v1) = Turned(ring[i]);
                double from = Math.Max(v0, 0);
                double to = Math.Max(v1, 0);
                if (from != to)
                    area += (to - from) * double.Lerp(u0, u1, ((from + to) / 2 - v0) / (v1 - v0));
            }
        }
        return area;
    }
}
