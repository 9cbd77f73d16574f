namespace RcAnalysis.Core.Materials;

/// <summary>
/// The strains of the Model Code's design laws, which NBR 6118 (8.2.10.1) and Eurocode 2 (table 3.1) both adopt.
/// </summary>
internal static class ConcreteStrains
{
    /// <summary>εc2, εcu and n.</summary>
    public static (double Peak, double Ultimate, double Exponent) Parabola(double fck)
    {
        if (fck <= 50)
            return (0.002, 0.0035, 2);
        double k = Math.Pow((90 - fck) / 100, 4);
        double ultimate = Ultimate(fck);
        double peak = (2 + 0.085 * Math.Pow(fck - 50, 0.53)) / 1000;
        return (Math.Min(ultimate, peak), ultimate, 1.4 + 23.4 * k);
    }

    /// <summary>εcu.</summary>
    public static double Ultimate(double fck) => fck <= 50 ? 0.0035 : (2.6 + 35 * Math.Pow((90 - fck) / 100, 4)) / 1000;

    /// <summary>εc3.</summary>
    public static double BilinearStrain(double fck) => (1.75 + 0.55 * Math.Max(fck - 50, 0) / 40) / 1000;
}
