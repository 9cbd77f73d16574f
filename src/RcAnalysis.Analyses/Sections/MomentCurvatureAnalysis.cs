using RcAnalysis.Analyses.Input;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Analyses.Sections;

/// <summary>SectionService.StreamMomentCurvature.</summary>
internal static class MomentCurvatureAnalysis
{
    private const int MostCurvatures = 10_000;
    private const int DefaultSteps = 60;
    private static readonly Allowed Curvature = new(0, 1000, "per m");

    public static SectionProblem Read(MomentCurvatureRequest request)
    {
        FieldScope scope = new();
        scope.Number("axial_kn", request.AxialKn, Limits.Force);
        scope.Number("angle_deg", request.AngleDeg, Limits.Angle);
        var given = request.CurvaturesPerM;
        if (scope.Count("curvatures_per_m", given.Count, 0, MostCurvatures))
        {
            for (int i = 0; i < given.Count; i++)
            {
                FieldScope at = scope.At("curvatures_per_m", i);
                if (at.Number("", given[i], Curvature) < (i > 0 ? given[i - 1] : 0))
                    at.Refuse("", "must not be below the one before it.");
            }
        }
        SectionProblem problem = SectionProblem.Read(
            request.Section,
            request.Rules,
            SectionUse.Response,
            scope,
            30.0 * (400 + given.Count),
            given.Count > 0 ? "curvatures_per_m" : "section"
        );
        problem.RequireInRange(request.AxialKn);
        return problem;
    }

    public static IEnumerable<MomentCurvatureResponse> Run(
        MomentCurvatureRequest request,
        CancellationToken cancellation = default
    )
    {
        SectionProblem problem = Read(request);
        SectionSolver solver = problem.CreateSolver(cancellation);
        MomentCurvature curve = new(solver.Integrator, new(solver), request.AxialKn * Units.Kn, request.AngleDeg);
        KeyCurvatures found = curve.FindKeys();
        (double? At, KeyPoint Key)[] keys =
        [
            (found.Cracking, KeyPoint.Cracking),
            (found.FirstYield, KeyPoint.FirstYield),
            (found.Peak, KeyPoint.Peak),
            (found.Ultimate, KeyPoint.Ultimate),
        ];
        CurvaturePoint PointAt(double curvature)
        {
            PlaneState state = curve.At(curvature);
            return new()
            {
                CurvaturePerM = curvature / Units.PerM,
                Load = problem.Section.ToReference(state.Force).ToMessage(),
                Strains = problem.Section.StrainsOf(state.Plane),
                TangentStiffnessKnm2 = curve.TangentStiffness(state) / Units.Knm2,
                SecantStiffnessKnm2 = curve.SecantStiffness(state) / Units.Knm2,
                Keys = { keys.Where(key => key.At == curvature).Select(key => key.Key) },
            };
        }

        double[] given =
        [
            .. request
                .CurvaturesPerM.Select(perM => perM * Units.PerM)
                .TakeWhile(curvature => curvature <= found.Ultimate * (1 + 1e-9)),
        ];
        MomentCurvatureSummary summary = new()
        {
            Cracking = found.Cracking is double cracking ? PointAt(cracking) : null,
            FirstYield = found.FirstYield is double yield ? PointAt(yield) : null,
            Peak = PointAt(found.Peak),
            Ultimate = PointAt(found.Ultimate),
            Limit = (Limit)curve.Limit,
            CurvaturesPastUltimate = request.CurvaturesPerM.Count - given.Length,
            Rules = RulesMapping.Echo(problem.Rules),
            EngineVersion = Engine.Version,
        };
        summary.Findings.Include(problem.MissingReduction());
        if (found.FirstYield > 0)
            summary.Ductility = found.Ultimate / found.FirstYield.Value;

        // Squares put more points at small curvatures, where the curve bends most.
        IEnumerable<double> curvatures =
            request.CurvaturesPerM.Count > 0
                ? given
                : Enumerable
                    .Range(0, DefaultSteps)
                    .Select(i => found.Ultimate * i * i / (DefaultSteps * DefaultSteps))
                    .Union(keys.Select(key => key.At).OfType<double>())
                    .Order();
        return curvatures
            .Select(PointAt)
            .InBatches(new MomentCurvatureResponse { Summary = summary }, reply => reply.Points);
    }
}
