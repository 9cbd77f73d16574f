namespace RcAnalysis.Core.Codes.Eurocode2;

/// <summary>EN 1992-1-1, with the recommended values: its editions, and its clauses on materials, in MPa.</summary>
internal static class Eurocode
{
    /// <summary>3.2.7(4).</summary>
    public const double Es = 200_000;

    public static Standard Edition2004 { get; } =
        new(DesignCode.Eurocode2004, "Eurocode 2", "Eurocode 2 (2004)")
        {
            // 2.4.2.4 and 3.1.6
            Factors = new(GammaC: 1.5, GammaS: 1.15, AlphaCc: 1),
            Beams = new EurocodeBeams(),
            Sections = new EurocodeSections(),
            Columns = new EurocodeColumns(),
            Service = new EurocodeService(),
        };

    /// <summary>Table 3.1: the mean tensile strength.</summary>
    public static double Fctm(double fck) =>
        fck <= 50 ? 0.3 * Math.Cbrt(fck * fck) : 2.12 * Math.Log(1 + (fck + 8) / 10);

    /// <summary>Table 3.1: the secant modulus.</summary>
    public static double Ecm(double fck) => 22_000 * Math.Pow((fck + 8) / 10, 0.3);

    /// <summary>Table 3.1: the strain at the peak of the nonlinear curve.</summary>
    public static double εc1(double fck) => Math.Min(2.8, 0.7 * Math.Pow(fck + 8, 0.31)) / 1000;

    /// <summary>Table 3.1: the strain at its end.</summary>
    public static double εcu1(double fck) => fck <= 50 ? 0.0035 : (2.8 + 27 * Math.Pow((90 - fck) / 100, 4)) / 1000;

    /// <summary>9.2.1.1(1): a beam's least steel. bt is the mean width of the tension zone.</summary>
    public static double AsMin(double fck, double fyk, double bt, double d) =>
        Math.Max(0.26 * Fctm(fck) / fyk, 0.0013) * bt * d;

    /// <summary>6.1(4): the least eccentricity.</summary>
    public static double E0(double h) => Math.Max(h / 30, 20);
}
