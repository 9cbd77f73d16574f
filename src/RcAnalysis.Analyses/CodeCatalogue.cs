using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Codes;

namespace RcAnalysis.Analyses;

/// <summary>CodeService.ListCodes.</summary>
internal static class CodeCatalogue
{
    public static ListCodesResponse List() => new() { Codes = { DesignRules.Standards.Select(Describe) } };

    public static string NameOf(Code code) => DesignRules.Find((DesignCode)code)?.Name ?? code.WireName();

    /// <summary>The codes that have something, in words, for a refusal under one that lacks it.</summary>
    public static string FamiliesWith(Func<Standard, bool> has) =>
        string.Join(" and ", DesignRules.Standards.Where(has).Select(standard => standard.Family).Distinct());

    private static CodeDescription Describe(Standard standard) =>
        new()
        {
            Code = (Code)standard.Code,
            Name = standard.Name,
            Family = standard.Family,
            Beams = standard.Beams is not null,
            Sections = standard.Sections is not null,
            Columns = standard.Columns is not null,
            Service = standard.Service is not null,
            Fields = { FieldsOf(standard) },
            ColumnMethods = { standard.Columns?.Methods.Select(range => (Method)range.Method) ?? [] },
        };

    private static IEnumerable<string> FieldsOf(Standard standard)
    {
        if (standard.Factors is not null)
        {
            yield return "rules.gamma_c";
            yield return "rules.gamma_s";
            yield return "rules.alpha_cc";
        }
        TrussChoices choices = standard.Beams?.Choices ?? new();
        if (choices.Research)
            yield return "options.formulation";
        if (choices.ShearModel)
            yield return "options.shear_model";
        if (choices.StrutAngleDeg is not null)
            yield return "options.strut_angle_deg";
        if (choices.WallThickness)
            yield return "options.wall_thickness_mm";
        if (choices.SmallTorsion)
            yield return "options.neglect_small_torsion";
        if (standard.Sections?.Block is not null)
            yield return "section.spiral";
        if (standard.Columns?.HasThinColumnFactor == true)
            yield return "loads_include_gamma_n";
    }
}
