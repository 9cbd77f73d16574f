using Google.Protobuf.Collections;
using RcAnalysis.Core.Codes;
using Rule = RcAnalysis.Core.Codes.DetailingRule;

namespace RcAnalysis.Analyses;

/// <summary>Puts breaches of detailing rules into words.</summary>
internal static class Findings
{
    /// <summary>Adds breaches, once each however many loads cause them.</summary>
    public static void Include(this RepeatedField<Finding> findings, IReadOnlyList<RuleBreach> breaches, int loadIndex = -1)
    {
        for (int i = 0; i < breaches.Count; i++)
        {
            Finding finding = FindOrAdd(findings, breaches[i]);
            if (loadIndex >= 0) finding.LoadIndexes.Add(loadIndex);
        }
    }

    /// <summary>Adds only which rules are broken.</summary>
    public static void Include(this RepeatedField<V1.DetailingRule> rules, IReadOnlyList<RuleBreach> breaches)
    {
        for (int i = 0; i < breaches.Count; i++)
        {
            if (!rules.Contains((V1.DetailingRule)breaches[i].Rule)) rules.Add((V1.DetailingRule)breaches[i].Rule);
        }
    }

    private static Finding FindOrAdd(RepeatedField<Finding> findings, RuleBreach breach)
    {
        V1.DetailingRule rule = (V1.DetailingRule)breach.Rule;
        for (int i = 0; i < findings.Count; i++)
        {
            if (findings[i].Rule == rule && findings[i].Limit == breach.Limit) return findings[i];
        }
        Finding finding = new() { Rule = rule, Clause = breach.Clause, Value = breach.Value, Limit = breach.Limit, Message = Describe(breach) };
        findings.Add(finding);
        return finding;
    }

    private static string Describe(RuleBreach breach)
    {
        (double value, double limit) = (breach.Value, breach.Limit);
        return breach.Rule switch
        {
            Rule.MinimumStirrups => $"The stirrup ratio of {100 * value:F3} % is below the minimum of {100 * limit:F3} %.",
            Rule.StirrupSpacing => $"The stirrup spacing of {value:F0} mm is above the maximum of {limit:F0} mm.",
            Rule.StirrupSpacingUnderHighShear => $"Under this much shear, the stirrup spacing of {value:F0} mm is above the maximum of {limit:F0} mm.",
            Rule.MinimumBottomSteel => $"The bottom steel of {value:F0} mm² is below the minimum of {limit:F0} mm².",
            Rule.MinimumTopSteel => $"In hogging, the top steel of {value:F0} mm² is below the minimum of {limit:F0} mm².",
            Rule.MaximumSteel => $"The longitudinal steel of {value:F0} mm² is above the maximum of {limit:F0} mm².",
            Rule.BottomBarsFit => $"The bottom bars need {value:F0} mm to fit in one layer, and the stirrup leaves {limit:F0} mm.",
            Rule.TopBarsFit => $"The top bars need {value:F0} mm to fit in one layer, and the stirrup leaves {limit:F0} mm.",
            Rule.SideBars => $"The chords are {value:F0} mm apart: under torsion, side bars are needed at most {limit:F0} mm apart.",
            Rule.MinimumConcreteStrength => $"A strength of {value:G4} MPa is below the {limit:F0} MPa that reinforced concrete needs.",
            Rule.MinimumSteel => $"The longitudinal steel of {value:F0} mm² is below the minimum of {limit:F0} mm².",
            Rule.MinimumSide => $"The least side of {value:F0} mm is below the minimum of {limit:F0} mm.",
            Rule.MinimumArea => $"The area of {value:F0} mm² is below the minimum of {limit:F0} mm².",
            Rule.CoincidentBars => $"{value:F0} of the bars lie at the same place as another, and each of them counts: is a corner given twice?",
            _ => throw new ArgumentOutOfRangeException(nameof(breach)),
        };
    }
}
