using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Sections;

/// <summary>
/// Where a load is measured from when the prestress fails the section without one, so that no ray starts at zero.
/// </summary>
internal static class ContourCentre
{
    private const int Points = 48;

    /// <summary>
    /// The centroid of the area that the contour encloses at an axial force; null where that area has shrunk to
    /// nothing.
    /// </summary>
    public static Vec3? At(ContourSolver solver, double axial)
    {
        double margin = 1e-7 * (solver.Compression - solver.Tension);
        if (axial <= solver.Tension + margin || axial >= solver.Compression - margin)
            return null;

        Vec3[] contour = [.. solver.Contour(axial, Points).Select(point => point.State.Force)];
        double area = 0;
        Vec3 moment = default;
        for (int i = 2; i < Points; i++)
        {
            Vec3 from = contour[i - 1] - contour[0];
            Vec3 to = contour[i] - contour[0];
            double triangle = from.Cross(to).Axial;
            area += triangle;
            moment += triangle / 3 * (from + to);
        }
        return area == 0 ? null : (contour[0] + 1 / area * moment) with { Axial = axial };
    }
}
