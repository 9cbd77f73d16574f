using RcAnalysis.Analyses.Input;
using RcAnalysis.Core.Beams;

namespace RcAnalysis.Analyses.Beams;

/// <summary>BeamService.StreamSurface.</summary>
internal sealed record BeamSurfaceAnalysis(BeamProblem Problem, int Divisions, bool IncludeHogging, int PointCount)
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
        return new(
            BeamProblem.Read(request.Section, request.Rules, request.Options, points, scope),
            divisions,
            request.IncludeHogging,
            (int)points
        );
    }

    /// <summary>Refuses at once, then solves each message only when it is asked for.</summary>
    public static IEnumerable<BeamSurfaceResponse> Run(
        BeamSurfaceRequest request,
        CancellationToken cancellation = default
    ) => Read(request).Stream(cancellation);

    public IEnumerable<BeamSurfaceResponse> Stream(CancellationToken cancellation)
    {
        BeamSolver solver = Problem.CreateSolver();
        BeamSurface surface = new(solver, Divisions, IncludeHogging);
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
                Load = rays[i].Scaled(radius).ToMessage(),
                Governing = (Constraint)capacity.Governing,
                Utilizations = BeamMessages.Values(capacity.Utilizations),
                Gains = BeamMessages.Values(capacity.Gains),
                Truss = BeamMessages.Truss(capacity),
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
            Capacities = surface.Capacities.ToMessage(),
            HoggingMomentKnm = surface.HoggingCapacity / Units.Knm,
            PointCount = surface.Count,
            PointsPerRow = Divisions + 1,
            Rules = RulesMapping.Echo(Problem.Rules),
            Options = Problem.EchoOptions(),
            EngineVersion = Engine.Version,
            NotChecked = { Omissions.OfBeam(Problem.Rules) },
        };

        // A token load brings in the rules for torsion and for the stretched chord, but not those for high shear.
        summary.Findings.Include(solver.FindBreaches());
        summary.Findings.Include(solver.FindBreaches(new(1, 1, 0), default));
        if (IncludeHogging)
            summary.Findings.Include(solver.FindBreaches(new(-1, 1, 0), default));
        return summary;
    }
}
