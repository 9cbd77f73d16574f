using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Materials;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Sections;

/// <summary>The most stretched bar under a plane: its stretch εt without any prestrain, and the rule for its φ.</summary>
internal readonly record struct StretchedBar(double Strain, Vec3 Lever, StrainFactor Rule);

/// <summary>A section's factor φ, which is 1 on the nominal basis, and its cap on N.</summary>
internal sealed class StrengthReduction
{
    /// <summary>ACI 318's 22.4.2.1, MPa.</summary>
    private const double GreatestCompressedSteel = 550;

    /// <summary>Bars that differ by less are equally stretched.</summary>
    private const double SameStrain = 1e-12;

    private readonly (Vec3 Lever, StrainFactor Rule)[] _bars;

    public StrengthReduction(CrossSection section, DesignRules rules)
    {
        Code = rules.Sections.Block!;
        IsNominal = rules.IsNominal;

        // Of equally stretched bars, the first counts: the one that yields last.
        _bars =
        [
            .. section
                .Bars.Select(bar =>
                    (
                        Lever: bar.Centre.LeverFrom(section.Centroid),
                        Rule: Code.FactorFor(bar.Steel, bar.Prestrain > 0, section.HasSpiral)
                    )
                )
                .OrderByDescending(bar => bar.Rule.YieldStrain),
        ];
        StrainFactor usual = Code.FactorFor(new(420, rules), isTendon: false, section.HasSpiral);
        Least = IsNominal ? 1 : usual.Least;
        Most = IsNominal ? 1 : usual.Most;
        Squash = SquashOf(section);
        CapRatio = Code.CapRatio(section.HasSpiral);
    }

    public IBlockCode Code { get; }

    public bool IsNominal { get; }

    public double Least { get; }

    public double Most { get; }

    /// <summary>Po.</summary>
    public double Squash { get; }

    public double CapRatio { get; }

    /// <summary>The greatest factored N.</summary>
    public double Cap => Least * CapRatio * Squash;

    public double FactorAt(Vec3 plane) => IsNominal || _bars.Length == 0 ? Least : FactorOf(MostStretched(plane));

    public double FactorOf(in StretchedBar bar) => IsNominal ? 1 : bar.Rule.At<Scalar>(bar.Strain).Value;

    /// <summary>The gradient of φ by the plane.</summary>
    public Vec3 GradientAt(Vec3 plane)
    {
        double factor = FactorAt(plane);
        if (factor <= Least || factor >= Most - 1e-12)
            return default;
        StretchedBar bar = MostStretched(plane);
        return (Least - Most) / (bar.Rule.TensionControlledStrain - bar.Rule.YieldStrain) * bar.Lever;
    }

    public StretchedBar MostStretched(Vec3 plane)
    {
        double most = double.NegativeInfinity;
        int found = 0;
        for (int i = 0; i < _bars.Length; i++)
        {
            double stretch = -_bars[i].Lever.Dot(plane);
            if (stretch <= most + SameStrain)
                continue;
            most = stretch;
            found = i;
        }
        return new(most, _bars[found].Lever, _bars[found].Rule);
    }

    /// <summary>The concrete is net, even where the section's bars do not displace it.</summary>
    private static double SquashOf(CrossSection section)
    {
        static double StressOf(Material material) =>
            material is SteelMaterial steel
                ? Math.Min(Math.Min(steel.YieldStress, steel.StressAt(1)), GreatestCompressedSteel)
                : ((ConcreteMaterial)material).PeakStress;

        double force = section.Bodies.Sum(body => body.Area * StressOf(body.Material));
        foreach (SectionBar bar in section.Bars)
        {
            Material? host = section.HostOf(bar);
            force += bar.Area * (StressOf(bar.Steel) - (host is null ? 0 : StressOf(host)));
        }
        return force;
    }
}
