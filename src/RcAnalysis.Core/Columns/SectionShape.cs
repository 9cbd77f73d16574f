using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Core.Columns;

/// <summary>What the approximate methods need to know of a section.</summary>
internal static class SectionShape
{
    /// <summary>Of one concrete, with bars of one steel and no prestress.</summary>
    public static bool IsOrdinary(CrossSection section) =>
        section.Bodies.Length == 1 && section.Concretes.Any() && !section.HasUnlikeSteels;

    public static bool IsRectangle(CrossSection section) => section.Area > (1 - 1e-6) * section.Layout.Bounds.Area;

    /// <summary>
    /// Whether mirrored planes give mirrored forces about both axes, to the rounding of typed coordinates.
    /// </summary>
    public static bool IsDoublySymmetric(CrossSection section)
    {
        Integrator integrator = new(section);
        (double perHeight, double perWidth) = (1 / section.Layout.Bounds.Height, 1 / section.Layout.Bounds.Width);
        return ((Vec3[])[new(-0.2, perHeight, 0.4 * perWidth), new(0.1, 0.3 * perHeight, perWidth)]).All(direction =>
        {
            Vec3 plane = section.Limits.Ultimate(direction, out _),
                force = integrator.At(plane).Force;
            return ((Func<Vec3, Vec3>[])[v => v with { AboutX = -v.AboutX }, v => v with { AboutY = -v.AboutY }]).All(
                mirror =>
                    section.Compliance.Quadratic(integrator.At(mirror(plane)).Force - mirror(force))
                    < 1e-5 * section.Compliance.Quadratic(force)
            );
        });
    }
}
