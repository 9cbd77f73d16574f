using RcAnalysis.Core.Codes;

namespace RcAnalysis.Core.Beams;

/// <summary>
/// Choices about the truss and how it is solved. The default is what an engineer checking by the code expects.
/// </summary>
public readonly record struct TrussOptions
{
    /// <summary>
    /// Solves the simpler published problem. It overrates heavily reinforced beams, so it needs the nominal basis.
    /// </summary>
    public bool Research { get; init; }

    /// <summary>Uses the general SQP method, a slow cross-check, in place of the default solver.</summary>
    public bool UseSqp { get; init; }

    /// <summary>
    /// Fixes θ: from 30° to 45° under NBR 6118, 21.8° to 45° under Eurocode 2, and 30° to 60° under ACI 318.
    /// </summary>
    public double? StrutAngleDeg { get; init; }

    /// <summary>
    /// NBR 6118 only: fixes the wall thickness he, in mm, within the range that the code allows the beam.
    /// </summary>
    public double? WallThickness { get; init; }

    /// <summary>NBR 6118 only: model I, with θ at 45° and Vc at Vc0.</summary>
    public bool ShearModelI { get; init; }

    /// <summary>Lets the chord that bending compresses help the concrete.</summary>
    public bool CountCompressedBars { get; init; }

    /// <summary>
    /// ACI 318 and AASHTO only: a load whose torsion is below the code's threshold is checked without it. Surfaces keep
    /// theirs.
    /// </summary>
    public bool NeglectSmallTorsion { get; init; }

    internal void Validate(IBeamCode code, Beam beam, DesignRules rules)
    {
        TrussChoices choices = code.Choices;
        Require.That(!Research || choices.Research, "This code has no research formulation.");
        Require.That(!Research || rules.IsNominal, "The research formulation needs the nominal basis.");
        Require.That(
            !Research || (beam.IsPlainRectangle && !CountCompressedBars && !NeglectSmallTorsion),
            "The research formulation takes only a plain rectangle."
        );
        Require.That(!NeglectSmallTorsion || choices.SmallTorsion, "This code has no threshold for torsion.");
        Require.That(!ShearModelI || choices.ShearModel, "This code has no shear model to choose.");
        Require.That(!ShearModelI || StrutAngleDeg is null or 45, "Shear model I fixes the strut angle at 45°.");
        if (StrutAngleDeg is double angle)
        {
            Require.That(choices.StrutAngleDeg is not null, "This code has no strut angle to choose.");
            (double least, double most) = choices.StrutAngleDeg.GetValueOrDefault();
            Require.Within(angle, least - choices.AngleRounding, most + choices.AngleRounding, nameof(StrutAngleDeg));
        }
        if (WallThickness is double wall)
        {
            Require.That(
                code.WallChoiceFor(beam)?.Admits(wall) == true,
                "The wall thickness is not one that this code allows this beam."
            );
        }
    }

    /// <summary>The range of cot θ: the code's, or one value if the angle is fixed.</summary>
    internal FreeRange CotTheta(double leastCot, double mostCot)
    {
        if (ShearModelI || StrutAngleDeg is 45)
            return FreeRange.Fixed(1);
        return StrutAngleDeg is double angle
            ? FreeRange.Fixed(Math.Clamp(1 / double.TanPi(angle / 180), leastCot, mostCot))
            : new(leastCot, mostCot);
    }
}
