namespace RcAnalysis.Core.Codes.Nbr6118;

/// <summary>ABNT NBR 6118: its editions, and its clauses on materials, in MPa.</summary>
internal sealed class Nbr(bool isOf2023)
{
    public const double GreatestFck = 90;

    /// <summary>8.3.5.</summary>
    public const double Es = 210_000;

    public static Standard Edition2014 { get; } = Edition(DesignCode.Nbr2014, "NBR 6118:2014", new(isOf2023: false));

    public static Standard Edition2023 { get; } = Edition(DesignCode.Nbr2023, "NBR 6118:2023", new(isOf2023: true));

    public bool IsOf2023 { get; } = isOf2023;

    /// <summary>8.2.8: the initial modulus, for granite or gneiss.</summary>
    public static double Eci(double fck) => fck <= 50 ? 5600 * Math.Sqrt(fck) : 21_500 * Math.Cbrt(fck / 10 + 1.25);

    /// <summary>17.2.2: the depth of the rectangular block, over x.</summary>
    public static double λb(double fck) => 0.8 - Math.Max(fck - 50, 0) / 400;

    /// <summary>14.6.4.3: the greatest x/d of a beam.</summary>
    public static double ξ(double fck) => fck > 50 ? 0.35 : 0.45;

    /// <summary>17.4.2.2: the struts' efficiency.</summary>
    public static double αv2(double fck) => 1 - fck / 250;

    /// <summary>
    /// 17.4.2.2 and 17.5.1.6 cap shear and torsion steel at 435 MPa. Holding the chords to it too is on the safe side.
    /// </summary>
    public static double Fyd(double fyk, DesignRules rules) =>
        rules.IsNominal ? fyk / rules.GammaS : Math.Min(fyk / rules.GammaS, 435);

    /// <summary>8.2.5: the mean tensile strength.</summary>
    public double Fctm(double fck)
    {
        if (fck <= 50)
            return 0.3 * Math.Cbrt(fck * fck);
        return IsOf2023 ? 2.12 * Math.Log(1 + 0.1 * (fck + 8)) : 2.12 * Math.Log(1 + 0.11 * fck);
    }

    /// <summary>8.2.10.1: the factor for brittleness, new in 2023.</summary>
    public double ηc(double fck) => IsOf2023 && fck > 40 ? Math.Cbrt(40 / fck) : 1;

    /// <summary>17.2.2: the stress of the rectangular block, αc·ηc·fcd.</summary>
    public double BlockStress(double fck, DesignRules rules) =>
        rules.AlphaCc * (1 - Math.Max(fck - 50, 0) / 200) * ηc(fck) * fck / rules.GammaC;

    /// <summary>
    /// 17.3.5.2.1: the steel for Md,min = 0.8·W₀·fctk,sup, and at least 0.15 % of Ac. b is the compressed width.
    /// </summary>
    public static double AsMin(double fctm, double blockStress, double fyd, double Ac, double W0, double b, double d)
    {
        double MdMin = 0.8 * W0 * 1.3 * fctm;
        double block = d - Math.Sqrt(Math.Max(d * d - 2 * MdMin / (blockStress * b), 0));
        return Math.Max(blockStress * b * block / fyd, 0.0015 * Ac);
    }

    private static Standard Edition(DesignCode code, string name, Nbr nbr) =>
        new(code, "NBR 6118", name)
        {
            // 12.4.1 and 8.2.10.1
            Factors = new(GammaC: 1.4, GammaS: 1.15, AlphaCc: 0.85),
            Beams = new NbrBeams(nbr),
            Sections = new NbrSections(nbr),
            Columns = new NbrColumns(nbr),
            Service = new NbrService(),
        };
}
