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
        double least = AashtoLrfd.AsMin(
            beam.Fck,
            bent.Stretched.Fyk,
            φ,
            bent.Outline.Modulus,
            bent.Outline.FaceWidth,
            bent.Depth
        );
        found.AtLeast(bent.LeastSteelRule, articles.LeastSteel, bent.Stretched.Area, least);
    }
}
