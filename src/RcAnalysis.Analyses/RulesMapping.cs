using RcAnalysis.Analyses.Input;
using RcAnalysis.Core.Codes;

namespace RcAnalysis.Analyses;

internal static class RulesMapping
{
    /// <summary>The rules, or null when they name no code that <paramref name="covers"/> the analysis.</summary>
    public static DesignRules? Read(Rules? rules, FieldScope request, Func<Standard, bool> covers)
    {
        FieldScope at = request.At("rules");
        rules ??= new();
        at.Known("basis", rules.Basis);
        Standard? standard = DesignRules.Find((DesignCode)rules.Code);
        double? Factor(string name, bool isSet, double value, Allowed allowed)
        {
            if (RefuseFactor(name, isSet, standard, at))
                return null;
            double? factor = at.Optional(name, isSet, value, allowed);
            return factor is double.NaN ? null : factor;
        }
        double? gammaC = Factor("gamma_c", rules.HasGammaC, rules.GammaC, Limits.PartialFactor);
        double? gammaS = Factor("gamma_s", rules.HasGammaS, rules.GammaS, Limits.PartialFactor);
        double? alphaCc = Factor("alpha_cc", rules.HasAlphaCc, rules.AlphaCc, Limits.AlphaCc);
        if (standard is not null && covers(standard))
            return new(standard, rules.Basis == Basis.Nominal, gammaC, gammaS, alphaCc);

        string problem =
            rules.Code == Code.Unspecified
                ? "is required"
                : $"{rules.Code.WireName()} is not available for this analysis";
        at.Refuse("code", $"{problem}. Allowed: {NamesOf(covers)}.");
        return null;
    }

    /// <summary>Refuses a material factor under a code that has none, and says whether it did.</summary>
    public static bool RefuseFactor(string name, bool isSet, Standard? standard, FieldScope at)
    {
        if (!isSet || standard is not { Factors: null })
            return false;
        at.Refuse(name, $"has no meaning under {standard.Family}, which uses resistance factors. Leave it out.");
        return true;
    }

    public static Rules Echo(DesignRules rules)
    {
        Rules echo = new() { Code = (Code)rules.Code, Basis = rules.IsNominal ? Basis.Nominal : Basis.Design };
        if (rules.Standard.Factors is null)
            return echo;
        echo.GammaC = rules.GammaC;
        echo.GammaS = rules.GammaS;
        echo.AlphaCc = rules.AlphaCc;
        return echo;
    }

    private static string NamesOf(Func<Standard, bool> covers)
    {
        IEnumerable<Code> codes = DesignRules.Standards.Where(covers).Select(standard => (Code)standard.Code);
        return string.Join(", ", codes.Order().Select(code => code.WireName()));
    }
}
