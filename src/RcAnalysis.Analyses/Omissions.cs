using Google.Protobuf.Collections;
using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Analyses;

/// <summary>
/// What a verdict says nothing about. No input shows whether these matter, so every reply lists them.
/// </summary>
internal static class Omissions
{
    private static readonly Omission[] OfAnyBeam = [Omission.DisturbedRegions, Omission.OtherActions];
    private static readonly Omission[] OfDesignBeam = Around(isNominal: false, OfAnyBeam);
    private static readonly Omission[] OfNominalBeam = Around(isNominal: true, OfAnyBeam);

    public static ReadOnlySpan<Omission> OfBeam(DesignRules rules) => rules.IsNominal ? OfNominalBeam : OfDesignBeam;

    /// <summary>Without the enumerator and the spare room that the general way allocates.</summary>
    public static void Add(this RepeatedField<Omission> field, ReadOnlySpan<Omission> omissions)
    {
        field.Capacity = field.Count + omissions.Length;
        foreach (Omission omission in omissions)
            field.Add(omission);
    }

    public static IEnumerable<Omission> OfSection(DesignRules rules, CrossSection section) =>
        Around(rules.IsNominal, [Omission.ShearAndTorsion, Omission.Slenderness, .. OfParts(section)]);

    public static IEnumerable<Omission> OfColumn(DesignRules rules, IEnumerable<CrossSection> sections) =>
        Around(
            rules.IsNominal,
            [Omission.ShearAndTorsion, Omission.FrameAction, .. sections.SelectMany(OfParts).Distinct()]
        );

    public static IEnumerable<Omission> OfFrame(DesignRules rules) =>
        Around(rules.IsNominal, [Omission.DisturbedRegions, Omission.BetweenStations]);

    public static IEnumerable<Omission> InService(CrossSection section) =>
        [
            Omission.UltimateState,
            Omission.ShearAndTorsion,
            Omission.Slenderness,
            Omission.Deflection,
            Omission.Restraint,
            .. OfParts(section),
            Omission.Fatigue,
        ];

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
            Omission.BetweenStations => "point loads between the stations",
            Omission.UltimateState => "strength at the ultimate state",
            Omission.Restraint => "cracks from shrinkage and restraint",
            _ => omission.Words(),
        };

    private static Omission[] Around(bool isNominal, Omission[] own)
    {
        Omission[] basis = isNominal ? [Omission.SafetyFactors] : [];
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
