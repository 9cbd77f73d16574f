using Google.Protobuf.Collections;
using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Sections;
using Rule = RcAnalysis.Core.Codes.DetailingRule;

namespace RcAnalysis.Analyses;

/// <summary>Puts breaches of detailing rules into words.</summary>
internal static class Findings
{
    /// <summary>Adds breaches, once each however many loads cause them.</summary>
    public static void Include(
        this RepeatedField<Finding> findings,
        IReadOnlyList<RuleBreach> breaches,
        int loadIndex = -1
    )
    {
        for (int i = 0; i < breaches.Count; i++)
        {
            Finding finding = FindOrAdd(findings, breaches[i]);
            if (loadIndex >= 0)
                finding.LoadIndexes.Add(loadIndex);
        }
    }

    /// <summary>Adds breaches that some loads share.</summary>
    public static void Include(this RepeatedField<Finding> findings, IEnumerable<LoadBreach> breaches)
    {
        foreach (LoadBreach breach in breaches)
            FindOrAdd(findings, breach.Worst).LoadIndexes.Add(breach.Loads);
    }

    /// <summary>Adds only which rules are broken.</summary>
    public static void Include(this RepeatedField<V1.DetailingRule> rules, IReadOnlyList<RuleBreach> breaches)
    {
        for (int i = 0; i < breaches.Count; i++)
        {
            if (!rules.Contains((V1.DetailingRule)breaches[i].Rule))
                rules.Add((V1.DetailingRule)breaches[i].Rule);
        }
    }

    private static Finding FindOrAdd(RepeatedField<Finding> findings, RuleBreach breach)
    {
        V1.DetailingRule rule = (V1.DetailingRule)breach.Rule;
        for (int i = 0; i < findings.Count; i++)
        {
            Finding known = findings[i];
            if (known.Rule != rule || known.Limit != breach.Limit)
                continue;
            if (Math.Abs(breach.Value - breach.Limit) <= Math.Abs(known.Value - known.Limit))
                return known;
            known.Value = breach.Value;
            known.Message = Describe(breach);
            return known;
        }
        Finding finding = new()
        {
            Rule = rule,
            Clause = breach.Clause,
            Value = breach.Value,
            Limit = breach.Limit,
            Message = Describe(breach),
        };
        findings.Add(finding);
        return finding;
    }

