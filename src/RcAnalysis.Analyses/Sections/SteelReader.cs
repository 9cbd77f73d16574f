using RcAnalysis.Analyses.Input;
using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Materials;

namespace RcAnalysis.Analyses.Sections;

/// <summary>Checks a steel and builds its law.</summary>
internal static class SteelReader
{
    private static readonly Allowed Strength = new(100, 5000, "MPa");
    private static readonly Allowed Stress = new(0, 5000, "MPa");
    private static readonly Allowed Modulus = new(10_000, 1_000_000, "MPa");
    private static readonly Allowed Strain = new(0.001, 0.5, "strain");
    private static readonly Allowed Ratio = new(1, 3);

    /// <summary>The material, or null after a fault.</summary>
    public static SteelMaterial? Read(Steel given, DesignRules rules, FieldScope at)
    {
        int before = at.FaultCount;
        double gamma = at.Optional("gamma_s", given.HasGammaS, given.GammaS, Limits.PartialFactor) ?? rules.GammaS;
        RulesMapping.RefuseFactor("gamma_s", given.HasGammaS, rules.Standard, at);
        double? ultimate = at.Optional("ultimate_strain", given.HasUltimateStrain, given.UltimateStrain, Strain);
        if (given.Points is { } points)
        {
            if (given.HasFykMpa || given.HasModulusMpa)
                at.Refuse(
                    given.HasFykMpa ? "fyk_mpa" : "modulus_mpa",
                    "has no meaning with points, which give the whole law."
                );
            var tension = LawPointsReader.Read(points.Tension, "tension", 1, Stress, mayFall: false, at.At("points"));
            var compression = LawPointsReader.Read(
                points.Compression,
                "compression",
                0,
                Stress,
                mayFall: false,
                at.At("points")
            );
            if (tension.Length > 0 && ultimate > tension[^1].Strain)
                at.Refuse("ultimate_strain", $"{ultimate:G4} is past the last point in tension.");
            LawBranch[] Half((double Strain, double Stress)[] half) =>
                [.. PolynomialBranch.Through([(0, 0), .. half.Select(p => (p.Strain, p.Stress / gamma))])];
            return at.FaultCount > before
                ? null
                : new(Half(tension), ultimate ?? tension[^1].Strain, Half(compression));
        }

        double fy =
            (at.Optional("fyk_mpa", given.HasFykMpa, given.FykMpa, Strength) ?? at.Missing("fyk_mpa", "")) / gamma;
        double modulus = at.Optional("modulus_mpa", given.HasModulusMpa, given.ModulusMpa, Modulus)
            ?? rules.Sections.SteelModulus;
        (double Strain, double Ratio) last = (fy / modulus, 1);
        (double Strain, double Ratio) Next(HardeningPoint? point, FieldScope scope, string strainName = "strain")
        {
            (double strain, double ratio) = (
                scope.Number(strainName, point?.Strain ?? 0, Strain),
                scope.Number("ratio", point?.Ratio ?? 0, Ratio)
            );
            if (strain < last.Strain + 1e-6)
                scope.Refuse(strainName, $"{strain:G4} must be above the strain before it, {last.Strain:G4}.");
            if (ratio < last.Ratio)
                scope.Refuse("ratio", $"{ratio:G4} must not be below the ratio before it, {last.Ratio:G4}.");
            return last = (strain, ratio);
        }

        LawBranch[] law;
        if (given.CurvedHardening is { } curved)
        {
            double onset = Next(
                new() { Strain = curved.OnsetStrain, Ratio = 1 },
                at.At("curved_hardening"),
                "onset_strain"
            ).Strain;
            (double strain, double ratio) = Next(curved.Peak, at.At("curved_hardening.peak"));
            law = SteelLaws.Curved(fy, modulus, onset, strain, ratio);
        }
        else
        {
            law = SteelLaws.Multilinear(
                fy,
                modulus,
                given.Trilinear is { } two
                        ? [Next(two.First, at.At("trilinear.first")), Next(two.Second, at.At("trilinear.second"))]
                    : given.Hardening is { } one ? [Next(one, at.At("hardening"))]
                    : []
            );
        }
        return at.FaultCount > before ? null : new(law, ultimate ?? rules.Sections.SteelUltimateStrain);
    }
}
