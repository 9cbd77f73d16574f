using RcAnalysis.Core.Codes;

namespace RcAnalysis.Core.Beams;

/// <summary>Whether each chord's bars fit side by side inside the stirrup.</summary>
internal static class BarLayer
{
    /// <summary>The clear gap must be at least <paramref name="leastGap"/>, and that many diameters.</summary>
    public static void FindBreaches(
        Beam beam,
        string clause,
        double leastGap,
        double gapInDiameters,
        List<RuleBreach> found
    )
    {
        Check(beam.Bottom, DetailingRule.BottomBarsFit);
        Check(beam.Top, DetailingRule.TopBarsFit);

        void Check(BeamChord chord, DetailingRule rule)
        {
            if (chord.BarCount <= 0)
                return;
            double diameter = Math.Sqrt(4 * chord.Area / (Math.PI * chord.BarCount));
            double needed =
                chord.BarCount * diameter + (chord.BarCount - 1) * Math.Max(leastGap, gapInDiameters * diameter);
            found.AtMost(rule, clause, needed, beam.InnerWidth);
        }
    }
}
