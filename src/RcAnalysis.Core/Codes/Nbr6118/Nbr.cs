namespace RcAnalysis.Core.Codes.Nbr6118;

/// <summary>NBR 6118's material clauses, in MPa.</summary>
internal static class Nbr
{
    public const double GreatestFck = 90;
    public const double SteelModulus = 210_000;
    public const double SteelUltimateStrain = 0.010;

    /// <summary>8.2.5: fctm.</summary>
    public static double MeanTensileStrength(double fck, DesignCode edition) =>
        fck <= 50 ? 0.3 * Math.Cbrt(fck * fck)
        : edition == DesignCode.Nbr2014 ? 2.12 * Math.Log(1 + 0.11 * fck)
        : 2.12 * Math.Log(1 + 0.1 * (fck + 8));

    /// <summary>8.2.8: Eci, for granite or gneiss.</summary>
    public static double InitialModulus(double fck) => fck <= 50 ? 5600 * Math.Sqrt(fck) : 21_500 * Math.Cbrt(fck / 10 + 1.25);

    /// <summary>8.2.10.1: ηc, new in 2023.</summary>
    public static double Brittleness(double fck, DesignCode edition) => edition == DesignCode.Nbr2023 && fck > 40 ? Math.Cbrt(40 / fck) : 1;

    /// <summary>17.2.2: the stress of the rectangular block, αc·ηc·fcd.</summary>
    public static double BlockStress(double fck, DesignRules rules) =>
        rules.AlphaCc * (1 - Math.Max(fck - 50, 0) / 200) * Brittleness(fck, rules.Code) * fck / rules.GammaC;

    /// <summary>17.2.2 and 14.6.4.3: the deepest ductile block, over d.</summary>
    public static double DuctileBlockRatio(double fck) => (0.8 - Math.Max(fck - 50, 0) / 400) * DuctileDepthRatio(fck);

    /// <summary>14.6.4.3: the greatest x/d of a beam.</summary>
    public static double DuctileDepthRatio(double fck) => fck > 50 ? 0.35 : 0.45;

    /// <summary>17.3.5.2.1: the steel for Md,min = 0.8·W₀·fctk,sup, and at least 0.15 % of Ac. b is the compressed width.</summary>
    public static double MinimumFlexuralSteel(DesignRules rules, double fck, double fyd, double ac, double w0, double b, double d)
    {
        double moment = 0.8 * w0 * 1.3 * MeanTensileStrength(fck, rules.Code);
        double blockForce = BlockStress(fck, rules) * b;
        double block = d - Math.Sqrt(Math.Max(d * d - 2 * moment / blockForce, 0));
        return Math.Max(blockForce * block / fyd, 0.0015 * ac);
    }

    /// <summary>17.4.2.2: αv2.</summary>
    public static double StrutEfficiency(double fck) => 1 - fck / 250;

    /// <summary>17.4.2.2 and 17.5.1.6 cap shear and torsion steel at 435 MPa. Holding the chords to it too is on the safe side.</summary>
    public static double TrussSteelStress(double fyk, DesignRules rules) => rules.IsNominal ? fyk / rules.GammaS : Math.Min(fyk / rules.GammaS, 435);
}
