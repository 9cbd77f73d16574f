using RcAnalysis.Analyses.Input;
using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Analyses.Sections;

/// <summary>SectionService.DesignReinforcement.</summary>
internal sealed record DesignAnalysis(SectionProblem Problem, SectionActions[] Loads)
{
    public static DesignAnalysis Read(DesignReinforcementRequest request)
    {
        FieldScope scope = new();
        SectionActions[] loads = SectionProblem.ReadLoads(request.Loads, scope);
        scope.TableAccount(request.TableAccount);
        if (request.Section?.Bars.All(group => group.Fixed) == true)
            scope.Refuse("section.bars", "must have a group that is not fixed, for the design to scale.");
        return new(
            SectionProblem.Read(
                request.Section,
                request.Rules,
                SectionUse.Capacity,
                scope,
                5000 + 30.0 * loads.Length,
                "loads"
            ),
            loads
        );
    }

    public static DesignReinforcementResponse Run(
        DesignReinforcementRequest request,
        CancellationToken cancellation = default
    )
    {
        (SectionProblem problem, SectionActions[] loads) = Read(request);
        DesignOutcome outcome = new ReinforcementDesign(problem.Section, loads, cancellation).Find();
        DesignReinforcementResponse reply = new()
        {
            Passes = outcome.IsFeasible,
            GoverningLoad = outcome.GoverningLoad,
            NotChecked = { Omissions.OfSection(problem.Rules, problem.Section) },
            TableAccount = { request.TableAccount },
            Rules = RulesMapping.Echo(problem.Rules),
            EngineVersion = Engine.Version,
        };
        if (!outcome.IsFeasible)
            return reply;

        CrossSection designed = problem.Section.WithBarScale(outcome.Scale);
        (reply.Scale, reply.SteelAreaMm2, reply.Utilization) = (outcome.Scale, designed.BarArea, outcome.Utilization);
        reply.BarAreasMm2.Add(
            designed.Bars.Zip(problem.BarGroups).DistinctBy(pair => pair.Second).Select(pair => pair.First.Area)
        );
        reply.Findings.Include(
            FindBreaches(new(new Integrator(designed, cancellation)), problem.Rules, loads, outcome.Scale > 0)
        );
        return reply;
    }

    /// <summary>Where no steel is needed, there may be none left to solve a section with.</summary>
    private static IEnumerable<LoadBreach> FindBreaches(
        SectionSolver solver,
        DesignRules rules,
        SectionActions[] loads,
        bool hasSteel
    )
    {
        SectionFindings findings = new(solver, rules);
        foreach ((int i, SectionActions load) in loads.Index())
        {
            findings.Add(
                i,
                load,
                hasSteel && findings.IsBeamUnder(load) ? solver.AtConstantForce(load, default) : null
            );
        }
        return findings.All();
    }
}
