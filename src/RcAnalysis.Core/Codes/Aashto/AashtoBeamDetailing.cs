using RcAnalysis.Core.Beams;

namespace RcAnalysis.Core.Codes.Aashto;

/// <summary>AASHTO LRFD's detailing rules for beams.</summary>
internal static class AashtoBeamDetailing
{
    public static void CheckSection(AashtoArticles articles, Beam beam, double fyv, List<RuleBreach> found)
    {
        found.AtLeast(
            DetailingRule.MinimumStirrups,
            articles.LeastStirrups,
            beam.StirrupRatio,
            AashtoLrfd.MinimumStirrupRatio(beam.Fck, fyv)
        );
        BeamDetailing.CheckFit(beam, articles.BarSpacing, Math.Max(38, 1.5 * beam.Aggregate), 1.5, found);
    }

    public static void CheckLoad(
        AashtoArticles articles,
        BentBeam bent,
        double vu,
        double dv,
        double φ,
        List<RuleBreach> found
    )
    {
        Beam beam = bent.Beam;
        if (vu >= 0.125 * beam.Fck)
        {
            found.AtMost(
                DetailingRule.StirrupSpacingUnderHighShear,
                articles.Spacing,
                beam.Stirrups.Spacing,
                Math.Min(0.4 * dv, 300)
            );
        }
        else
        {
            found.AtMost(
                DetailingRule.StirrupSpacing,
                articles.Spacing,
                beam.Stirrups.Spacing,
                Math.Min(0.8 * dv, 600)
            );
        }
        found.AtLeast(bent.LeastSteelRule, articles.LeastSteel, bent.Stretched.Area, SteelForCracking(bent, φ));
    }

    /// <summary>
    /// 5.7.3.3.2: the steel for Mcr = γ₃·γ₁·fr·S, with γ₁ 1.6, γ₃ 0.67 (A615 bars) and fr from 5.4.2.6.
    /// </summary>
    private static double SteelForCracking(BentBeam bent, double φ)
    {
        Beam beam = bent.Beam;
        double d = bent.Depth;
        double fr = 0.63 * Math.Sqrt(beam.Fck);
        double Mcr = 0.67 * 1.6 * fr * bent.Outline.Modulus;
        double blockForce = AashtoLrfd.α1(beam.Fck) * beam.Fck * bent.Outline.FaceWidth;
        return blockForce * (d - Math.Sqrt(Math.Max(d * d - 2 * Mcr / φ / blockForce, 0))) / bent.Stretched.Fyk;
    }
}
