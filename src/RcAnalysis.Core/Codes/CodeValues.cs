using RcAnalysis.Core.Codes.Eurocode2;
using RcAnalysis.Core.Codes.Nbr6118;

namespace RcAnalysis.Core.Codes;

/// <summary>The material values of sections and columns, under whichever of NBR 6118 and Eurocode 2 applies.</summary>
internal static class CodeValues
{
    public static double SteelModulus(this DesignRules rules) => rules.IsNbr ? Nbr.SteelModulus : Eurocode.SteelModulus;

    public static double SteelUltimateStrain(this DesignRules rules) => rules.IsNbr ? Nbr.SteelUltimateStrain : Eurocode.SteelUltimateStrain;

    /// <summary>αcc·ηc·fck/γc.</summary>
    public static double PeakStress(this DesignRules rules, double fck) => rules.AlphaCc * Nbr.Brittleness(fck, rules.Code) * fck / rules.GammaC;

    public static double ConcreteModulus(this DesignRules rules, double fck) => rules.IsNbr ? Nbr.InitialModulus(fck) : Eurocode.SecantModulus(fck);

    public static double TensileStrength(this DesignRules rules, double fck) => rules.IsNbr ? Nbr.MeanTensileStrength(fck, rules.Code) : Eurocode.MeanTensileStrength(fck);

    /// <summary>The peak and ultimate strains of a curve for nonlinear analysis. NBR 6118 has only those of its parabola.</summary>
    public static (double Peak, double Ultimate) NonlinearStrains(this DesignRules rules, double fck) =>
        rules.IsNbr ? (Parabola(fck).Peak, Parabola(fck).Ultimate) : (Eurocode.PeakStrain(fck), Eurocode.NonlinearUltimateStrain(fck));

    /// <summary>NBR 8.2.10.1 and EC2 table 3.1: εc2, εcu and n.</summary>
    public static (double Peak, double Ultimate, double Exponent) Parabola(double fck)
    {
        if (fck <= 50) return (0.002, 0.0035, 2);
        double k = Math.Pow((90 - fck) / 100, 4), ultimate = (2.6 + 35 * k) / 1000;
        return (Math.Min(ultimate, (2 + 0.085 * Math.Pow(fck - 50, 0.53)) / 1000), ultimate, 1.4 + 23.4 * k);
    }

    /// <summary>EC2 table 3.1: εc3.</summary>
    public static double BilinearStrain(double fck) => (1.75 + 0.55 * Math.Max(fck - 50, 0) / 40) / 1000;
}
