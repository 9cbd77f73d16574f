using RcAnalysis.Core.Materials;

namespace RcAnalysis.Analyses.Sections;

/// <summary>The laws that the solver itself uses, as curves to draw.</summary>
internal static class LawCurves
{
    private const int Steps = 40;

    /// <summary>For a steel that its code lets stretch without limit.</summary>
    private const double GreatestStrain = 0.05;

    public static IEnumerable<LawCurve> Of(Section given, SectionProblem problem)
    {
        IEnumerable<(string Path, Material Material)> regions = problem.Section.Layout.Regions.Select(
            (region, i) =>
                (
                    given.Regions[i] switch
                    {
                        { Concrete: not null } => $"regions[{i}].concrete",
                        { Steel: not null } => $"regions[{i}].steel",
                        _ => "concrete",
                    },
                    region.Material
                )
        );
        IEnumerable<(string Path, Material Material)> bars = problem.Section.Bars.Zip(problem.BarGroups, (bar, group) =>
            (given.Bars[group].Steel is null ? "steel" : $"bars[{group}].steel", (Material)bar.Steel)
        );
        return regions.Concat(bars).DistinctBy(used => used.Path).Select(used => CurveOf(used.Path, used.Material));
    }

    private static LawCurve CurveOf(string path, Material material)
    {
        double most = material.UltimateStrain < 1 ? material.UltimateStrain : GreatestStrain;
        double least = material is ConcreteMaterial concrete ? (concrete.Tension is null ? 0 : -most / 3) : -most;
        double[] strains =
        [
            .. Enumerable
                .Range(0, Steps + 1)
                .Select(i => double.Lerp(least, most, (double)i / Steps))
                .Union(
                    material.Law.Branches.Select(branch => branch.Start).Where(start => start > least && start < most)
                )
                .Order(),
        ];
        return new()
        {
            Path = path,
            Strain = { strains },
            StressMpa = { strains.Select(material.StressAt) },
        };
    }
}
