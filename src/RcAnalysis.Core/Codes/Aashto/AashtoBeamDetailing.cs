using RcAnalysis.Core.Beams;

namespace RcAnalysis.Core.Codes.Aashto;

/// <summary>AASHTO LRFD's detailing rules for beams.</summary>
internal static class AashtoBeamDetailing
{
    public static void CheckSection(Beam beam, double fyv, List<RuleBreach> found)
    {
        found.AtLeast(
            DetailingRule.MinimumStirrups,
            "5.8.2.5",
            beam.StirrupRatio,
            AashtoLrfd.MinimumStirrupRatio(beam.Fck, fyv)
        );
        BarLayer.FindBreaches(beam, "5.10.3.1.1", Math.Max(38, 1.5 * beam.Aggregate), 1.5, found);
    }

    public static void CheckLoad(BentBeam bent, double vu, double dv, double φ, List<RuleBreach> found)
    {
        Beam beam = bent.Beam;
        if (vu >= 0.125 * beam.Fck)
        {
            found.AtMost(
                DetailingRule.StirrupSpacingUnderHighShear,
                "5.8.2.7",
                beam.Stirrups.Spacing,
                Math.Min(0.4 * dv, 300)
            );
        }
        else
        {
            found.AtMost(DetailingRule.StirrupSpacing, "5.8.2.7", beam.Stirrups.Spacing, Math.Min(0.8 * dv, 600));
        }
        found.AtLeast(bent.LeastSteelRule, "5.7.3.3.2", bent.Stretched.Area, SteelForCracking(bent, φ));
    }

    /// <summary>
    /// 5.7.3.3.2: the steel for Mcr = γ₃·γ₁·fr·S, with γ₁ 1.6, γ₃ 0.67 (A615 bars) and fr from 5.4.2.6.
    /// </summary>
    private static double SteelForCracking(BentBeam bent, double φ)
    {
        Beam beam = bent.Beam;
        double d = bent.Depth;
        double fr = 0.63 * Math.Sqrt(beam.Fck);
        double Mcr = 0.67 * 1.6 * fr * beam.Width * beam.Height * beam.Height / 6;
        double blockForce = AashtoLrfd.α1(beam.Fck) * beam.Fck * beam.Width;
        return blockForce * (d - Math.Sqrt(Math.Max(d * d - 2 * Mcr / φ / blockForce, 0))) / bent.Stretched.Fyk;
    }
}