    private static string Describe(RuleBreach breach)
    {
        (double value, double limit) = (breach.Value, breach.Limit);
        return breach.Rule switch
        {
            Rule.MinimumStirrups =>
                $"The stirrup ratio of {100 * value:F3} % is below the minimum of {100 * limit:F3} %.",
            Rule.StirrupSpacing => $"The stirrup spacing of {value:F0} mm is above the maximum of {limit:F0} mm.",
            Rule.StirrupSpacingUnderHighShear =>
                $"Under this much shear, the stirrup spacing of {value:F0} mm is above the maximum of {limit:F0} mm.",
            Rule.MinimumBottomSteel => $"The bottom steel of {value:F0} mm² is below the minimum of {limit:F0} mm².",
            Rule.MinimumTopSteel =>
                $"In hogging, the top steel of {value:F0} mm² is below the minimum of {limit:F0} mm².",
            Rule.MaximumSteel => $"The longitudinal steel of {value:F0} mm² is above the maximum of {limit:F0} mm².",
            Rule.BottomBarsFit =>
                $"The bottom bars need {value:F0} mm to fit in their layer, and the section leaves {limit:F0} mm.",
            Rule.TopBarsFit =>
                $"The top bars need {value:F0} mm to fit in their layer, and the section leaves {limit:F0} mm.",
            Rule.SideBars =>
                $"Bars are {value:F0} mm apart down the sides: torsion needs side bars at most {limit:F0} mm apart.",
            Rule.MinimumConcreteStrength =>
                $"A strength of {value:G4} MPa is below the {limit:F0} MPa that reinforced concrete needs.",
            Rule.MinimumSteel => $"The longitudinal steel of {value:F0} mm² is below the minimum of {limit:F0} mm².",
            Rule.MinimumSide => $"The least side of {value:F0} mm is below the minimum of {limit:F0} mm.",
            Rule.MinimumArea => $"The area of {value:F0} mm² is below the minimum of {limit:F0} mm².",
            Rule.CoincidentBars =>
                $"{value:F0} of the bars lie at the same place as another, and each of them counts: is a corner given twice?",
            Rule.StirrupLegSpacing =>
                $"The stirrup's legs are {value:F0} mm apart across the web, above the maximum of {limit:F0} mm.",
            Rule.MinimumStirrupDiameter =>
                $"The stirrup's diameter of {value:F1} mm is below the minimum of {limit:F1} mm.",
            Rule.MaximumStirrupDiameter =>
                $"The stirrup's diameter of {value:F1} mm is above the maximum of {limit:F1} mm.",
            Rule.NeutralAxisDepth =>
                $"x/d reaches {value:F3} at the moment capacity, above the {limit:F2} that keeps a beam ductile.",
            Rule.MinimumStretchedSteel =>
                $"The steel on the stretched side, {value:F0} mm², is below a beam's minimum of {limit:F0} mm².",
            Rule.MinimumEccentricity =>
                $"As a column it FAILS: at the code's least eccentricity it carries {limit:F0} kN, and N is {value:F0} kN. Analyse it as a column.",
            Rule.UnloadedPrestress =>
                $"The prestress alone FAILS the section, at a utilization of {value:F3}, so a lighter load than the given ones may fail it too.",
            Rule.UncheckedShear =>
                $"The shear of {value:F1} kN is NOT CHECKED, and is above the {limit:F1} kN that can be neglected.",
            Rule.UncheckedCreep =>
                $"Creep is NOT CHECKED, and a slenderness of {value:F1}, above {limit:F1}, needs it. Give creep_coefficient.",
            Rule.UncheckedWall =>
                $"A thin wall, with a slenderness of {value:F1} against {limit:F0}, could buckle on its own. That is NOT CHECKED under this code.",
            Rule.FailsBeforeCreep => $"It FAILS before it has crept: without creep, its utilization is {value:F3}.",
            Rule.UnfactoredLaw =>
                $"A concrete has a measured law or tension, with no safety factor in place of {limit:G3}. That this load is carried is NOT a design check.",
            Rule.ChordBarSpacing =>
                $"A chord's bars are {value:F0} mm apart: under torsion, they may be at most {limit:F0} mm apart.",
            Rule.StirrupSpacingInTorsion =>
                $"Under torsion, the stirrup spacing of {value:F0} mm is above the maximum of {limit:F0} mm.",
            Rule.MinimumSkinBars =>
                $"Each side face has {value:F0} mm² of bars, below the {limit:F0} mm² that so deep a beam needs.",
            Rule.SkinBarSpacing =>
                $"Bars are {value:F0} mm apart down the sides: so deep a beam needs them at most {limit:F0} mm apart.",
            Rule.MinimumSteelStrain =>
                $"Too much steel: its strain of {1000 * value:F2} ‰ at failure is below the minimum of {1000 * limit:F2} ‰.",
            Rule.MinimumTorsionBars =>
                $"The bars left for torsion, with the stirrups' credit, are {value:F0} mm², below {limit:F0} mm².",
            Rule.MaximumChordSteel => $"A chord's {value:F0} mm² of steel is above the maximum of {limit:F0} mm².",
            Rule.StirrupLegsFit =>
                $"The legs in each web need {value:F0} mm with their covers, and the web is {limit:F0} mm thick.",
            Rule.UnfactoredStrength =>
                $"No φ, which can be as low as {limit:G3}, and no cap on N apply here. That a load is carried is NOT a design check.",
            Rule.MomentMagnifier =>
                $"The magnifier of {value:F2} is above the maximum of {limit:F1}. Stiffen the column.",
            Rule.UnusedCreep => $"The creep coefficient of {value:G3} is NOT USED: the modular ratio is fixed.",
            Rule.UncontrolledCracking =>
                $"The concrete's tension of {value:F2} MPa is above its strength of {limit:F2} MPa, and no bar is stretched to control the crack.",
            Rule.BeyondElastic =>
                $"A stress of {value:F0} MPa is past the strength of {limit:F0} MPa, so the section is NOT elastic, and its results do not hold.",
            _ => throw new ArgumentOutOfRangeException(nameof(breach)),
        };
    }
}
