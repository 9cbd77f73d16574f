using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Materials;

namespace RcAnalysis.Core.Codes.Aci318;

/// <summary>
/// ACI 318-19 in one of its two printings, whose constants differ by up to 2.4 %. Every function takes and gives N and
/// mm.
/// </summary>
internal sealed class Aci(bool isMetric) : IBeamCode
{
    /// <summary>22.2.2.1.</summary>
    public const double εcu = 0.003;

    /// <summary>20.2.2.4: the most stress that steel for shear and torsion may count on.</summary>
    public const double GreatestFyt = 420;

    private const double Psi = 4.4482216152605 / (25.4 * 25.4);

    public static Standard Edition2019 { get; } = Printing(DesignCode.Aci2019, "ACI 318-19", new(isMetric: false));

    public static Standard MetricEdition2019 { get; } =
        Printing(DesignCode.AciMetric2019, "ACI 318M-19", new(isMetric: true));

    public double GreatestFck => 105;

    public BarSeries Bars => BarSeries.American;

    /// <summary>20.2.2.2.</summary>
    public double SteelModulus => isMetric ? 200_000 : 29e6 * Psi;

    /// <summary>22.7.6.1.</summary>
    public TrussChoices Choices { get; } = new() { StrutAngleDeg = (30, 60), SmallTorsion = true };

    /// <summary>21.2.1: for shear and torsion.</summary>
    public static double φ(DesignRules rules) => rules.IsNominal ? 1 : 0.75;

    /// <summary>21.2.2: for bending.</summary>
    public static StrainFactor φf(double εy) => new(0.65, 0.9, εy, εy + 0.003, "21.2.2");

    /// <summary>A constant times √f'c, with the constant as each printing has it.</summary>
    public double Root(double inPsi, double inMpa, double fc) =>
        isMetric ? inMpa * Math.Sqrt(fc) : inPsi * Math.Sqrt(fc * Psi);

    /// <summary>19.2.2.1.</summary>
    public double Ec(double fc) => Root(57_000, 4700, fc);

    /// <summary>6.6.4.5.4: M2,min over Pu.</summary>
    public double EMin(double h) => (isMetric ? 15 : 0.6 * 25.4) + 0.03 * h;

    /// <summary>22.5.3.1: the strength at which √f'c reaches its cap.</summary>
    public double Capped(double fc) => Math.Min(fc, isMetric ? 8.3 * 8.3 : 10_000 * Psi);

    /// <summary>22.2.2.4.3: the block's depth, over c.</summary>
    public double β1(double fc)
    {
        if (isMetric)
            return fc >= 55 ? 0.65 : Math.Min(0.85 - 0.05 * (fc - 28) / 7, 0.85);
        return Math.Clamp(0.85 - 0.05 * (fc / Psi - 4000) / 1000, 0.65, 0.85);
    }

    /// <summary>22.5.5.1.3: the size effect.</summary>
    public double λs(double d) => Math.Min(Math.Sqrt(2 / (1 + (isMetric ? 0.004 * d : d / 254))), 1);

    /// <summary>9.6.3.4: the least stirrup area, over bw·s.</summary>
    public double MinimumStirrupRatio(double fc, double fyt) =>
        Math.Max(Root(0.75, 0.062, fc), isMetric ? 0.35 : 50 * Psi) / fyt;

    /// <summary>Table 22.5.5.1 (a) and (b): the concrete's shear stress with the least stirrups, without N.</summary>
    public double VcWithStirrups(double fc, double ρw) =>
        Math.Max(Root(2, 0.17, fc), Root(8, 0.66, fc) * Math.Cbrt(ρw));

    /// <summary>Table 22.5.5.1 (c): with fewer.</summary>
    public double VcWithoutStirrups(double fc, double ρw, double d) =>
        Root(8, 0.66, Capped(fc)) * λs(d) * Math.Cbrt(ρw);

    /// <summary>√f'c is noted as a stress, so that the formulas hold in any units.</summary>
    public void NoteShearConstants(double fc, double d, bool hasLeastStirrups, Recorder w)
    {
        const string Constant = "this printing's constant";
        double root = w.Note(Root(1, 1, fc), "√f'c", isMetric ? "√(f'c·1 MPa)" : "√(f'c·1 psi)", Measure.Stress, "");
        w.Note(Root(2, 0.17, fc) / root, "k₁", Constant, Measure.Ratio, "22.5.5.1");
        w.Note(Root(8, 0.66, fc) / root, "k₂", Constant, Measure.Ratio, "22.5.5.1");
        w.Note(Root(5, 0.42, fc) / root, "k₃", Constant, Measure.Ratio, "22.5.5.1.1");
        if (!hasLeastStirrups)
            w.Note(λs(d), "λs", "the size effect, by d", Measure.Ratio, "22.5.5.1.3");
    }

    /// <summary>9.6.1.2: a beam's least steel, over bw·d.</summary>
    public double MinimumSteelRatio(double fc, double fy) =>
        Math.Max(Root(3, 0.25, fc), isMetric ? 1.4 : 200 * Psi) / fy;

    /// <summary>22.7.4.1.</summary>
    public double TorsionThreshold(Beam beam, DesignRules rules, double axial)
    {
        double fc = Capped(beam.Fck);
        return φ(rules) * BeamDetailing.QuarterOfCracking(beam, Root(1, 0.083, fc), Root(4, 0.33, fc), axial);
    }

    public Truss CreateTruss(BentBeam beam, DesignRules rules, TrussOptions options, Recorder working) =>
        new Truss<AciTruss>(beam) { Definition = new(this, beam, rules, options, working) };

    private static Standard Printing(DesignCode code, string name, Aci aci) =>
        new(code, "ACI 318", name)
        {
            Beams = aci,
            Sections = new AciSections(aci),
            Columns = new AciColumns(aci),
        };
}
