using RcAnalysis.Core.Materials;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Core.Codes.Aci318;

/// <summary>ACI 318's rules for sections under axial force and bending.</summary>
internal sealed class AciSections(Aci aci) : IBlockSectionCode
{
    public SectionClauses Clauses { get; } =
        new(
            UltimateState: "22.2.2.1",
            ConcreteFactor: "21.2.2",
            BarSpacing: "25.2",
            Prestress: "24.5.3",
            LeastEccentricity: "22.4.2.1"
        );

    public string FactorClause => "21.2.2";

    public string CapClause => "22.4.2.1";

    public double SteelModulus => aci.SteelModulus;

    /// <summary>22.2.2.4.1.</summary>
    public double PeakStress(double fck, double gammaC, double alphaCc) => 0.85 * fck;

    public double BlockDepthRatio(double fck) => aci.β1(fck);

    public double ConcreteModulus(double fck) => aci.Ec(fck);

    /// <summary>19.2.3.1: the modulus of rupture.</summary>
    public double TensileStrength(double fck) => aci.Root(7.5, 0.62, fck);

    /// <summary>Table 21.2.2.</summary>
    public StrainFactor FactorFor(SteelMaterial steel, bool isTendon, bool hasSpiral)
    {
        StrainFactor tied = Aci.φf(isTendon ? IBlockSectionCode.TendonYieldStrain : steel.YieldStrain);
        return hasSpiral ? tied with { Least = 0.75 } : tied;
    }

    public ClauseLimit LeastColumnSteel(in ColumnSteelBasis column) => new("10.6.1.1", 0.01 * column.Area);

    public ClauseLimit MostColumnSteel(double area) => new("10.6.1.1", 0.08 * area);

    /// <summary>The narrower side stands for the web.</summary>
    public ClauseLimit LeastStretchedSteel(DesignRules rules, double fck, double area, in StretchedSide side)
    {
        double bw = Math.Min(side.StretchedWidth, side.CompressedWidth);
        return new("9.6.1.2", aci.MinimumSteelRatio(fck, side.YieldStress) * bw * side.Depth);
    }

    public ClauseLimit? DuctileSteelStrain(double yieldStrain) => new("9.3.3.1", yieldStrain + 0.003);
}
