using RcAnalysis.Analyses.Input;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Analyses.Sections;

/// <summary>SectionService.CheckLoads.</summary>
internal sealed record SectionCheckAnalysis(SectionCheckRequest Request, SectionProblem Problem, SectionActions[] Loads)
{
    public static SectionCheckAnalysis Read(SectionCheckRequest request)
    {
        FieldScope scope = new();
        SectionActions[] loads = SectionProblem.ReadLoads(request.Loads, scope);
        scope.TableAccount(request.TableAccount);
        return new(
            request,
            SectionProblem.Read(
                request.Section,
                request.Rules,
                SectionUse.Capacity,
                scope,
                20.0 * loads.Length,
                "loads"
            ),
            loads
        );
    }

    public static SectionCheckResponse Run(SectionCheckRequest request, CancellationToken cancellation = default) =>
        Read(request).Solve(cancellation);

    public SectionCheckResponse Solve(CancellationToken cancellation)
    {
        SectionSolver solver = Problem.CreateSolver(cancellation);
        SectionFindings findings = new(solver, Problem.Rules);
        SectionCheckResponse reply = new()
        {
            Results = { Loads.Select((_, i) => Check(solver, i, findings)) },
            NotChecked = { Omissions.OfSection(Problem.Rules, Problem.Section) },
            TableAccount = { Request.TableAccount },
            Rules = RulesMapping.Echo(Problem.Rules),
            EngineVersion = Engine.Version,
        };
        reply.Utilization = reply.Results.Max(result => result.Utilization);
        reply.Passes = reply.Utilization <= 1;
        reply.Findings.Include(findings.All());
        return reply;
    }

    private SectionCheckResult Check(SectionSolver solver, int index, SectionFindings findings)
    {
        SectionActions load = Loads[index];
        SectionCapacity capacity = solver.Check(load);
        SectionCapacity? atConstantForce = solver.AtConstantForce(load, capacity);
        findings.Add(index, load, atConstantForce);
        SectionCheckResult result = new()
        {
            Name = Request.Loads[index].Name,
            Utilization = capacity.Utilization,
            Passes = capacity.Utilization <= 1,
        };
        if (atConstantForce is { } moment)
            result.MomentUtilization = moment.Utilization;
        if (capacity.Origin is { } origin)
            result.MeasuredFrom = Problem.Section.ToReference(origin).ToMessage();
        if (capacity.Limit == StrainLimit.None)
            return result;

        StrainSummary strains = StrainSummary.Of(Problem.Section, capacity.Plane);
        result.Capacity = Problem.Section.AtCapacity(load, capacity);
        result.Limit = (Limit)capacity.Limit;
        result.Domain = Problem.Rules.Sections.DomainOf(strains, capacity.Limit);
        result.Plane = Problem.Section.PlaneOf(capacity.Plane);
        result.Strains = strains.ToMessage(capacity.Plane);
        result.StrengthFactor = Problem.Section.FactorOf(capacity.Plane);
        return result;
    }
}
