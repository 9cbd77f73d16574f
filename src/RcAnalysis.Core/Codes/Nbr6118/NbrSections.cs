using RcAnalysis.Core.Materials;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Core.Codes.Nbr6118;

/// <summary>NBR 6118's rules for sections under axial force and bending.</summary>
internal sealed class NbrSections(Nbr nbr) : ISectionCode
{
    public SectionClauses Clauses { get; } =
        new(
            UltimateState: "17.2.2",
            ConcreteFactor: "12.3.3",
            BarSpacing: "18.4.2.2",
            Prestress: "17.2.4.3",
            LeastEccentricity: "11.3.3.4.3"
        );

    public double SteelModulus => Nbr.Es;

    /// <summary>17.2.2.</summary>
    public double SteelUltimateStrain => 0.010;

    /// <summary>11.3.3.4.3: M1d,min over N.</summary>
    public static double E1Min(double h) => 15 + 0.03 * h;

    /// <summary>8.2.10.1.</summary>
    public double PeakStress(double fck, double gammaC, double alphaCc) => alphaCc * nbr.ηc(fck) * fck / gammaC;

    public double ConcreteModulus(double fck) => Nbr.Eci(fck);

    public double TensileStrength(double fck) => nbr.Fctm(fck);

    /// <summary>It has only those of its parabola.</summary>
    public (double Peak, double Ultimate) NonlinearStrains(double fck) =>
        (ConcreteStrains.Parabola(fck).Peak, ConcreteStrains.Parabola(fck).Ultimate);

    public ClauseLimit LeastColumnSteel(in ColumnSteelBasis column) =>
        new("17.3.5.3.1", Math.Max(0.15 * column.SteelForAxial, 0.004 * column.Area));

    public ClauseLimit MostColumnSteel(double area) => new("17.3.5.3.2", 0.08 * area);

    public ClauseLimit LeastBeamSteel(double area) => new("17.3.5.2.1", 0.0015 * area);

    public ClauseLimit MostBeamSteel(double area) => new("17.3.5.2.4", 0.04 * area);

    public ClauseLimit LeastStretchedSteel(DesignRules rules, double fck, double area, in StretchedSide side) =>
        new(
            "17.3.5.2.1",
            Nbr.AsMin(
                nbr.Fctm(fck),
                nbr.BlockStress(fck, rules),
                side.YieldStress,
                area,
                side.Modulus,
                side.CompressedWidth,
                side.Depth
            )
        );

    public ClauseLimit? DuctileDepthRatio(double fck) => new("14.6.4.3", Nbr.ξ(fck));

    public double LeastEccentricity(double depth) => E1Min(depth);

    /// <summary>Figure 17.1.</summary>
    public string DomainOf(in StrainSummary strains, StrainLimit limit)
    {
        if (limit == StrainLimit.SteelStrain)
            return strains.Top <= 0 ? "1" : "2";
        if (strains.Bottom >= 0)
            return "5";
        if (strains.AtDeepestSteel >= 0)
            return "4a";
        return strains.YieldRatio >= 1 ? "3" : "4";
    }
}
