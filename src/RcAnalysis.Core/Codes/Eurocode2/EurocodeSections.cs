using RcAnalysis.Core.Sections;

namespace RcAnalysis.Core.Codes.Eurocode2;

/// <summary>EN 1992-1-1's rules for sections under axial force and bending.</summary>
internal sealed class EurocodeSections : ISectionCode
{
    public SectionClauses Clauses { get; } =
        new(
            UltimateState: "6.1",
            ConcreteFactor: "3.1.6",
            BarSpacing: "8.2",
            Prestress: "5.10.2",
            LeastEccentricity: "6.1(4)"
        );

    public double SteelModulus => Eurocode.Es;

    /// <summary>3.2.7(2): εud = 0.9·εuk, for class B bars.</summary>
    public double SteelUltimateStrain => 0.045;

    /// <summary>3.1.6(1): fcd.</summary>
    public double PeakStress(double fck, double gammaC, double alphaCc) => alphaCc * fck / gammaC;

    public double ConcreteModulus(double fck) => Eurocode.Ecm(fck);

    public double TensileStrength(double fck) => Eurocode.Fctm(fck);

    public (double Peak, double Ultimate) NonlinearStrains(double fck) => (Eurocode.εc1(fck), Eurocode.εcu1(fck));

    public ClauseLimit LeastColumnSteel(in ColumnSteelBasis column) =>
        new("9.5.2(2)", Math.Max(0.1 * column.SteelForAxial, 0.002 * column.Area));

    public ClauseLimit MostColumnSteel(double area) => new("9.5.2(3)", 0.04 * area);

    public ClauseLimit LeastBeamSteel(double area) => new("9.2.1.1(1)", 0.0013 * area);

    public ClauseLimit MostBeamSteel(double area) => new("9.2.1.1(3)", 0.04 * area);

    public ClauseLimit LeastStretchedSteel(DesignRules rules, double fck, double area, in StretchedSide side) =>
        new("9.2.1.1(1)", Eurocode.AsMin(fck, side.YieldStress * rules.GammaS, side.StretchedWidth, side.Depth));

    public double LeastEccentricity(double depth) => Eurocode.E0(depth);
}
