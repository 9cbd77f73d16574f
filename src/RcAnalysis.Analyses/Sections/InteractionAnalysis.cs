using RcAnalysis.Analyses.Input;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Analyses.Sections;

/// <summary>SectionService.StreamContour and StreamSurface: a surface is a contour at each of its levels.</summary>
internal sealed record InteractionAnalysis(SectionProblem Problem, int Angles, int Levels)
{
    private const double IntegrationsPerPoint = 6;

    public static InteractionAnalysis Read(SectionContourRequest request)
    {
        FieldScope scope = new();
        int angles = scope.Divisions(request.HasStepDeg, request.StepDeg, 5, 360);
        scope.Number("axial_kn", request.AxialKn, Limits.Force);
        SectionProblem problem = SectionProblem.Read(
            request.Section,
            request.Rules,
            SectionUse.Capacity,
            scope,
            IntegrationsPerPoint * angles,
            "step_deg"
        );
        problem.RequireInRange(request.AxialKn);
        return new(problem, angles, 1);
    }

    public static InteractionAnalysis Read(SectionSurfaceRequest request)
    {
        FieldScope scope = new(),
            at = scope.At("grid");
        SurfaceGrid grid = request.Grid ?? new();
        int angles = at.Divisions(grid.HasStepDeg, grid.StepDeg, 10, 360);
        double levels = at.Optional("axial_levels", grid.HasAxialLevels, grid.AxialLevels, new(2, Limits.SurfacePoints))
            ?? 21;
        if (levels * angles > Limits.SurfacePoints)
            at.Refuse("", $"has {levels * angles:N0} points. Allowed: {Limits.SurfacePoints:N0}.");
        double work = scope.FaultCount > 0 ? 0 : IntegrationsPerPoint * levels * angles;
        return new(
            SectionProblem.Read(request.Section, request.Rules, SectionUse.Capacity, scope, work, "grid"),
            angles,
            (int)levels
        );
    }

    public static IEnumerable<SectionContourResponse> Run(
        SectionContourRequest request,
        CancellationToken cancellation = default
    )
    {
        InteractionAnalysis analysis = Read(request);
        ContourSolver solver = new(analysis.Problem.CreateSolver(cancellation));
        return analysis
            .Points(solver, request.AxialKn * Units.Kn)
            .InBatches(new SectionContourResponse { Summary = analysis.Summary(solver) }, reply => reply.Points);
    }

    public static IEnumerable<SectionSurfaceResponse> Run(
        SectionSurfaceRequest request,
        CancellationToken cancellation = default
    )
    {
        InteractionAnalysis analysis = Read(request);
        ContourSolver solver = new(analysis.Problem.CreateSolver(cancellation));
        return Enumerable
            .Range(0, analysis.Levels)
            .SelectMany(level =>
                analysis.Points(
                    solver,
                    double.Lerp(solver.Tension, solver.Compression, level / (analysis.Levels - 1.0))
                )
            )
            .InBatches(new SectionSurfaceResponse { Summary = analysis.Summary(solver) }, reply => reply.Points);
    }

    private IEnumerable<UltimatePoint> Points(ContourSolver solver, double axial) =>
        solver
            .Contour(axial, Angles)
            .Select(point => new UltimatePoint
            {
                AngleDeg = point.AngleDeg,
                Load = Problem.Section.ToReference(point.State.Force).ToMessage(),
                Limit = (Limit)Problem.Section.Limits.At(point.State.Plane).Limit,
                Plane = Problem.Section.PlaneOf(point.State.Plane),
                Strains = Problem.Section.StrainsOf(point.State.Plane),
            });

    private InteractionSummary Summary(ContourSolver solver) =>
        new()
        {
            PointCount = Angles * Levels,
            PointsPerRow = Angles,
            UniformTensionKn = solver.Tension / Units.Kn,
            UniformCompressionKn = solver.Compression / Units.Kn,
            Rules = RulesMapping.Echo(Problem.Rules),
            EngineVersion = Engine.Version,
        };
}
