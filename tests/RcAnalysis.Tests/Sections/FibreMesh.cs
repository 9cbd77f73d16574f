using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Tests.Sections;

/// <summary>A second method: the midpoint rule over a grid, with the laws written afresh by each test.</summary>
internal static class FibreMesh
{
    /// <summary>The forces in a shape around the origin, on 1,000 by 1,000 fibres.</summary>
    public static Vec3 Forces(
        double width,
        double height,
        Func<double, double, bool> isInside,
        Func<double, double> stress,
        Vec3 plane
    )
    {
        const int Fibres = 1000;
        Vec3 sum = default;
        for (int i = 0; i < Fibres; i++)
        {
            for (int j = 0; j < Fibres; j++)
            {
                Vec3 lever = new(1, height * ((j + 0.5) / Fibres - 0.5), width * ((i + 0.5) / Fibres - 0.5));
                if (isInside(lever.AboutY, lever.AboutX))
                    sum += stress(lever.Dot(plane)) * lever;
            }
        }
        return width * height / (Fibres * Fibres) * sum;
    }
}
