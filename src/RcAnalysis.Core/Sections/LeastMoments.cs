using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Sections;

/// <summary>
/// An axial force with a code's least moment about each axis, and the section's worst utilization under one at a time.
/// </summary>
internal sealed record LeastMoments(Vec3 Forces, double Utilization)
{
    /// <summary>
    /// About x and y, in both senses. An outline that is drawn turned is also checked about its own axes.
    /// </summary>
    public static LeastMoments Check(SectionSolver solver, double axial, Func<double, double> eccentricityAtDepth)
    {
        CrossSection section = solver.Section;
        List<Vec3> directions = [new(0, 1, 0), new(0, 0, 1)];
        SectionPoint edge = section.Layout.LongestEdge;
        if (Math.Abs(edge.X * edge.Y) > 1e-6 && !section.Layout.IsRound)
            directions.AddRange(new(0, edge.Y, edge.X), new(0, edge.X, -edge.Y));

        Vec3[] moments =
        [
            .. directions.Select(direction => axial * eccentricityAtDepth(section.DepthAlong(direction)) * direction),
        ];
        double utilization = moments
            .SelectMany(moment => (Vec3[])[moment, -1 * moment])
            .Max(moment => solver.Utilization(moment with { Axial = axial }));
        return new(new(axial, moments[0].AboutX, moments[1].AboutY), utilization);
    }
}
