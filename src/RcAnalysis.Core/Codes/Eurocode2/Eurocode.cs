namespace RcAnalysis.Core.Codes.Eurocode2;

/// <summary>EN 1992-1-1's material values (table 3.1 and 3.2.7), in MPa.</summary>
internal static class Eurocode
{
    public const double SteelModulus = 200_000;

    /// <summary>εud = 0.9·εuk, for class B bars.</summary>
    public const double SteelUltimateStrain = 0.045;

    /// <summary>fctm.</summary>
    public static double MeanTensileStrength(double fck) => fck <= 50 ? 0.3 * Math.Cbrt(fck * fck) : 2.12 * Math.Log(1 + (fck + 8) / 10);

    /// <summary>9.2.1.1(1): As,min of a beam. bt is the mean width of the tension zone.</summary>
    public static double MinimumFlexuralSteel(double fck, double fyk, double bt, double d) => Math.Max(0.26 * MeanTensileStrength(fck) / fyk, 0.0013) * bt * d;

    /// <summary>6.1(4): e₀.</summary>
    public static double LeastEccentricity(double h) => Math.Max(h / 30, 20);

    /// <summary>Ecm.</summary>
    public static double SecantModulus(double fck) => 22_000 * Math.Pow((fck + 8) / 10, 0.3);

    /// <summary>εc1.</summary>
    public static double PeakStrain(double fck) => Math.Min(2.8, 0.7 * Math.Pow(fck + 8, 0.31)) / 1000;

    /// <summary>εcu1.</summary>
    public static double NonlinearUltimateStrain(double fck) => fck <= 50 ? 0.0035 : (2.8 + 27 * Math.Pow((90 - fck) / 100, 4)) / 1000;
}
