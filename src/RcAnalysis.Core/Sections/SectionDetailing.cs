using RcAnalysis.Core.Codes;

namespace RcAnalysis.Core.Sections;

/// <summary>The least and most longitudinal steel of a whole section.</summary>
internal static class SectionDetailing
{
    public static List<RuleBreach> FindBreaches(
        CrossSection section,
        DesignRules rules,
        double greatestCompression,
        bool isBeam
    )
    {
        List<RuleBreach> found = [];
        SectionBar[] bars = [.. section.Bars.Where(bar => !bar.IsExternal)];
        double steel = bars.Sum(bar => bar.Area);
        double yieldStress = bars.Length == 0 ? double.PositiveInfinity : bars.Min(bar => bar.Steel.YieldStress);
        double fck = section.Concretes.Select(concrete => concrete.Fck).DefaultIfEmpty().Max();
        ColumnSteelBasis column = new(section.Area, greatestCompression / yieldStress, fck / yieldStress);
        ISectionCode code = rules.Sections;
        ClauseLimit least = isBeam ? code.LeastBeamSteel(section.Area) : code.LeastColumnSteel(column);
        ClauseLimit most =
            greatestCompression > 0 ? code.MostColumnSteel(section.Area) : code.MostBeamSteel(section.Area);

        // These rules are for reinforced concrete: a composite section has its own code.
        if (section.SteelRegionArea == 0)
            found.AtLeast(DetailingRule.MinimumSteel, steel, least);
        found.AtMost(DetailingRule.MaximumSteel, steel, most);

        // Two lines of bars that meet at a corner count the bar there twice.
        int places = bars.DistinctBy(bar => (Math.Round(bar.Centre.X + 0.01), Math.Round(bar.Centre.Y + 0.01))).Count();
        found.AtMost(DetailingRule.CoincidentBars, code.Clauses.BarSpacing, bars.Length - places, 0);
        return found;
    }
}
