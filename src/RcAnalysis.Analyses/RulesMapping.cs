using RcAnalysis.Analyses.Input;
using RcAnalysis.Core.Codes;

namespace RcAnalysis.Analyses;

internal static class RulesMapping
{
    /// <summary>The rules, or null when there is no usable code. <paramref name="thirdCode"/> is the one offered beside NBR 6118.</summary>
    public static DesignRules? Read(Rules? rules, FieldScope request, Code thirdCode)
    {
        FieldScope at = request.At("rules");
        rules ??= new();
        at.Known("basis", rules.Basis);
        double? Factor(string name, bool isSet, double value, Allowed allowed)
        {
            if (!isSet) return null;
            if (rules.Code == Code.AashtoLrfd2014) at.Refuse(name, "has no meaning under AASHTO, which uses resistance factors. Leave it out.");
            else if (!double.IsNaN(at.Optional(name, true, value, allowed)!.Value)) return value;
            return null;
        }
        double? gammaC = Factor("gamma_c", rules.HasGammaC, rules.GammaC, Limits.PartialFactor);
        double? gammaS = Factor("gamma_s", rules.HasGammaS, rules.GammaS, Limits.PartialFactor);
        double? alphaCc = Factor("alpha_cc", rules.HasAlphaCc, rules.AlphaCc, Limits.AlphaCc);
        if (rules.Code is Code.Nbr61182014 or Code.Nbr61182023 || rules.Code == thirdCode)
        {
            return new((DesignCode)rules.Code, rules.Basis == Basis.Nominal, gammaC, gammaS, alphaCc);
        }
        string problem = rules.Code == Code.Unspecified ? "is required" : $"{rules.Code.WireName()} is not available for this analysis";
        at.Refuse("code", $"{problem}. Allowed: CODE_NBR_6118_2014, CODE_NBR_6118_2023, {thirdCode.WireName()}.");
        return null;
    }

    public static Rules Echo(DesignRules rules)
    {
        Rules echo = new() { Code = (Code)rules.Code, Basis = rules.IsNominal ? Basis.Nominal : Basis.Design };
        if (rules.Code != DesignCode.Aashto2014) (echo.GammaC, echo.GammaS, echo.AlphaCc) = (rules.GammaC, rules.GammaS, rules.AlphaCc);
        return echo;
    }
}
