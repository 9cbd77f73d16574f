using RcAnalysis.Core.Materials;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Sections;

/// <summary>A point in mm, with x to the right and y up.</summary>
/// <param name="X">To the right.</param>
/// <param name="Y">Up.</param>
public readonly record struct SectionPoint(double X, double Y)
{
    /// <summary>The point's (1, y, x) from an origin: its dot product with a plane is its strain.</summary>
    internal Vec3 LeverFrom(SectionPoint origin) => new(1, Y - origin.Y, X - origin.X);
}

/// <summary>An area of one material. One that lies wholly inside another replaces it there.</summary>
/// <param name="Outline">In either winding, closed or not. A hole may be reached through a slit.</param>
/// <param name="Material">Concrete or steel.</param>
public sealed record SectionRegion(IReadOnlyList<SectionPoint> Outline, Material Material)
{
    /// <summary>The outlines of its holes.</summary>
    public IReadOnlyList<IReadOnlyList<SectionPoint>> Holes { get; init; } = [];
}

/// <summary>A bonded bar, tendon or strip, acting at its centre.</summary>
/// <param name="Centre">Inside a region, unless it is external.</param>
/// <param name="Area">mm².</param>
/// <param name="Steel">Its material.</param>
public readonly record struct SectionBar(SectionPoint Centre, double Area, SteelMaterial Steel)
{
    /// <summary>A tendon's initial stretch: positive, and below its ultimate strain.</summary>
    public double Prestrain { get; init; }

    /// <summary>Whether it is bonded outside the regions, as FRP is.</summary>
    public bool IsExternal { get; init; }

    /// <summary>Whether a design leaves its area alone.</summary>
    internal bool IsFixed { get; init; }

    /// <summary>As one round bar.</summary>
    internal double Diameter => Math.Sqrt(4 * Area / Math.PI);
}

/// <summary>Actions about a section's reference point, compression positive.</summary>
/// <param name="Axial">N.</param>
/// <param name="MomentX">N·mm, positive when it compresses the top.</param>
/// <param name="MomentY">N·mm, positive when it compresses the right.</param>
public readonly record struct SectionActions(double Axial, double MomentX, double MomentY);
