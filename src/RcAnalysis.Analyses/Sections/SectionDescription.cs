using RcAnalysis.Core.Materials;
using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Analyses.Sections;

/// <summary>SectionService.Describe.</summary>
internal static class SectionDescription
{
    public static SectionProblem Read(DescribeSectionRequest request) =>
        SectionProblem.Read(request.Section, request.Rules, SectionUse.Properties, new());

    public static DescribeSectionResponse Run(DescribeSectionRequest request, CancellationToken cancellation = default)
    {
        SectionProblem problem = Read(request);
        CrossSection section = problem.Section;
        SectionSolver solver = problem.CreateSolver(cancellation);
        Sym3 inertia = section.Layout.Inertia;
        (double minor, double major) = section.Layout.PrincipalInertias;
        double Cleaned(double value) => Math.Abs(value) > 1e-10 * major ? value : 0;
        DescribeSectionResponse reply = new()
        {
            AreaMm2 = section.Area,
            Centroid = section.Centroid.ToMessage(),
            InertiaXMm4 = inertia.XX,
            InertiaYMm4 = inertia.YY,
            InertiaXyMm4 = Cleaned(inertia.XY),
            MajorInertiaMm4 = major,
            MinorInertiaMm4 = minor,
            PrincipalAngleDeg =
                double.RadiansToDegrees(Math.Atan2(Cleaned(-2 * inertia.XY), Cleaned(inertia.XX - inertia.YY))) / 2,
            SteelAreaMm2 = section.BarArea,
            SteelRegionAreaMm2 = section.SteelRegionArea,
            UniformTensionKn = section.Bars.Length > 0 || section.IsReinforced ? solver.UniformTension / Units.Kn : 0,
            UniformCompressionKn = solver.UniformCompression / Units.Kn,
            Reference = section.Reference.ToMessage(),
            Regions =
            {
                section.Layout.Regions.Select(region => new PlacedRegion
                {
                    IsSteel = region.Material is SteelMaterial,
                    Polygon = new()
                    {
                        Points = { PointsOf(region.Drawn.Shell) },
                        Holes = { region.Drawn.Holes.Select(hole => new Hole { Points = { PointsOf(hole) } }) },
                    },
                }),
            },
            Bars = { section.Bars.Zip(problem.BarGroups, (bar, group) => new PlacedBar
                    {
                        At = bar.Centre.ToMessage(),
                        AreaMm2 = bar.Area,
                        Group = group,
                    }) },
            Rules = RulesMapping.Echo(problem.Rules),
            EngineVersion = Engine.Version,
        };
        if (request.Laws)
            reply.Laws.Add(LawCurves.Of(request.Section, problem));
        if (section.Reduction is { } reduction)
            reply.AxialCapKn = reduction.Cap / Units.Kn;
        return reply;
    }

    private static IEnumerable<Point> PointsOf(NetTopologySuite.Geometries.LinearRing ring) =>
        ring.Coordinates.SkipLast(1).Select(c => new Point { XMm = c.X, YMm = c.Y });
}
