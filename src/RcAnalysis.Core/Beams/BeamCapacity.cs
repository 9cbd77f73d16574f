using System.Runtime.CompilerServices;

namespace RcAnalysis.Core.Beams;

/// <summary>
/// What can limit a beam, in the order that breaks ties. Top and bottom are the real ones, in hogging too.
/// </summary>
public enum BeamConstraint
{
    /// <summary>No load, so nothing governs.</summary>
    None = 0,

    /// <summary>Crushing of the diagonal struts.</summary>
    Strut = 1,

    /// <summary>Yield of the stirrups.</summary>
    Stirrups = 2,

    /// <summary>Yield of the bottom bars.</summary>
    BottomChord = 3,

    /// <summary>Yield of the top bars.</summary>
    TopChord = 4,

    /// <summary>Crushing of the concrete that bending compresses.</summary>
    CompressedChord = 5,
}

/// <summary>A beam's capacity along one load's ray, and what limits it. The default value is that of no load.</summary>
public struct BeamCapacity
{
    internal PerConstraint<double> Utilizations;
    internal PerConstraint<double> Gains;
    internal double CotTheta;
    internal double FreeX;
    internal double FreeY;
    internal int ActiveBits;

    /// <summary>The load over the capacity along its ray; 0 for no load. The load passes at 1 or below.</summary>
    public double Utilization { get; internal set; }

    /// <summary>The active constraint with the largest gain.</summary>
    public BeamConstraint Governing { get; internal set; }

    /// <summary>The chosen strut angle θ; 0 for no load.</summary>
    public readonly double StrutAngleDeg =>
        CotTheta > 0 ? Math.Round(double.RadiansToDegrees(Math.Atan(1 / CotTheta)), 10) : 0;

    /// <summary>The wall thickness he in mm under NBR 6118 and Eurocode 2; otherwise 0.</summary>
    public double WallThickness { get; internal set; }

    /// <summary>The longitudinal strain εs under AASHTO; otherwise 0.</summary>
    public double LongitudinalStrain { get; internal set; }

    /// <summary>Whether a constraint is within 1e-6 of its limit at capacity.</summary>
    /// <param name="constraint">Any but <see cref="BeamConstraint.None"/>.</param>
    public readonly bool IsActive(BeamConstraint constraint) => (ActiveBits & (1 << ((int)constraint - 1))) != 0;

    /// <summary>A constraint's utilization at capacity, from 0 to 1.</summary>
    /// <param name="constraint">Any but <see cref="BeamConstraint.None"/>.</param>
    public readonly double UtilizationOf(BeamConstraint constraint) => Utilizations[(int)constraint - 1];

    /// <summary>The % that the capacity rises for each % that this constraint's limit alone is relaxed.</summary>
    /// <param name="constraint">Any but <see cref="BeamConstraint.None"/>.</param>
    public readonly double GainOf(BeamConstraint constraint) => Gains[(int)constraint - 1];
}

/// <summary>One value for each constraint, at its number less one.</summary>
[InlineArray(Length)]
internal struct PerConstraint<T>
{
    public const int Length = 5;
    private T _first;
}
