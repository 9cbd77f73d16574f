using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Core.Service;

/// <summary>A stretched face of the concrete. Depths run inward from it, along the curvature.</summary>
/// <param name="Inward">The plane whose value at a lever is its depth.</param>
/// <param name="Height">h.</param>
/// <param name="Strain">The stretch at this face.</param>
/// <param name="OppositeStrain">The stretch at the other; negative where that is compressed.</param>
internal readonly record struct StretchedFace(Vec3 Inward, double Height, double Strain, double OppositeStrain)
{
    public bool IsAllStretched => OppositeStrain >= 0;

    /// <summary>h − x.</summary>
    public double StretchedDepth => IsAllStretched ? Height : Height * Strain / (Strain - OppositeStrain);

    /// <summary>One in bending, two where all is stretched, and the four along x and y under a uniform stretch.</summary>
    public static IEnumerable<StretchedFace> AllOf(CrackedState state)
    {
        Vec3 plane = state.Plane;
        Vec3[] corners = [.. state.Solver.Concrete.Rings.SelectMany(ring => ring)];
        bool isUniform = plane.Bending * Math.Sqrt(state.Solver.Section.Area) <= 1e-6 * Math.Abs(plane.Axial);
        Vec3[] directions = isUniform ? [new(0, 1, 0), new(0, 0, 1)] : [1 / plane.Bending * (plane with { Axial = 0 })];
        foreach (Vec3 up in directions)
        {
            (Vec3 top, Vec3 bottom) = UltimateLimits.Extremes(corners, up);
            double height = (top - bottom).Dot(up);
            StretchedFace face = new(up with { Axial = -bottom.Dot(up) }, height, -bottom.Dot(plane), -top.Dot(plane));
            yield return face;
            if (face.IsAllStretched)
                yield return new(new Vec3(top.Dot(up), 0, 0) - up, height, face.OppositeStrain, face.Strain);
        }
    }

    public double DepthOf(ControlBar bar) => Inward.Dot(bar.Lever);

    /// <summary>A bar's place along the face.</summary>
    public double PlaceOf(ControlBar bar) => Inward.AboutX * bar.Lever.AboutY - Inward.AboutY * bar.Lever.AboutX;

    /// <summary>The plane that is positive within a depth of the face.</summary>
    public Vec3 Within(double depth) => new Vec3(depth, 0, 0) - Inward;
}
