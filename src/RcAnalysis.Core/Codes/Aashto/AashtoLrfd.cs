using RcAnalysis.Core.Beams;

namespace RcAnalysis.Core.Codes.Aashto;

/// <summary>
/// AASHTO LRFD: its editions, and its clauses that no load changes, in N and mm. It covers beams only.
/// </summary>
internal sealed class AashtoLrfd : IBeamCode
{
    /// <summary>5.8.3.4.2: the greatest εs that is used.</summary>
    public const double GreatestStrain = 0.006;

    private const double εcu = 0.003;

    public static Standard Edition2014 { get; } =
        new(DesignCode.Aashto2014, "AASHTO", "AASHTO LRFD 2014") { Beams = new AashtoLrfd() };

    public double GreatestFck => 105;

    /// <summary>5.4.3.2.</summary>
    public double SteelModulus => 200_000;

    public TrussChoices Choices { get; } = new() { Research = true };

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

    /// <summary>5.7.2.1: the strain from which a section is tension-controlled.</summary>
    public static double εtl(double fy) => 0.005 + 0.003 * Math.Clamp((fy - 520) / 170, 0, 1);

    /// <summary>5.5.4.2.1: the resistance factor in bending.</summary>
    public static double φf(double εt, double εy, double εtl) =>
        Math.Clamp(0.75 + 0.15 * (εt - εy) / (εtl - εy), 0.75, 0.9);

    /// <summary>5.7.2.1: the stretched bars' strain when the concrete crushes.</summary>
    public static double εt(double c, double d) => εcu * (d - c) / c;

    /// <summary>
    /// 5.7.3.1: the depth of the neutral axis with the stretched steel alone, by strain compatibility.
    /// </summary>
    public static double NeutralAxis(double fc, double b, double d, double As, double fy, double Es)
    {
        double forcePerDepth = α1(fc) * fc * b * β1(fc);
        double atYield = As * fy / forcePerDepth;
        if (εt(atYield, d) >= fy / Es)
            return atYield;
        double stiffness = As * Es * εcu;
        return 2 * stiffness * d / (stiffness + Math.Sqrt(stiffness * stiffness + 4 * forcePerDepth * stiffness * d));
    }

    public Truss CreateTruss(BentBeam beam, DesignRules rules, TrussOptions options, Recorder working) =>
        new Truss<AashtoTruss>(beam) { Definition = new(beam, rules, options, working) };
}
