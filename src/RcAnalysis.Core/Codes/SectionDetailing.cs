using RcAnalysis.Core.Sections;

namespace RcAnalysis.Core.Codes;

/// <summary>The least and most longitudinal steel of a whole section.</summary>
internal static class SectionDetailing
{
    public static List<RuleBreach> FindBreaches(CrossSection section, DesignRules rules, double greatestCompression, bool isBeam)
    {
        List<RuleBreach> found = [];
        SectionBar[] bars = [.. section.Bars.Where(bar => !bar.IsExternal)];
        double steel = bars.Sum(bar => bar.Area), area = section.Area;
        double forAxial = bars.Length == 0 ? 0 : greatestCompression / bars.Min(bar => bar.Steel.YieldStress);
        (string leastClause, double least) = (rules.IsNbr, isBeam) switch
        {
            (true, false) => ("17.3.5.3.1", Math.Max(0.15 * forAxial, 0.004 * area)),
            (true, true) => ("17.3.5.2.1", 0.0015 * area),
            (false, false) => ("9.5.2(2)", Math.Max(0.1 * forAxial, 0.002 * area)),
            (false, true) => ("9.2.1.1(1)", 0.0013 * area),
        };
        (string mostClause, double most) = (rules.IsNbr, greatestCompression > 0) switch
        {
            (true, true) => ("17.3.5.3.2", 0.08 * area),
            (true, false) => ("17.3.5.2.4", 0.04 * area),
            (false, true) => ("9.5.2(3)", 0.04 * area),
            (false, false) => ("9.2.1.1(3)", 0.04 * area),
        };

        // These rules are for reinforced concrete: a composite section has its own code.
        if (section.SteelRegionArea == 0) found.AtLeast(DetailingRule.MinimumSteel, leastClause, steel, least);
        found.AtMost(DetailingRule.MaximumSteel, mostClause, steel, most);

        // Two lines of bars that meet at a corner count the bar there twice.
        int places = bars.DistinctBy(bar => (Math.Round(bar.Centre.X + 0.01), Math.Round(bar.Centre.Y + 0.01))).Count();
        found.AtMost(DetailingRule.CoincidentBars, rules.IsNbr ? "18.4.2.2" : "8.2", bars.Length - places, 0);
        return found;
    }
}
