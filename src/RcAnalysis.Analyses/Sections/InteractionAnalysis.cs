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
        scope.Optional("control_angle_deg", request.HasControlAngleDeg, request.ControlAngleDeg, Limits.Angle);
        SectionProblem problem = SectionProblem.Read(
            request.Section,
            request.Rules,
            SectionUse.Capacity,
            scope,
            work,
            "grid"
        );
        if (request.HasControlAngleDeg && problem.Rules.Sections.Block is null)
            throw new RefusalException(
                "control_angle_deg",
                $"belongs to {CodeCatalogue.FamiliesWith(standard => standard.Sections?.Block is not null)}."
            );
        return new(problem, angles, (int)levels);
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
        InteractionSummary summary = analysis.Summary(solver);
        double[] directions = request.HasControlAngleDeg ? [request.ControlAngleDeg] : [0, 90, 180, 270];
        summary.ControlPoints.Add(
            directions.SelectMany(angle => ControlPointsOf(analysis.Problem.CreateSolver(cancellation), angle))
        );
        return Enumerable
            .Range(0, analysis.Levels)
            .SelectMany(level =>
                analysis.Points(
                    solver,
                    double.Lerp(solver.Tension, solver.Compression, level / (analysis.Levels - 1.0))
                )
            )
            .InBatches(new SectionSurfaceResponse { Summary = summary }, reply => reply.Points);
    }

    /// <summary>None under a code without φ, nor where no ray starts from zero load.</summary>
    public static IEnumerable<ControlPoint> ControlPointsOf(SectionSolver solver, double angleDeg) =>
        solver.Section.Reduction is null || !solver.CarriesItsPrestress
            ? []
            : new ControlPoints(solver, angleDeg)
                .Find()
                .Select(point => new ControlPoint
                {
                    Kind = (ControlPointKind)point.Kind,
                    AngleDeg = angleDeg,
                    Load = point.Load.ToMessage(),
                    StrengthFactor = solver.Section.FactorOf(point.Plane),
                });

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
                StrengthFactor = Problem.Section.FactorOf(point.State.Plane),
            });

    private InteractionSummary Summary(ContourSolver solver)
    {
        InteractionSummary summary = new()
        {
            PointCount = Angles * Levels,
            PointsPerRow = Angles,
            UniformTensionKn = solver.Tension / Units.Kn,
            UniformCompressionKn = solver.Squash / Units.Kn,
            Rules = RulesMapping.Echo(Problem.Rules),
            EngineVersion = Engine.Version,
        };
        if (Problem.Section.Reduction is { } reduction)
            summary.AxialCapKn = reduction.Cap / Units.Kn;
        return summary;
    }
}
