using RcAnalysis.Core.Materials;
using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Core.Service;

/// <summary>
/// A part of a section's concrete, as rings of levers from the centroid: anticlockwise round it, and clockwise round
/// its holes. Parts that a cut separates stay joined by edges of no width.
/// </summary>
internal sealed record ConcretePatch(Vec3[][] Rings)
{
    public double Area =>
        Rings.Sum(ring => ring.Select((point, i) => ring[(i + 1) % ring.Length].Cross(point).Axial).Sum()) / 2;

    public static ConcretePatch Of(CrossSection section) =>
        new([
            .. section
                .Layout.Regions.Where(region => region.Material is ConcreteMaterial)
                .SelectMany(region => region.Rings)
                .Select(ring =>
                    ring.SkipLast(1).Select(c => new SectionPoint(c.X, c.Y).LeverFrom(section.Centroid)).ToArray()
                ),
        ]);

    /// <summary>The part where a plane is at least 0.</summary>
    public ConcretePatch Where(Vec3 plane) =>
        new([.. Rings.Select(ring => Clip(ring, plane)).Where(ring => ring.Length > 2)]);

    private static Vec3[] Clip(Vec3[] ring, Vec3 plane)
    {
        List<Vec3> kept = [];
        for (int i = 0; i < ring.Length; i++)
        {
            Vec3 from = ring[i];
            Vec3 to = ring[(i + 1) % ring.Length];
            double here = plane.Dot(from);
            double there = plane.Dot(to);
            if (here >= 0)
                kept.Add(from);
            if (here >= 0 != there >= 0)
                kept.Add(from + here / (here - there) * (to - from));
        }
        return [.. kept];
    }
}
