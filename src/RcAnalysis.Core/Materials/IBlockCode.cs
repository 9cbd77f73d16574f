using RcAnalysis.Core.Codes;

namespace RcAnalysis.Core.Materials;

/// <summary>A code whose capacities come from a rectangular block, a factor φ and a cap on N.</summary>
internal interface IBlockCode
{
    string FactorClause { get; }

    string CapClause { get; }

    /// <summary>β₁: the block's depth, over the neutral axis's.</summary>
    double BlockDepthRatio(double fck);

    /// <summary>φ, where a bar of this steel is the most stretched.</summary>
    StrainFactor FactorFor(SteelMaterial steel, bool isTendon, bool hasSpiral);

    /// <summary>The greatest nominal N, over Po.</summary>
    double CapRatio(bool hasSpiral) => hasSpiral ? 0.85 : 0.80;
}

/// <summary>A concrete's rectangular block, which gives capacities and is no stress-strain law.</summary>
internal sealed record ConcreteBlock(DesignRules Rules, double Stress, double DepthRatio)
{
    public const double UltimateStrain = 0.003;

    /// <summary>The step is a ramp this wide, centred on it, which keeps the forces continuous in the plane.</summary>
    private const double Ramp = 3e-6;

    private double Edge => (1 - DepthRatio) * UltimateStrain;

    public CompressionLaw Law => Spread(Ramp);

    /// <summary>For strains, curvatures and deflections.</summary>
    public CompressionLaw Response => CompressionLaws.Parabola(Stress, 0.002, UltimateStrain);

    /// <summary>
    /// What a bar displaces, given its diameter over the section's. Wherever the block's edge is inside the section, the
    /// step then takes no more than the bar's diameter.
    /// </summary>
    public StressLaw DisplacedBy(double relativeDiameter) =>
        new(Spread(Math.Clamp(relativeDiameter * DepthRatio * UltimateStrain, Ramp, Edge)).Branches, StressLaw.Nothing);

    private CompressionLaw Spread(double width) =>
        new(
            [.. PolynomialBranch.Through((0, 0), (Edge - width / 2, 0), (Edge + width / 2, Stress))],
            UltimateStrain,
            UltimateStrain
        );
}
