using RcAnalysis.Core.Beams;

namespace RcAnalysis.Core.Codes.Nbr6118;

/// <summary>NBR 6118's detailing rules for beams.</summary>
internal static class NbrBeamDetailing
{
    public static void CheckSection(BentBeam bent, double fctm, List<RuleBreach> found)
    {
        Beam beam = bent.Beam;
        BeamStirrups stirrups = beam.Stirrups;
        found.AtLeast(DetailingRule.MinimumConcreteStrength, "8.2.1", beam.Fck, 20);
        found.AtLeast(DetailingRule.MinimumStirrups, "17.4.1.1.1", beam.StirrupRatio, 0.2 * fctm / stirrups.Fyk);

        // A 5 mm wire's area is often typed as 19.6 mm².
        double diameter = Math.Round(10 * stirrups.Diameter) / 10;
        found.AtLeast(DetailingRule.MinimumStirrupDiameter, "18.3.3.2", diameter, 5);
        found.AtMost(DetailingRule.MaximumStirrupDiameter, "18.3.3.2", diameter, beam.WebWidth / 10);
        found.AtMost(DetailingRule.MaximumSteel, "17.3.5.2.4", beam.LongitudinalArea, 0.04 * bent.Outline.Area);
        BeamDetailing.CheckFit(beam, "18.3.2.2", Math.Max(20, 1.2 * beam.Aggregate), 1, found);
        if (beam.Height <= 600)
            return;
        found.AtLeast(
            DetailingRule.MinimumSkinBars,
            "17.3.5.2.3",
            beam.SideArea / 2,
            Math.Min(0.001 * beam.WebWidth, 0.5) * beam.Height
        );
        found.AtMost(
            DetailingRule.SkinBarSpacing,
            "18.3.5",
            BeamDetailing.SideSpacing(beam),
            Math.Min(bent.Depth / 3, 200)
        );
    }

    public static void CheckStirrups(BentBeam bent, double shareOfVRd2, List<RuleBreach> found)
    {
        Beam beam = bent.Beam;
        double d = bent.Depth;
        double legSpacing = shareOfVRd2 <= 0.2 ? Math.Min(d, 800) : Math.Min(0.6 * d, 350);
        BeamDetailing.CheckLegs(beam, "18.3.3.2", legSpacing, found);
        if (shareOfVRd2 > 0.67)
        {
            found.AtMost(
                DetailingRule.StirrupSpacingUnderHighShear,
                "18.3.3.2",
                beam.Stirrups.Spacing,
                Math.Min(0.3 * d, 200)
            );
        }
        else
        {
            found.AtMost(DetailingRule.StirrupSpacing, "18.3.3.2", beam.Stirrups.Spacing, Math.Min(0.6 * d, 300));
        }
    }

    public static void CheckBars(
        BentBeam bent,
        DesignRules rules,
        double fctm,
        double blockStress,
        BeamActions load,
        List<RuleBreach> found
    )
    {
        Beam beam = bent.Beam;
        BeamOutline outline = bent.Outline;
        double least = Nbr.AsMin(
            fctm,
            blockStress,
            bent.Stretched.Fyk / rules.GammaS,
            outline.Area,
            outline.Modulus,
            outline.FaceWidth,
            bent.Depth
        );
        found.AtLeast(bent.LeastSteelRule, "17.3.5.2.1", bent.Stretched.Area, least);
        if (BeamDetailing.IsTwisted(beam, rules, load))
            BeamDetailing.CheckPerimeter(beam, "18.3.4", 350, found);
    }
}
