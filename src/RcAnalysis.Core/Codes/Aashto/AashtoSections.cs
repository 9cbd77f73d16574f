using RcAnalysis.Core.Materials;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Core.Codes.Aashto;

/// <summary>AASHTO LRFD's rules for sections under axial force and bending.</summary>
internal sealed class AashtoSections(AashtoLrfd aashto) : IBlockSectionCode
{
    public SectionClauses Clauses { get; } =
        new(
            UltimateState: aashto.Articles.Assumptions,
            ConcreteFactor: aashto.Articles.Factors,
            BarSpacing: aashto.Articles.BarSpacing,
            Prestress: "5.9",
            LeastEccentricity: aashto.Articles.AxialResistance
        );

    public string FactorClause => aashto.Articles.Factors;

    public string CapClause => aashto.Articles.AxialResistance;

    public double SteelModulus => aashto.SteelModulus;

    public double PeakStress(double fck, double gammaC, double alphaCc) => AashtoLrfd.α1(fck) * fck;

    public double BlockDepthRatio(double fck) => AashtoLrfd.β1(fck);

    /// <summary>C5.4.2.4: 1,820·√f'c in ksi, for concrete of normal weight.</summary>
    public double ConcreteModulus(double fck) => 4780 * Math.Sqrt(fck);

    public double TensileStrength(double fck) => AashtoLrfd.Fr(fck);

    /// <summary>The factor of 1 for a prestressed section is not taken.</summary>
    public StrainFactor FactorFor(SteelMaterial steel, bool isTendon, bool hasSpiral)
    {
        StrainFactor rule = aashto.φf(steel.YieldStress, steel.Modulus);
        if (isTendon)
            return rule with { YieldStrain = IBlockSectionCode.TendonYieldStrain, TensionControlledStrain = 0.005 };

        // The code's εtl is above the εy of every bar that it covers, but not of strand or FRP.
        return rule with
        {
            TensionControlledStrain = Math.Max(rule.TensionControlledStrain, rule.YieldStrain + 0.001),
        };
    }

    public ClauseLimit LeastColumnSteel(in ColumnSteelBasis column) =>
        new(aashto.Articles.ColumnSteel, 0.135 * column.Area * column.StrengthRatio);

    public ClauseLimit MostColumnSteel(double area) => new(aashto.Articles.ColumnSteel, 0.08 * area);

    public ClauseLimit LeastStretchedSteel(DesignRules rules, double fck, double area, in StretchedSide side) =>
        new(
            aashto.Articles.LeastSteel,
            AashtoLrfd.AsMin(fck, side.YieldStress, AashtoLrfd.φ(rules), side.Modulus, side.CompressedWidth, side.Depth)
        );
}
