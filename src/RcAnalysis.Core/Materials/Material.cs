using RcAnalysis.Core.Codes;

namespace RcAnalysis.Core.Materials;

/// <summary>
/// A material's stress-strain law and its strain limits. Regions that share one instance count as one body.
/// </summary>
public abstract class Material
{
    private protected Material(StressLaw law, double ultimateStrain) => (Law, UltimateStrain) = (law, ultimateStrain);

    /// <summary>The strain at failure: crushing for concrete, and rupture for steel.</summary>
    public double UltimateStrain { get; }

    internal StressLaw Law { get; }

    /// <summary>The stress in MPa at a strain, compression positive.</summary>
    /// <param name="strain">Compression positive.</param>
    public double StressAt(double strain) => Law.At(strain).Stress;
}

/// <summary>A concrete.</summary>
public sealed class ConcreteMaterial : Material
{
    /// <summary>The code's parabola-rectangle, or under ACI 318 and AASHTO its block. It takes no tension.</summary>
    /// <param name="fck">Characteristic strength, 5 to 90 MPa, or to 105 under ACI 318 and AASHTO.</param>
    /// <param name="rules">A code that covers sections.</param>
    public ConcreteMaterial(double fck, DesignRules rules)
        : this(Require.Within(fck, 5, rules.Sections.GreatestFck), rules, BlockOf(fck, rules)) { }

    private ConcreteMaterial(double fck, DesignRules rules, ConcreteBlock? block)
        : this(fck, rules.GammaC, block?.Law ?? CompressionLaws.ParabolaRectangle(rules.PeakStress(fck), fck), null) =>
        Block = block;

    internal ConcreteMaterial(double fck, double gammaC, CompressionLaw compression, TensionLaw? tension)
        : base(new(compression.Branches, tension?.Branches ?? StressLaw.Nothing), compression.UltimateStrain) =>
        (Fck, GammaC, Compression, Tension) = (fck, gammaC, compression, tension);

    internal double Fck { get; }

    internal double GammaC { get; }

    internal double Fcd => Fck / GammaC;

    internal double PeakStress => StressAt(Compression.PeakStrain);

    internal CompressionLaw Compression { get; }

    internal TensionLaw? Tension { get; }

    /// <summary>Null unless its law is a code's rectangular block.</summary>
    internal ConcreteBlock? Block { get; }

    internal static ConcreteBlock? BlockOf(double fck, DesignRules rules) =>
        rules.Sections.Block is { } code ? new(rules, rules.PeakStress(fck), code.BlockDepthRatio(fck)) : null;

    /// <summary>With a law that gives strains, so never a block.</summary>
    internal ConcreteMaterial WithCreep(double coefficient, CompressionLaw? compression = null) =>
        new(
            Fck,
            GammaC,
            (compression ?? Block?.Response ?? Compression).Stretched(1 + coefficient),
            Tension is null
                ? null
                : new(
                    [.. Tension.Branches.Select(branch => branch.Stretched(1 + coefficient))],
                    Tension.CrackingStrain * (1 + coefficient)
                )
        );
}

/// <summary>Steel, or another reinforcement.</summary>
public sealed class SteelMaterial : Material
{
    // Under a code that has no values of its own for sections.
    private const double UsualModulus = 200_000;
    private const double UsualUltimateStrain = 0.045;

    /// <summary>Elastic-plastic steel.</summary>
    /// <param name="fyk">Characteristic yield strength, MPa.</param>
    /// <param name="rules">A code that covers sections.</param>
    /// <param name="modulus">In MPa; the code's when null.</param>
    /// <param name="ultimateStrain">The code's when null.</param>
    public SteelMaterial(double fyk, DesignRules rules, double? modulus = null, double? ultimateStrain = null)
        : this(
            SteelLaws.Multilinear(
                Require.Positive(fyk) / rules.GammaS,
                Require.Positive(modulus ?? rules.Standard.Sections?.SteelModulus ?? UsualModulus, nameof(modulus))
            ),
            Require.Positive(
                ultimateStrain ?? rules.Standard.Sections?.SteelUltimateStrain ?? UsualUltimateStrain,
                nameof(ultimateStrain)
            )
        ) { }

    /// <summary>The first branch in tension is the elastic one.</summary>
    internal SteelMaterial(LawBranch[] tension, double ultimateStrain, IEnumerable<LawBranch>? compression = null)
        : base(new(compression ?? tension, tension), ultimateStrain) =>
        (YieldStrain, YieldStress) = (tension[1].Start, tension[0].At(tension[1].Start).Stress);

    internal double YieldStrain { get; }

    internal double YieldStress { get; }

    internal double Modulus => YieldStress / YieldStrain;
}
