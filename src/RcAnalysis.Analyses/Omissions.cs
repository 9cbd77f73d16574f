using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Analyses;

/// <summary>
/// What a verdict says nothing about. No input shows whether these matter, so every reply lists them.
/// </summary>
internal static class Omissions
{
    public static IEnumerable<Omission> OfBeam(DesignRules rules) =>
        Around(rules, [Omission.DisturbedRegions, Omission.OtherActions]);

    public static IEnumerable<Omission> OfSection(DesignRules rules, CrossSection section) =>
        Around(rules, [Omission.ShearAndTorsion, Omission.Slenderness, .. OfParts(section)]);

    public static IEnumerable<Omission> OfColumn(DesignRules rules, IEnumerable<CrossSection> sections) =>
        Around(rules, [Omission.ShearAndTorsion, Omission.FrameAction, .. sections.SelectMany(OfParts).Distinct()]);

    public static string Describe(Omission omission) =>
        omission switch
        {
            Omission.DisturbedRegions => "deep beams and the regions at supports and point loads",
            Omission.OtherActions => "actions that the request has no field for",
            Omission.Slenderness => "slenderness and imperfections",
            Omission.FrameAction => "sway of the frame",
            Omission.SafetyFactors => "safety factors (the basis is nominal)",
            Omission.Debonding => "debonding of external reinforcement",
            Omission.SteelProfiles => "local buckling and bond of steel regions",
            Omission.PrestressTransfer => "transfer of the prestress",
            _ => omission.Words(),
        };

    private static IEnumerable<Omission> Around(DesignRules rules, Omission[] own)
    {
        Omission[] basis = rules.IsNominal ? [Omission.SafetyFactors] : [];
        return [.. basis, .. own, Omission.Anchorage, Omission.Serviceability, Omission.Fatigue, Omission.Fire];
    }

    private static IEnumerable<Omission> OfParts(CrossSection section)
    {
        if (section.Bars.Any(bar => bar.IsExternal))
            yield return Omission.Debonding;
        if (section.SteelRegionArea > 0)
            yield return Omission.SteelProfiles;
        if (section.IsPrestressed)
            yield return Omission.PrestressTransfer;
    }
}
