using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Materials;

namespace RcAnalysis.Core.Codes.Aashto;

/// <summary>
/// AASHTO LRFD: its editions, and its clauses that no load changes, in N and mm.
/// Comments cite the 2014 edition.
/// </summary>
internal sealed class AashtoLrfd(bool isOf2014) : IBeamCode
{
    /// <summary>5.8.3.4.2: the greatest εs that is used.</summary>
    public const double GreatestStrain = 0.006;

    /// <summary>5.7.2.1.</summary>
    public const double εcu = 0.003;

    public static Standard Edition2014 { get; } =
        Edition(DesignCode.Aashto2014, "AASHTO LRFD 2014", new(isOf2014: true));

    public static Standard Edition2020 { get; } =
        Edition(DesignCode.Aashto2020, "AASHTO LRFD 2020", new(isOf2014: false));

    public AashtoArticles Articles { get; } = isOf2014 ? AashtoArticles.Of2014 : AashtoArticles.Of2020;

    public double GreatestFck => 105;

    public BarSeries Bars => BarSeries.American;

    /// <summary>5.4.3.2.</summary>
    public double SteelModulus => 200_000;

    public TrussChoices Choices { get; } = new() { Research = isOf2014, SmallTorsion = true };

    public bool HasStrain => true;

    public string[] OwnSymbols => ["τmax", "Tmax", "kε", "sxe", "EA's"];

    /// <summary>5.8.2.5-1: the least stirrup area, over b·s.</summary>
    public static double MinimumStirrupRatio(double fc, double fy) => 0.083 * Math.Sqrt(fc) / fy;

    /// <summary>
    /// 5.8.3.4.2-5: the crack spacing. Its floor of 0.85·dv, and the loss of aggregate interlock from 60 to 70 MPa, are
    /// CSA A23.3's, on the safe side.
    /// </summary>
    public static double Sxe(double fc, double dv, double ag)
    {
        double interlocking = ag * Math.Clamp((70 - fc) / 10, 0, 1);
        return Math.Clamp(Math.Max(0.85 * dv, 35 * dv / (16 + interlocking)), 300, 2000);
    }

    /// <summary>
    /// The stress that crushes the struts in torsion, by ACI 318's 22.7.7.1. AASHTO has no such limit, and without one
    /// it overrates small, heavily reinforced beams.
    /// </summary>
    public static double τmax(double fc) => Math.Min(0.25 * fc, 0.83 * Math.Sqrt(fc));

    /// <summary>5.7.2.2: the block's stress, over f'c.</summary>
    public static double α1(double fc) => Math.Clamp(0.85 - 0.02 * (fc - 69) / 6.9, 0.75, 0.85);

    /// <summary>5.7.2.2: the block's depth, over c.</summary>
    public static double β1(double fc) => Math.Clamp(0.85 - 0.05 * (fc - 28) / 7, 0.65, 0.85);

    /// <summary>5.4.2.6: the modulus of rupture.</summary>
    public static double Fr(double fc) => 0.63 * Math.Sqrt(fc);

    /// <summary>
    /// 5.7.3.3.2: the steel for Mcr = γ₃·γ₁·fr·S, with γ₁ 1.6 and γ₃ 0.67 (A615 bars). b is the compressed width.
    /// </summary>
    public static double AsMin(double fc, double fy, double φ, double S, double b, double d)
    {
        double Mcr = 0.67 * 1.6 * Fr(fc) * S;
        double blockForce = α1(fc) * fc * b;
        return blockForce * (d - Math.Sqrt(Math.Max(d * d - 2 * Mcr / φ / blockForce, 0))) / fy;
    }

    /// <summary>5.7.2.1: the strain from which a section is tension-controlled.</summary>
    public static double εtl(double fy) => 0.005 + 0.003 * Math.Clamp((fy - 520) / 170, 0, 1);

    /// <summary>5.5.4.2.1: the resistance factor in bending.</summary>
    public StrainFactor φf(double fy, double Es) => new(0.75, 0.9, fy / Es, εtl(fy), Articles.Factors);

    /// <summary>5.5.4.2.1: the factor in shear and torsion.</summary>
    public static double φ(DesignRules rules) => rules.IsNominal ? 1 : 0.9;

    /// <summary>
    /// 5.8.2.1: the area inside the shear flow's path. Since 2017, and in any box, it is that of a tube of wall A/u.
    /// </summary>
    public double Ao(BentBeam bent)
    {
        Beam beam = bent.Beam;
        if (isOf2014 && beam.Hollow is null)
            return 0.85 * beam.StirrupCore;
        return Tube.Of(bent, beam.AreaOverPerimeter, 2 * beam.Stirrups.AxisDistance).Area;
    }

    /// <summary>5.8.2.1: a quarter of the cracking torsion, times φ.</summary>
    public double TorsionThreshold(Beam beam, DesignRules rules, double axial)
    {
        BentBeam bent = new(beam, Hogging: false);
        double cracking = 0.33 * Math.Sqrt(beam.Fck);
        double K = Math.Min(2, Math.Sqrt(Math.Max(0, 1 + axial / (cracking * bent.Outline.Area))));
        double modulus = beam.Hollow is { } box
            ? 2 * Ao(bent) * Math.Min(box.Thinnest, beam.AreaOverPerimeter)
            : beam.Width * beam.Height * beam.AreaOverPerimeter;
        return 0.25 * φ(rules) * cracking * K * modulus;
    }

    public Truss CreateTruss(BentBeam beam, DesignRules rules, TrussOptions options, Recorder working) =>
        new Truss<AashtoTruss>(beam) { Definition = new(this, beam, rules, options, working) };

    private static Standard Edition(DesignCode code, string name, AashtoLrfd aashto) =>
        new(code, "AASHTO", name) { Beams = aashto, Sections = new AashtoSections(aashto) };
}
