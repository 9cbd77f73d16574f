using RcAnalysis.Analyses.Input;
using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Analyses.Sections;

/// <summary>SectionService.CheckLoads.</summary>
internal sealed record SectionCheckAnalysis(SectionCheckRequest Request, SectionProblem Problem, SectionActions[] Loads)
{
    public static SectionCheckAnalysis Read(SectionCheckRequest request)
    {
        FieldScope scope = new();
        SectionActions[] loads = SectionProblem.ReadLoads(request.Loads, scope);
        return new(request, SectionProblem.Read(request.Section, request.Rules, SectionUse.Capacity, scope, 20.0 * loads.Length, "loads"), loads);
    }

    public static SectionCheckResponse Run(SectionCheckRequest request, CancellationToken cancellation = default) => Read(request).Solve(cancellation);

    public SectionCheckResponse Solve(CancellationToken cancellation)
    {
        SectionSolver solver = Problem.CreateSolver(cancellation);
        SectionCheckResponse reply = new()
        {
            Results = { Loads.Select((load, i) => Check(solver, load, Request.Loads[i].Name)) },
            Rules = RulesMapping.Echo(Problem.Rules),
            EngineVersion = Engine.Version,
        };
        reply.Utilization = reply.Results.Max(result => result.Utilization);
        reply.Passes = reply.Utilization <= 1;
        reply.Findings.Include(SectionDetailing.FindBreaches(Problem.Section, Problem.Rules, Loads.Max(load => load.Axial)));
        return reply;
    }

    private SectionCheckResult Check(SectionSolver solver, SectionActions load, string name)
    {
        SectionCapacity capacity = solver.Check(load);
        SectionCheckResult result = new() { Name = name, Utilization = capacity.Utilization, Passes = capacity.Utilization <= 1 };
        if (solver.MomentUtilization(load, capacity) is double atConstantForce) result.MomentUtilization = atConstantForce;
        if (capacity.Limit == StrainLimit.None) return result;

        StrainSummary strains = StrainSummary.Of(Problem.Section, capacity.Plane);
        result.Capacity = new SectionActions(load.Axial / capacity.Utilization, load.MomentX / capacity.Utilization, load.MomentY / capacity.Utilization).ToMessage();
        result.Limit = (Limit)capacity.Limit;
        result.Domain = Problem.Rules.IsNbr ? strains.Domain(capacity.Limit) : "";
        result.Plane = Problem.Section.PlaneOf(capacity.Plane);
        result.Strains = strains.ToMessage(capacity.Plane);
        return result;
    }
}
