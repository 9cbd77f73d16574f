using System.Numerics;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Sections;

/// <summary>The forces that a strain plane gives, and their derivatives by it.</summary>
internal readonly record struct Response(Vec3 Force, Sym3 Tangent);

/// <summary>
/// Integrates a section's stresses exactly, about its centroid. All the work of every solver passes through here,
/// so this is where it is counted and can be cancelled. One thread at a time.
/// </summary>
internal sealed class Integrator(CrossSection section, CancellationToken cancellation = default)
{
    public CrossSection Section { get; } = section;

    public CancellationToken Cancellation { get; } = cancellation;

    public long Count { get; private set; }

    public bool UsesLanes { get; init; } = Vector.IsHardwareAccelerated;

    public Response At(Vec3 plane)
    {
        Cancellation.ThrowIfCancellationRequested();
        Count++;
        double curvature = plane.Bending;
        (double s, double c) = curvature > 1e-100 ? (plane.AboutY / curvature, plane.AboutX / curvature) : (0, 1);
        Response turned = default;
        foreach (Body body in Section.Bodies)
        {
            if (UsesLanes && body.Material.Law.SuitsLanes)
                body.Edges.Add<Wide>(body.Material.Law, plane.Axial, curvature, s, c, ref turned);
            else
                body.Edges.Add<Scalar>(body.Material.Law, plane.Axial, curvature, s, c, ref turned);
        }

        // Back from (u, v): y = c·v − s·u and x = s·v + c·u.
        (Vec3 f, Sym3 k) = turned;
        Response total = new(
            new(f.Axial, c * f.AboutX - s * f.AboutY, s * f.AboutX + c * f.AboutY),
            new(
                k.AA,
                c * k.AX - s * k.AY,
                s * k.AX + c * k.AY,
                c * c * k.XX - 2 * s * c * k.XY + s * s * k.YY,
                s * c * (k.XX - k.YY) + (c * c - s * s) * k.XY,
                s * s * k.XX + 2 * s * c * k.XY + c * c * k.YY
            )
        );
        foreach (BarSet bars in Section.BarSets)
        {
            if (UsesLanes && bars.SuitsLanes)
                bars.Add<Wide>(plane, ref total);
            else
                bars.Add<Scalar>(plane, ref total);
        }
        return total;
    }
}
