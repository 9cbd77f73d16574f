using RcAnalysis.Core.Beams;

namespace RcAnalysis.Core.Codes.Aci318;

/// <summary>ACI 318's detailing rules for beams.</summary>
internal readonly struct AciBeamDetailing(Aci aci, BentBeam bent, double fyt)
{
    private Beam Beam => bent.Beam;

    public void CheckSection(List<RuleBreach> found)
    {
        found.AtLeast(
            DetailingRule.MinimumStirrups,
            "9.6.3.4",
            Beam.StirrupRatio,
            aci.MinimumStirrupRatio(Beam.Fck, fyt)
        );
        BeamDetailing.CheckFit(Beam, "25.2.1", Math.Max(25, 4 * Beam.Aggregate / 3), 1, found);

        // The spacing is ours: the standard ties it to crack control.
        if (Beam.Height > 900)
            found.AtMost(DetailingRule.SkinBarSpacing, "9.7.2.3†", BeamDetailing.SideSpacing(Beam), 250);
    }

    /// <summary><paramref name="vs"/> is the shear stress that is left to the stirrups.</summary>
    public void CheckStirrups(double vs, List<RuleBreach> found)
    {
        bool isHigh = vs > aci.Root(4, 0.33, Beam.Fck);
        double share = isHigh ? 0.5 : 1;
        DetailingRule rule = isHigh ? DetailingRule.StirrupSpacingUnderHighShear : DetailingRule.StirrupSpacing;
        found.AtMost(rule, "9.7.6.2.2", Beam.Stirrups.Spacing, share * Math.Min(bent.Depth / 2, 600));
        BeamDetailing.CheckLegs(Beam, "9.7.6.2.2", share * Math.Min(bent.Depth, 600), found);
    }

    public void CheckBars(double axial, double εt, List<RuleBreach> found)
    {
        double fy = bent.Stretched.Fyk;
        found.AtLeast(
            bent.LeastSteelRule,
            "9.6.1.2",
            bent.Stretched.Area,
            aci.MinimumSteelRatio(Beam.Fck, fy) * Beam.WebWidth * bent.Depth
        );
        if (axial < 0.1 * Beam.Fck * bent.Outline.Area)
            found.AtLeast(DetailingRule.MinimumSteelStrain, "9.3.3.1", εt, fy / Beam.SteelModulus + 0.003);
    }

    /// <summary><paramref name="legFlow"/> is the force for each length that torsion asks of a leg, At·fyt/s.</summary>
    public void CheckTorsion(double legFlow, double steelForBending, List<RuleBreach> found)
    {
        double ph = Beam.StirrupPerimeter;
        double fy = bent.Stretched.Fyk;
        found.AtMost(DetailingRule.StirrupSpacingInTorsion, "9.7.6.3.3", Beam.Stirrups.Spacing, Math.Min(ph / 8, 300));
        BeamDetailing.CheckPerimeter(Beam, "9.7.5.1", 300, found);

        double spare = Math.Max(Beam.LongitudinalArea - steelForBending, 0);
        double credit = Math.Max(legFlow, 0.175 * Beam.WebWidth) * ph / fy;
        found.AtLeast(
            DetailingRule.MinimumTorsionBars,
            "9.6.4.3",
            spare + credit,
            aci.Root(5, 0.42, Beam.Fck) * Beam.Width * Beam.Height / fy
        );
    }
}
