using RcAnalysis.Core.Codes;

namespace RcAnalysis.Core.Beams;

/// <summary>The geometry behind the detailing rules that several codes share.</summary>
internal static class BeamDetailing
{
    /// <summary>
    /// Each chord's fullest layer. The clear gap must be at least <paramref name="leastGap"/>, and that many diameters.
    /// </summary>
    public static void CheckFit(
        Beam beam,
        string clause,
        double leastGap,
        double gapInDiameters,
        List<RuleBreach> found
    )
    {
        Check(beam.Bottom, beam.BottomFlange, beam.Hollow?.Bottom, DetailingRule.BottomBarsFit);
        Check(beam.Top, beam.TopFlange, beam.Hollow?.Top, DetailingRule.TopBarsFit);
        if (beam.Hollow is { } box && beam.Stirrups.Legs > 2)
        {
            // With the same cover on the void's side, and a gap of one leg.
            double needed = 2 * beam.Stirrups.AxisDistance + (beam.Stirrups.Legs - 2) * beam.Stirrups.Diameter;
            found.AtMost(DetailingRule.StirrupLegsFit, clause, needed, box.Web);
        }

        void Check(BeamChord chord, BeamFlange? flange, double? slab, DetailingRule rule)
        {
            if (chord.BarCount <= 0)
                return;
            double diameter = chord.BarDiameter;
            double gap = Math.Max(leastGap, gapInDiameters * diameter);
            double cover = beam.Stirrups.AxisDistance - beam.Stirrups.Diameter / 2;
            for (int layer = 0; layer < chord.Layers; layer++)
            {
                if (!(chord.AxisOf(layer) > slab))
                    continue;

                // Beside the void, the two webs share the layer.
                int inWeb = (chord.BarsIn(layer) + 1) / 2;
                double room = beam.Hollow!.Value.Web - cover - beam.Stirrups.Diameter;
                int before = found.Count;
                found.AtMost(rule, clause, 2 * (inWeb * diameter + (inWeb - 1) * gap), 2 * room);
                if (found.Count > before)
                    return;
            }
            int bars = chord.BarsIn(0);
            bool isInFlange = chord.AxisOf(chord.Layers - 1) < flange?.Thickness;
            double width = isInFlange ? flange!.Value.Width - 2 * cover : beam.InnerWidth;
            found.AtMost(rule, clause, bars * diameter + (bars - 1) * gap, width);
        }
    }

    /// <summary>
    /// The bars round the perimeter of a beam in torsion. Steel that is given by its area has no spacing to check.
    /// </summary>
    public static void CheckPerimeter(Beam beam, string clause, double most, List<RuleBreach> found)
    {
        found.AtMost(DetailingRule.SideBars, clause, SideSpacing(beam), most);
        double across = Math.Max(SpacingAcross(beam, beam.Bottom), SpacingAcross(beam, beam.Top));
        found.AtMost(DetailingRule.ChordBarSpacing, clause, across, most);
    }

    /// <summary>Of the bars down a side face, between the chords' inner layers; 0 when it is unknown.</summary>
    public static double SideSpacing(Beam beam)
    {
        if (beam.Side is { BarsPerFace: <= 0 })
            return 0;
        double gap = beam.Height - beam.Bottom.AxisOf(beam.Bottom.Layers - 1) - beam.Top.AxisOf(beam.Top.Layers - 1);
        return gap / (beam.Side.GetValueOrDefault().BarsPerFace + 1);
    }

    public static void CheckLegs(Beam beam, string clause, double most, List<RuleBreach> found)
    {
        if (beam.Hollow is null)
            found.AtMost(DetailingRule.StirrupLegSpacing, clause, beam.LegSpacing, most);
    }

    /// <summary>
    /// Whether a load brings in the rules for torsion. A frame program's stray torques, below ACI 318's threshold, do
    /// not.
    /// </summary>
    public static bool IsTwisted(Beam beam, DesignRules rules, in BeamActions load)
    {
        if (load.Torsion == 0)
            return false;
        double root = Math.Min(Math.Sqrt(beam.Fck), 8.3);
        return Math.Abs(load.Torsion)
            > (rules.IsNominal ? 1 : 0.75) * QuarterOfCracking(beam, 0.083 * root, 0.33 * root, load.Axial);
    }

    /// <summary>stress·(Acp²/pcp)·√(1 + N/(cracking·Ac)), for the web or the box's net area, without flanges.</summary>
    public static double QuarterOfCracking(Beam beam, double stress, double cracking, double axial)
    {
        double Acp = beam.Width * beam.Height;
        if (beam.Hollow is { } box)
            Acp -= (beam.Width - 2 * box.Web) * (beam.Height - box.Top - box.Bottom);
        double withAxial =
            axial == 0
                ? 1
                : Math.Sqrt(Math.Max(0, 1 + axial / (cracking * new BeamOutline(beam, hogging: false).Area)));
        return stress * Acp * Acp / (2 * (beam.Width + beam.Height)) * withAxial;
    }

    private static double SpacingAcross(Beam beam, BeamChord chord) =>
        chord.BarCount > 0 ? (beam.Width - 2 * beam.Corner) / Math.Max(chord.BarsIn(0) - 1, 1) : 0;
}
