using RcAnalysis.Analyses.Input;
using RcAnalysis.Core.Beams;

namespace RcAnalysis.Analyses.Beams;

/// <summary>BeamService.StreamSurface.</summary>
internal sealed record BeamSurfaceAnalysis(
    BeamProblem Problem,
    int Divisions,
    bool IncludeHogging,
    int PointCount,
    double Axial
)
{
    public static BeamSurfaceAnalysis Read(BeamSurfaceRequest request)
    {
        FieldScope scope = new();
        int divisions = scope.Divisions(request.HasStepDeg, request.StepDeg, 6, 90);
        long points = (divisions + 1L) * (request.IncludeHogging ? 2 * divisions + 1 : divisions + 1);
        if (points > Limits.SurfacePoints)
            scope.Refuse(
                "step_deg",
                $"{request.StepDeg:G6}° gives {points:N0} points. Allowed: {Limits.SurfacePoints:N0}."
            );
        double axial = scope.Number("axial_kn", request.AxialKn, Limits.Force) * Units.Kn;
        if (request.AxialKn != 0 && request.Options?.Formulation == Formulation.Research)
            scope.Refuse("axial_kn", BeamOptionsMapping.NotInResearch);
        if (request.Options?.NeglectSmallTorsion == true)
            scope.Refuse(
                "options.neglect_small_torsion",
                "applies to given loads, and a surface has none. Leave it out."
            );
        BeamProblem problem = BeamProblem.Read(request.Section, request.Rules, request.Options, points, scope);
        if (axial != 0)
            CheckAxial(problem.CreateSolver(), axial, request.IncludeHogging);
        return new(problem, divisions, request.IncludeHogging, (int)points, axial);
    }

    /// <summary>Refuses at once, then solves each message only when it is asked for.</summary>
    public static IEnumerable<BeamSurfaceResponse> Run(
        BeamSurfaceRequest request,
        CancellationToken cancellation = default
    ) => Read(request).Stream(cancellation);

    public IEnumerable<BeamSurfaceResponse> Stream(CancellationToken cancellation)
    {
        BeamSurface surface = CreateSurface();
        BeamSolver solver = surface.Solver;
        for (int first = 0; first < surface.Count; first += Problem.BatchSize)
        {
            cancellation.ThrowIfCancellationRequested();
            BeamSurfaceResponse reply = Batch(
                solver,
                surface,
                first,
                Math.Min(Problem.BatchSize, surface.Count - first)
            );
            if (first == 0)
                reply.Summary = Summary(solver, surface);
            yield return reply;
        }
    }

    public BeamSurface CreateSurface() =>
        BeamSurface.AtAxialForce(Problem.CreateSolver(), Axial, Divisions, IncludeHogging);

    private static void CheckAxial(BeamSolver solver, double axial, bool turnedOverToo)
    {
        if (solver.Carries(axial, turnedOverToo))
            return;
        (double least, double most) = solver.AxialRange(turnedOverToo);
        string range = $"{least / Units.Kn:G6} to {most / Units.Kn:G6} kN";
        throw new RefusalException(
            "axial_kn",
            $"{axial / Units.Kn:G6} kN is not inside the {range} that the beam carries alone. Compression is positive."
        );
    }

    private static BeamSurfaceResponse Batch(BeamSolver solver, BeamSurface surface, int first, int count)
    {
        Span<BeamActions> rays = stackalloc BeamActions[count];
        Span<BeamCapacity> capacities = stackalloc BeamCapacity[count];
        surface.Solve(first, rays, capacities);
        BeamSurfaceResponse reply = new() { Points = { Capacity = count } };
        for (int i = 0; i < count; i++)
        {
            ref BeamCapacity capacity = ref capacities[i];
            (double alpha, double beta) = surface.AnglesOf(first + i);
            double radius = 1 / capacity.Utilization;
            BeamSurfacePoint point = new()
            {
                AlphaDeg = alpha,
                BetaDeg = beta,
                Radius = radius,
                Load = (rays[i].Scaled(radius) with { Axial = surface.Axial }).ToMessage(),
                Governing = (Constraint)capacity.Governing,
                Utilizations = BeamMessages.Values(capacity.Utilizations),
                Gains = BeamMessages.Values(capacity.Gains),
                Truss = BeamMessages.Truss(solver, capacity),
            };
            BeamMessages.AddActive(point.Active, capacity);
            BeamMessages.AddRemarks(point.Remarks, solver, rays[i], capacity);
            reply.Points.Add(point);
        }
        return reply;
    }

    private BeamSurfaceSummary Summary(BeamSolver solver, BeamSurface surface)
    {
        BeamSurfaceSummary summary = new()
        {
            Capacities = (surface.Capacities with { Axial = Axial }).ToMessage(),
            HoggingMomentKnm = surface.HoggingCapacity / Units.Knm,
            PointCount = surface.Count,
            PointsPerRow = Divisions + 1,
            Rules = RulesMapping.Echo(Problem.Rules),
            Options = Problem.EchoOptions(),
            EngineVersion = Engine.Version,
            NotChecked = { Omissions.OfBeam(Problem.Rules) },
        };

        // The torsion at capacity, with a token moment, brings in the rules for torsion and for the stretched chord,
        // but not those for high shear.
        double torsion = surface.Capacities.Torsion;
        summary.Findings.Include(solver.FindBreaches());
        summary.Findings.Include(solver.FindBreaches(new(1, torsion, 0), default));
        if (IncludeHogging)
            summary.Findings.Include(solver.FindBreaches(new(-0.002 * torsion, torsion, 0), default));
        return summary;
    }
}
