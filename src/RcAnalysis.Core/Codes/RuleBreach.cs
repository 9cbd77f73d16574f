namespace RcAnalysis.Core.Codes;

/// <summary>A detailing rule. Each says what <see cref="RuleBreach.Value"/> measures.</summary>
public enum DetailingRule
{
    /// <summary>Stirrup area over b·s.</summary>
    MinimumStirrups = 1,

    /// <summary>Stirrup spacing, mm.</summary>
    StirrupSpacing = 2,

    /// <summary>Stirrup spacing under high shear, mm.</summary>
    StirrupSpacingUnderHighShear = 3,

    /// <summary>Area of the bottom chord, mm².</summary>
    MinimumBottomSteel = 4,

    /// <summary>Area of the top chord, mm².</summary>
    MinimumTopSteel = 5,

    /// <summary>Area of all longitudinal steel, mm².</summary>
    MaximumSteel = 6,

    /// <summary>Width that the bottom bars need in their fullest layer, mm.</summary>
    BottomBarsFit = 7,

    /// <summary>Width that the top bars need in their fullest layer, mm.</summary>
    TopBarsFit = 8,

    /// <summary>Distance between the bars down the sides of a beam in torsion, mm.</summary>
    SideBars = 9,

    /// <summary>Concrete strength, MPa.</summary>
    MinimumConcreteStrength = 10,

    /// <summary>Area of all longitudinal steel, mm².</summary>
    MinimumSteel = 11,

    /// <summary>A column's least side, mm.</summary>
    MinimumSide = 12,

    /// <summary>A column's area, mm².</summary>
    MinimumArea = 13,

    /// <summary>How many bars lie at the same place as another.</summary>
    CoincidentBars = 14,

    /// <summary>Distance between a stirrup's legs across the web, mm.</summary>
    StirrupLegSpacing = 15,

    /// <summary>A stirrup's diameter, mm.</summary>
    MinimumStirrupDiameter = 16,

    /// <summary>A stirrup's diameter, mm.</summary>
    MaximumStirrupDiameter = 17,

    /// <summary>x/d at the moment capacity under the load's axial force, as a ratio.</summary>
    NeutralAxisDepth = 18,

    /// <summary>Area of the bars on the side that a load stretches, mm².</summary>
    MinimumStretchedSteel = 19,

    /// <summary>An axial force that the section does not carry at a column's least eccentricity, kN.</summary>
    MinimumEccentricity = 20,

    /// <summary>The utilization under the prestress alone, with no load.</summary>
    UnloadedPrestress = 21,

    /// <summary>A column's first-order shear, which is too large to neglect and is not checked, kN.</summary>
    UncheckedShear = 22,

    /// <summary>The slenderness of a column that needs a creep coefficient, and has none.</summary>
    UncheckedCreep = 23,

    /// <summary>The slenderness of a thin wall that could buckle on its own, which is not checked.</summary>
    UncheckedWall = 24,

    /// <summary>The utilization without creep, of a column that passes with it.</summary>
    FailsBeforeCreep = 25,

    /// <summary>The factor on a concrete that has a measured law, on the design basis.</summary>
    UnfactoredLaw = 26,

    /// <summary>Distance between a chord's bars, across a beam in torsion, mm.</summary>
    ChordBarSpacing = 27,

    /// <summary>Stirrup spacing in torsion, mm.</summary>
    StirrupSpacingInTorsion = 28,

    /// <summary>Area of the bars on each side face of a deep beam, mm².</summary>
    MinimumSkinBars = 29,

    /// <summary>Distance between the bars on the side faces of a deep beam, mm.</summary>
    SkinBarSpacing = 30,

    /// <summary>The stretched bars' strain at the moment capacity.</summary>
    MinimumSteelStrain = 31,

    /// <summary>Area of the bars that bending leaves for torsion, with the code's credit for stirrups, mm².</summary>
    MinimumTorsionBars = 32,

    /// <summary>Area of one chord, mm².</summary>
    MaximumChordSteel = 33,

    /// <summary>Thickness that a box's web needs for its legs, mm.</summary>
    StirrupLegsFit = 34,

    /// <summary>The factor on a capacity that the analysis gives without φ, on the design basis.</summary>
    UnfactoredStrength = 35,

    /// <summary>The magnifier δ.</summary>
    MomentMagnifier = 36,

    /// <summary>A creep coefficient that the check in service does not use.</summary>
    UnusedCreep = 37,

    /// <summary>The uncracked concrete's tension where no bar is stretched to control a crack, MPa.</summary>
    UncontrolledCracking = 38,

    /// <summary>A stress in service that is past the material's strength, MPa.</summary>
    BeyondElastic = 39,
}

/// <summary>A breach of a detailing rule. It does not change a capacity.</summary>
/// <param name="Rule">The rule.</param>
/// <param name="Clause">The code's clause.</param>
/// <param name="Value">What the member has.</param>
/// <param name="Limit">What the rule allows, in the same unit.</param>
public readonly record struct RuleBreach(DetailingRule Rule, string Clause, double Value, double Limit);

internal static class RuleBreaches
{
    // A value typed at its limit must not breach it by rounding.
    private const double Slack = 1e-9;

    public static void AtLeast(
        this List<RuleBreach> found,
        DetailingRule rule,
        string clause,
        double value,
        double least
    )
    {
        if (value < least * (1 - Slack))
            found.Add(new(rule, clause, value, least));
    }

    public static void AtLeast(this List<RuleBreach> found, DetailingRule rule, double value, ClauseLimit least) =>
        found.AtLeast(rule, least.Clause, value, least.Value);

    public static void AtMost(this List<RuleBreach> found, DetailingRule rule, double value, ClauseLimit most) =>
        found.AtMost(rule, most.Clause, value, most.Value);

    public static void AtMost(this List<RuleBreach> found, DetailingRule rule, string clause, double value, double most)
    {
        if (value > most * (1 + Slack))
            found.Add(new(rule, clause, value, most));
    }
}

/// <summary>What a clause allows.</summary>
internal readonly record struct ClauseLimit(string Clause, double Value);
