using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Codes.Aashto;

/// <summary>AASHTO LRFD 2014's detailing rules for beams.</summary>
internal static class AashtoBeamDetailing
{
    public static void CheckSection(AashtoTruss truss, List<RuleBreach> found)
    {
        Beam beam = truss.Beam;
        found.AtLeast(DetailingRule.MinimumStirrups, "5.8.2.5", truss.StirrupRatio, AashtoClauses.MinimumStirrupRatio(beam.Fck, truss.ShearYield));
        BarLayer.FindBreaches(beam, "5.10.3.1.1", Math.Max(38, 1.5 * beam.Aggregate), 1.5, found);
    }

    public static void CheckLoad(AashtoTruss truss, BeamActions load, List<RuleBreach> found)
    {
        Beam beam = truss.Beam;
        double dv = truss.ShearDepth;
        double stress = truss.EquivalentShear(new Ray<Scalar>(0, load.Torsion, load.Shear)).Value * truss.PerPhi / (beam.Width * dv);
        if (stress >= 0.125 * beam.Fck)
        {
            found.AtMost(DetailingRule.StirrupSpacingUnderHighShear, "5.8.2.7", beam.Stirrups.Spacing, Math.Min(0.4 * dv, 300));
        }
        else
        {
            found.AtMost(DetailingRule.StirrupSpacing, "5.8.2.7", beam.Stirrups.Spacing, Math.Min(0.8 * dv, 600));
        }
        found.AtLeast(truss.Hogging ? DetailingRule.MinimumTopSteel : DetailingRule.MinimumBottomSteel, "5.7.3.3.2",
            beam.Stretched(truss.Hogging).Area, SteelForCracking(truss));
    }

    /// <summary>5.7.3.3.2: the steel for Mcr = γ₃·γ₁·fr·S, with γ₁ 1.6, γ₃ 0.67 (A615 bars) and fr from 5.4.2.6.</summary>
    private static double SteelForCracking(AashtoTruss truss)
    {
        Beam beam = truss.Beam;
        double d = beam.Depth(truss.Hogging);
        double moment = 0.67 * 1.6 * 0.63 * Math.Sqrt(beam.Fck) * beam.Width * beam.Height * beam.Height / 6 * truss.PerPhi;
        double blockForce = AashtoClauses.BlockStressRatio(beam.Fck) * beam.Fck * beam.Width;
        return blockForce * (d - Math.Sqrt(Math.Max(d * d - 2 * moment / blockForce, 0))) / beam.Stretched(truss.Hogging).Fyk;
    }
}
