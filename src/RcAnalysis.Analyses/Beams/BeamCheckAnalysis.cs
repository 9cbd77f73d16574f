using Google.Protobuf.Collections;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Codes;

namespace RcAnalysis.Analyses.Beams;

/// <summary>BeamService.CheckLoads.</summary>
internal static class BeamCheckAnalysis
{
    private const int MostExplained = 10_000;

    /// <summary>A load's working takes some 3 kB, and gRPC clients take replies of 4 MB by default.</summary>
    private const int MostWorkedOut = 100;

    public static BeamProblem Read(BeamCheckRequest request)
    {
        FieldScope scope = new();
        BeamLoadReader.Check(request.Loads, request.Section, request.Options, scope);
        scope.TableAccount(request.TableAccount);
        if (request.Explain && request.Loads.Count > MostExplained)
            scope.Refuse("explain", $"takes at most {MostExplained:N0} loads.");
        return BeamProblem.Read(request.Section, request.Rules, request.Options, request.Loads.Count, scope);
    }

    public static BeamCheckResponse Run(BeamCheckRequest request, CancellationToken cancellation = default)
    {
        BeamProblem problem = Read(request);
        BeamSolver solver = problem.CreateSolver();
        BeamCheckResponse reply = new()
        {
            Rules = RulesMapping.Echo(problem.Rules),
            Options = problem.EchoOptions(),
            EngineVersion = Engine.Version,
        };
        reply.NotChecked.Add(Omissions.OfBeam(problem.Rules));
        if (request.TableAccount.Count > 0)
            reply.TableAccount.Add(request.TableAccount);
        List<RuleBreach> breaches = [];
        solver.AddBreaches(breaches);
        reply.Findings.Include(breaches);
        reply.Results.Capacity = request.Loads.Count;
        List<(BeamCheckResult Result, BeamExplanation Explanation)>? explained = request.Explain ? [] : null;
        int batch = Math.Min(problem.BatchSize, request.Loads.Count);
        CheckedLoads each = new(
            request.Loads,
            solver,
            stackalloc BeamActions[batch],
            stackalloc BeamCapacity[batch],
            cancellation
        );
        while (each.MoveNext())
        {
            BeamCheckResult result = Result(request.Loads[each.Index], solver, each.Load, each.Capacity);
            if (each.Capacity.Governing != BeamConstraint.None)
                explained?.Add((result, new(solver, each.Load, each.Capacity)));
            reply.Results.Add(result);
            reply.Utilization = Math.Max(reply.Utilization, result.Utilization);
            breaches.Clear();
            solver.AddBreaches(each.Load, each.Capacity, breaches);
            reply.Findings.Include(breaches, each.Index);
        }
        if (explained is not null)
            Explain(explained, cancellation);
        reply.Passes = reply.Utilization <= 1;
        return reply;
    }

    /// <summary>
    /// The same check, reduced to its worst load. Building the full reply would cost as much again as solving it.
    /// </summary>
    public static SweepResult Verdict(BeamCheckRequest request, BeamProblem problem, CancellationToken cancellation)
    {
        BeamSolver solver = problem.CreateSolver();
        SweepResult verdict = new();
        BeamConstraint governing = BeamConstraint.None;
        List<RuleBreach> breaches = [];
        solver.AddBreaches(breaches);
        verdict.Findings.Include(breaches);
        int batch = Math.Min(problem.BatchSize, request.Loads.Count);
        CheckedLoads each = new(
            request.Loads,
            solver,
            stackalloc BeamActions[batch],
            stackalloc BeamCapacity[batch],
            cancellation
        );
        while (each.MoveNext())
        {
            if (each.Index == 0 || each.Capacity.Utilization > verdict.Utilization)
            {
                verdict.Utilization = each.Capacity.Utilization;
                verdict.GoverningLoad = each.Index;
                governing = each.Capacity.Governing;
            }
            AddRemarks(verdict.Remarks, request.Loads[each.Index], solver, each.Load, each.Capacity);
            breaches.Clear();
            solver.AddBreaches(each.Load, each.Capacity, breaches);
            verdict.Findings.Include(breaches);
        }
        verdict.Passes = verdict.Utilization <= 1;
        verdict.Governing = ((Constraint)governing).WireName();
        return verdict;
    }

    private static BeamCheckResult Result(
        BeamLoad given,
        BeamSolver solver,
        in BeamActions load,
        in BeamCapacity capacity
    )
    {
        BeamCheckResult result = new()
        {
            Name = given.Name,
            Utilization = capacity.Utilization,
            Passes = capacity.Utilization <= 1,
        };
        AddRemarks(result.Remarks, given, solver, load, capacity);
        if (capacity.Governing == BeamConstraint.None)
            return result;
        result.Capacity = load.Scaled(1 / capacity.Utilization).ToMessage();
        result.Governing = (Constraint)capacity.Governing;
        result.Utilizations = BeamMessages.Values(capacity.Utilizations);
        result.Gains = BeamMessages.Values(capacity.Gains);
        result.Truss = BeamMessages.Truss(solver, capacity);
        BeamMessages.AddActive(result.Active, capacity);
        return result;
    }

    private static void AddRemarks(
        RepeatedField<Remark> remarks,
        BeamLoad given,
        BeamSolver solver,
        in BeamActions load,
        in BeamCapacity capacity
    )
    {
        if (load.Torsion == 0 && given.TorsionKnm != 0)
            remarks.AddOnce(Remark.TorsionNeglected);
        BeamMessages.AddRemarks(remarks, solver, load, capacity);
    }

    private static void Explain(
        List<(BeamCheckResult Result, BeamExplanation Explanation)> loads,
        CancellationToken cancellation
    )
    {
        int rank = 0;
        foreach (
            (BeamCheckResult result, BeamExplanation explanation) in loads.OrderByDescending(load =>
                load.Result.Utilization
            )
        )
        {
            cancellation.ThrowIfCancellationRequested();
            result.Checks.Add(ExplanationMessages.Checks(explanation));
            if (rank++ < MostWorkedOut)
                result.Working.Add(ExplanationMessages.Working(explanation));
        }
    }
}
