using RcAnalysis.Analyses.Input;
using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Materials;
using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Analyses.Sections;

/// <summary>SectionService.SolveStrain.</summary>
internal sealed record StrainAnalysis(SectionProblem Problem, SectionActions Load)
{
    public static StrainAnalysis Read(SolveStrainRequest request)
    {
        FieldScope scope = new();
        if (request.Load is null)
            scope.Missing("load", "");
        SectionActions load = SectionProblem.ReadLoad(request.Load ?? new(), scope.At("load"));
        return new(SectionProblem.Read(request.Section, request.Rules, SectionUse.Response, scope, 1000), load);
    }

    public static SolveStrainResponse Run(SolveStrainRequest request, CancellationToken cancellation = default)
    {
        (SectionProblem problem, SectionActions load) = Read(request);
        CrossSection section = problem.Section;
        SolveStrainResponse reply = new() { Rules = RulesMapping.Echo(problem.Rules), EngineVersion = Engine.Version };
        if (Equilibrium.Load(new(section, cancellation), section.ToCentroid(load)) is not var (plane, response))
            return reply;

        if (
            !problem.Rules.IsNominal
            && request
                .Section.Regions.Select(region => region.Concrete)
                .Append(request.Section.Concrete)
                .Any(ConcreteReader.IsUnfactored)
        )
        {
            reply.Findings.Include([
                new RuleBreach(
                    Core.Codes.DetailingRule.UnfactoredLaw,
                    problem.Rules.Sections.Clauses.ConcreteFactor,
                    1,
                    problem.Rules.GammaC
                ),
            ]);
        }

        reply.Findings.Include(problem.MissingReduction());

        PointStress StressAt(SectionPoint point, Material material, double prestrain, int part)
        {
            double strain = point.LeverFrom(section.Centroid).Dot(plane) - prestrain;
            return new()
            {
                At = point.ToMessage(),
                Strain = strain,
                StressMpa = material.StressAt(strain),
                Part = part,
            };
        }
        (reply.Passes, reply.Plane, reply.Strains, reply.Tangent) = (
            true,
            section.PlaneOf(plane),
            section.StrainsOf(plane),
            AboutReference(section, response.Tangent)
        );
        reply.Bars.Add(
            section.Bars.Zip(problem.BarGroups, (bar, group) => StressAt(bar.Centre, bar.Steel, bar.Prestrain, group))
        );
        reply.Vertices.Add(
            section.Layout.Regions.SelectMany(
                (region, i) =>
                    region
                        .Rings.SelectMany(ring => ring.SkipLast(1))
                        .Select(vertex => StressAt(new(vertex.X, vertex.Y), region.Material, 0, i))
            )
        );
        return reply;
    }

    private static Stiffness AboutReference(CrossSection section, Sym3 tangent)
    {
        // Unit curvatures about the reference point, as planes about the centroid.
        Vec3 lever = section.Reference.LeverFrom(section.Centroid),
            x = new(-lever.AboutX, 1, 0),
            y = new(-lever.AboutY, 0, 1);
        return new()
        {
            AxialKn = tangent.AA / Units.Kn,
            AxialXKnm = (tangent * x).Axial / Units.Knm,
            AxialYKnm = (tangent * y).Axial / Units.Knm,
            BendingXKnm2 = tangent.Quadratic(x) / Units.Knm2,
            BendingXyKnm2 = x.Dot(tangent * y) / Units.Knm2,
            BendingYKnm2 = tangent.Quadratic(y) / Units.Knm2,
        };
    }
}
