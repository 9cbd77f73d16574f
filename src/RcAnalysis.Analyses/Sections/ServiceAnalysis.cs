using RcAnalysis.Analyses.Columns;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Materials;
using RcAnalysis.Core.Sections;
using RcAnalysis.Core.Service;

namespace RcAnalysis.Analyses.Sections;

/// <summary>SectionService.CheckService.</summary>
internal sealed record ServiceAnalysis(
    ServiceCheckRequest Request,
    SectionProblem Problem,
    SectionActions[] Loads,
    ServiceOptions Options
)
{
    /// <summary>For each load, with the work on the cracks counted in.</summary>
    public const double Integrations = 60;

    private const int LoadsInDetail = 20;

    public static ServiceAnalysis Read(ServiceCheckRequest request)
    {
        FieldScope scope = new();
        SectionActions[] loads = SectionProblem.ReadLoads(request.Loads, scope);
        scope.TableAccount(request.TableAccount);
        ServiceOptions options = new()
        {
            Creep = scope.Optional(
                "creep_coefficient",
                request.HasCreepCoefficient,
                request.CreepCoefficient,
                new(0, 10)
            ) ?? 0,
            ModularRatio = scope.Optional("modular_ratio", request.HasModularRatio, request.ModularRatio, new(1, 100)),
            IsShortTerm = request.ShortTerm,
            CrackLimit = scope.Optional(
                "crack_limit_mm",
                request.HasCrackLimitMm,
                request.CrackLimitMm,
                new(0.01, 2, "mm")
            ) ?? 0.3,
            ConcreteLimit = scope.Optional(
                "concrete_stress_limit_mpa",
                request.HasConcreteStressLimitMpa,
                request.ConcreteStressLimitMpa,
                new(1, 150, "MPa")
            ),
            SteelLimit = scope.Optional(
                "steel_stress_limit_mpa",
                request.HasSteelStressLimitMpa,
                request.SteelStressLimitMpa,
                new(10, 5000, "MPa")
            ),
        };
        SectionProblem problem = SectionProblem.Read(
            WithoutFactors(request.Section),
            request.Rules,
            SectionUse.Service,
            scope,
            Integrations * loads.Length,
            "loads"
        );
        if (!problem.Section.Concretes.Any())
            throw new RefusalException("section.regions", "have no concrete to crack.");

        // Each bar's surroundings are cut from the whole outline.
        Workload.Limit(200 * problem.Section.Bars.Length * Workload.Microseconds(problem.Section), "section", scope);
        scope.ThrowIfRefused();
        return new(request, problem, loads, options);
    }

    public static ServiceCheckResponse Run(ServiceCheckRequest request, CancellationToken cancellation = default) =>
        Read(request).Solve(cancellation);

    public ServiceCheckResponse Solve(CancellationToken cancellation)
    {
        CrossSection section = Problem.Section;
        ServiceSolver solver = new(section, Problem.Rules, Options, cancellation);
        ServiceCheckResponse reply = new()
        {
            ModularRatio = solver.ModularRatioOf(section.Concretes.First()),
            CrackLimitMm = Options.CrackLimit,
            NotChecked = { Omissions.InService(section) },
            TableAccount = { Request.TableAccount },
            Rules = RulesMapping.Echo(Problem.Rules),
            EngineVersion = Engine.Version,
        };
        if (section.Concretes.Min(solver.LimitOf) is double concreteLimit)
            reply.ConcreteStressLimitMpa = concreteLimit;
        IEnumerable<SteelMaterial> steels = section
            .Bars.Select(bar => bar.Steel)
            .Concat(section.Bodies.Select(body => body.Material).OfType<SteelMaterial>());
        if (steels.Min(solver.LimitOf) is double steelLimit)
            reply.SteelStressLimitMpa = steelLimit;
        if (Options.Creep > 0 && !solver.UsesCreep)
            reply.Findings.Include([
                new RuleBreach(
                    Core.Codes.DetailingRule.UnusedCreep,
                    Problem.Rules.Standard.Service!.Clauses.Stresses,
                    Options.Creep,
                    0
                ),
            ]);

        foreach ((int i, SectionActions load) in Loads.Index())
        {
            ServiceOutcome outcome = solver.Check(load);
            reply.Results.Add(ToMessage(outcome, Request.Loads[i].Name));
            reply.Findings.Include(
                [
                    .. outcome
                        .Breaches.OrderByDescending(breach => breach.Value)
                        .DistinctBy(breach => (breach.Rule, breach.Limit)),
                ],
                i
            );
        }
        foreach (
            (int i, ServiceResult result) in reply
                .Results.Index()
                .OrderByDescending(item => item.Item.Utilization)
                .Take(LoadsInDetail)
        )
            AddDetail(result, solver.Check(Loads[i]), solver.Elastic.Cracked);
        reply.Utilization = reply.Results.Max(result => result.Utilization);
        reply.Passes = reply.Utilization <= 1;
        return reply;
    }

    /// <summary>A steel's own γs would lower the strength that its limit is a share of.</summary>
    private static Section? WithoutFactors(Section? given)
    {
        Section? section = given?.Clone();
        if (section is null)
            return null;
        foreach (
            Steel? steel in section
                .Bars.Select(group => group.Steel)
                .Concat(section.Regions.Select(region => region.Steel))
                .Append(section.Steel)
        )
        {
            if (steel is not null && Limits.PartialFactor.Contains(steel.GammaS))
                steel.ClearGammaS();
        }
        return section;
    }

    private ServiceResult ToMessage(ServiceOutcome outcome, string name)
    {
        ServiceResult result = new()
        {
            Name = name,
            Utilization = outcome.Utilization,
            Passes = outcome.Utilization <= 1,
            Governing = (ServiceLimit)outcome.Governing,
            ConcreteStressMpa = outcome.ConcreteStress,
            SteelStressMpa = outcome.SteelStress,
            CrackWidthMm = outcome.Crack?.Width ?? 0,
            Plane = Problem.Section.PlaneOf(outcome.Plane),
            Strains = Problem.Section.StrainsOf(outcome.Plane),
        };
        if (outcome.CrackingFactor is double factor)
            result.CrackingFactor = factor;
        if (outcome.Stiffness is double stiffness)
            result.EffectiveStiffnessKnm2 = stiffness / Units.Knm2;
        return result;
    }

    private void AddDetail(ServiceResult result, ServiceOutcome outcome, CrossSection linear)
    {
        SectionPoint centroid = linear.Centroid;
        result.Working.Add(outcome.Working.Select(ColumnAnalysis.ToMessage));
        foreach ((SectionBar bar, int group) in linear.Bars.Zip(Problem.BarGroups))
        {
            double strain = bar.Centre.LeverFrom(centroid).Dot(outcome.Plane) - bar.Prestrain;
            result.Bars.Add(
                new PointStress
                {
                    At = bar.Centre.ToMessage(),
                    Strain = strain,
                    StressMpa = bar.Steel.StressAt(strain),
                    Part = group,
                }
            );
        }
        foreach (Core.Numerics.Vec3[] ring in outcome.Crack?.Zone.Rings ?? [])
            result.CrackZone.Add(
                new Polygon
                {
                    Points =
                    {
                        ring.Select(lever => new Point
                        {
                            XMm = centroid.X + lever.AboutY,
                            YMm = centroid.Y + lever.AboutX,
                        }),
                    },
                }
            );
    }
}
