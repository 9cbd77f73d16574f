using RcAnalysis.Core.Beams;

namespace RcAnalysis.Core.Codes.Nbr6118;

/// <summary>NBR 6118's detailing rules for beams.</summary>
internal static class NbrBeamDetailing
{
    public static void CheckSection(NbrTruss truss, List<RuleBreach> found)
    {
        Beam beam = truss.Beam;
        BeamStirrups stirrups = beam.Stirrups;
        found.AtLeast(DetailingRule.MinimumConcreteStrength, "8.2.1", beam.Fck, 20);
        found.AtLeast(DetailingRule.MinimumStirrups, "17.4.1.1.1",
            stirrups.Legs * stirrups.LegArea / (beam.Width * stirrups.Spacing), 0.2 * truss.Fctm / stirrups.Fyk);

        // A 5 mm wire's area is often typed as 19.6 mm².
        double diameter = Math.Round(stirrups.Diameter, 1);
        found.AtLeast(DetailingRule.MinimumStirrupDiameter, "18.3.3.2", diameter, 5);
        found.AtMost(DetailingRule.MaximumStirrupDiameter, "18.3.3.2", diameter, beam.Width / 10);
        found.AtMost(DetailingRule.MaximumSteel, "17.3.5.2.4", beam.Bottom.Area + beam.Top.Area, 0.04 * beam.Width * beam.Height);
        BarLayer.FindBreaches(beam, "18.3.2.2", Math.Max(20, 1.2 * beam.Aggregate), 1, found);
    }

    public static void CheckLoad(NbrTruss truss, BeamActions load, double cotTheta, List<RuleBreach> found)
    {
        Beam beam = truss.Beam;
        double d = beam.Depth(truss.Hogging);
        double shareOfVRd2 = Math.Abs(load.Shear) / (truss.StrutShear * 2 * cotTheta / (1 + cotTheta * cotTheta));
        double legSpacing = shareOfVRd2 <= 0.2 ? Math.Min(d, 800) : Math.Min(0.6 * d, 350);
        found.AtMost(DetailingRule.StirrupLegSpacing, "18.3.3.2", beam.LegSpacing, legSpacing);
        if (shareOfVRd2 > 0.67)
        {
            found.AtMost(DetailingRule.StirrupSpacingUnderHighShear, "18.3.3.2", beam.Stirrups.Spacing, Math.Min(0.3 * d, 200));
        }
        else
        {
            found.AtMost(DetailingRule.StirrupSpacing, "18.3.3.2", beam.Stirrups.Spacing, Math.Min(0.6 * d, 300));
        }
        found.AtLeast(truss.Hogging ? DetailingRule.MinimumTopSteel : DetailingRule.MinimumBottomSteel, "17.3.5.2.1",
            beam.Stretched(truss.Hogging).Area, MinimumSteel(truss, d));
        if (load.Torsion != 0)
        {
            found.AtMost(DetailingRule.SideBars, "18.3.4", beam.Height - beam.Bottom.AxisDistance - beam.Top.AxisDistance, 350);
        }
    }

    private static double MinimumSteel(NbrTruss truss, double d)
    {
        Beam beam = truss.Beam;
        double modulus = beam.Width * beam.Height * beam.Height / 6;
        double fyd = beam.Stretched(truss.Hogging).Fyk / truss.Rules.GammaS;
        return Nbr.MinimumFlexuralSteel(truss.Rules, beam.Fck, fyd, beam.Width * beam.Height, modulus, beam.Width, d);
    }
}
