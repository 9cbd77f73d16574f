namespace RcAnalysis.Core.Beams;

/// <summary>Choices about the truss and how it is solved. The default is what an engineer checking by the code expects.</summary>
public readonly record struct TrussOptions
{
    /// <summary>Solves the simpler published problem. It overrates heavily reinforced beams, so it needs the nominal basis.</summary>
    public bool Research { get; init; }

    /// <summary>Uses the general SQP method, a slow cross-check, in place of the structured solver.</summary>
    public bool UseSqp { get; init; }

    /// <summary>NBR 6118 only: fixes θ, from 30° to 45°.</summary>
    public double? StrutAngleDeg { get; init; }

    /// <summary>NBR 6118 only: fixes the wall thickness he, in mm, within the range that the code allows the beam.</summary>
    public double? WallThickness { get; init; }

    /// <summary>NBR 6118 only: model I, with θ at 45° and Vc at Vc0.</summary>
    public bool ShearModelI { get; init; }
}
