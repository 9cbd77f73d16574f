using RcAnalysis.Analyses.Input;
using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Codes;

namespace RcAnalysis.Analyses.Beams;

/// <summary>BeamService.CheckLoads.</summary>
internal static class BeamCheckAnalysis
{
    private const int MostExplained = 10_000;

    public static BeamProblem Read(BeamCheckRequest request)
    {
        FieldScope scope = new();
        if (scope.Count("loads", request.Loads.Count, 1, Limits.Loads))
        {
            for (int i = 0; i < request.Loads.Count; i++)
            {
                (BeamLoad load, FieldScope at) = (request.Loads[i], scope.At("loads", i));
                at.Number("moment_knm", load.MomentKnm, Limits.Moment);
                at.Number("torsion_knm", load.TorsionKnm, Limits.Moment);
                at.Number("shear_kn", load.ShearKn, Limits.Force);
                at.Label("name", load.Name);
            }
        }
        if (request.Explain && request.Loads.Count > MostExplained) scope.Refuse("explain", $"takes at most {MostExplained:N0} loads.");
        return BeamProblem.Read(request.Section, request.Rules, request.Options, request.Loads.Count, scope);
    }

    public static BeamCheckResponse Run(BeamCheckRequest request, CancellationToken cancellation = default) => Run(request, Read(request), cancellation);

    public static BeamCheckResponse Run(BeamCheckRequest request, BeamProblem problem, CancellationToken cancellation)
    {
        BeamSolver solver = problem.CreateSolver();
        BeamCheckResponse reply = new() { Rules = RulesMapping.Echo(problem.Rules), Options = problem.EchoOptions(), EngineVersion = Engine.Version };
        reply.Findings.Include(solver.FindBreaches());

        int batch = Math.Min(problem.BatchSize, request.Loads.Count);
        Span<BeamActions> loads = stackalloc BeamActions[batch];
        Span<BeamCapacity> capacities = stackalloc BeamCapacity[batch];
        List<RuleBreach> breaches = [];
        for (int first = 0; first < request.Loads.Count; first += batch)
        {
            cancellation.ThrowIfCancellationRequested();
            int count = Math.Min(batch, request.Loads.Count - first);
            for (int i = 0; i < count; i++) loads[i] = request.Loads[first + i].ToActions();
            solver.Check(loads[..count], capacities);
            for (int i = 0; i < count; i++)
            {
                BeamCheckResult result = Result(request.Loads[first + i].Name, loads[i], capacities[i]);
                if (request.Explain) result.Checks.Add(Explain(solver, loads[i], capacities[i]));
                reply.Results.Add(result);
                reply.Utilization = Math.Max(reply.Utilization, result.Utilization);
                breaches.Clear();
                solver.AddBreaches(loads[i], capacities[i], breaches);
                reply.Findings.Include(breaches, first + i);
            }
        }
        reply.Passes = reply.Utilization <= 1;
        return reply;
    }

    private static BeamCheckResult Result(string name, BeamActions load, in BeamCapacity capacity)
    {
        BeamCheckResult result = new() { Name = name, Utilization = capacity.Utilization, Passes = capacity.Utilization <= 1 };
        if (capacity.Governing == BeamConstraint.None) return result;
        result.Capacity = load.Scaled(1 / capacity.Utilization).ToMessage();
        result.Governing = (Constraint)capacity.Governing;
        result.Utilizations = BeamMessages.Values(capacity.Utilizations);
        result.Gains = BeamMessages.Values(capacity.Gains);
        result.Truss = BeamMessages.Truss(capacity);
        BeamMessages.AddActive(result.Active, capacity);
        return result;
    }

    private static IEnumerable<ConstraintCheck> Explain(BeamSolver solver, BeamActions load, BeamCapacity capacity) =>
        solver.Explain(load, capacity).Select(check => new ConstraintCheck
        {
            Constraint = (Constraint)check.Constraint,
            Clause = check.Text.Clause,
            DemandFormula = check.Text.Demand,
            ResistanceFormula = check.Text.Resistance,
            Demand = check.Demand * check.Text.Scale,
            Resistance = check.Resistance * check.Text.Scale,
            Unit = check.Text.Unit,
        });
}
