using RcAnalysis.Core.Beams;

namespace RcAnalysis.Core.Codes.Nbr6118;

/// <summary>NBR 6118's detailing rules for beams.</summary>
internal static class NbrBeamDetailing
{
    public static void CheckSection(Beam beam, double fctm, List<RuleBreach> found)
    {
        BeamStirrups stirrups = beam.Stirrups;
        found.AtLeast(DetailingRule.MinimumConcreteStrength, "8.2.1", beam.Fck, 20);
        found.AtLeast(DetailingRule.MinimumStirrups, "17.4.1.1.1", beam.StirrupRatio, 0.2 * fctm / stirrups.Fyk);

        // A 5 mm wire's area is often typed as 19.6 mm².
        double diameter = Math.Round(10 * stirrups.Diameter) / 10;
        found.AtLeast(DetailingRule.MinimumStirrupDiameter, "18.3.3.2", diameter, 5);
        found.AtMost(DetailingRule.MaximumStirrupDiameter, "18.3.3.2", diameter, beam.Width / 10);
        found.AtMost(
            DetailingRule.MaximumSteel,
            "17.3.5.2.4",
            beam.Bottom.Area + beam.Top.Area,
            0.04 * beam.Width * beam.Height
        );
        BarLayer.FindBreaches(beam, "18.3.2.2", Math.Max(20, 1.2 * beam.Aggregate), 1, found);
    }

    public static void CheckStirrups(BentBeam bent, double shareOfVRd2, List<RuleBreach> found)
    {
        Beam beam = bent.Beam;
        double d = bent.Depth;
        double legSpacing = shareOfVRd2 <= 0.2 ? Math.Min(d, 800) : Math.Min(0.6 * d, 350);
        found.AtMost(DetailingRule.StirrupLegSpacing, "18.3.3.2", beam.LegSpacing, legSpacing);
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
        double Ac = beam.Width * beam.Height;
        double least = Nbr.AsMin(
            fctm,
            blockStress,
            bent.Stretched.Fyk / rules.GammaS,
            Ac,
            Ac * beam.Height / 6,
            beam.Width,
            bent.Depth
        );
        found.AtLeast(bent.LeastSteelRule, "17.3.5.2.1", bent.Stretched.Area, least);
        if (load.Torsion != 0)
        {
            found.AtMost(
                DetailingRule.SideBars,
                "18.3.4",
                beam.Height - beam.Bottom.AxisDistance - beam.Top.AxisDistance,
                350
            );
        }
    }
}
