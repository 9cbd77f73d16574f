using System.Runtime.CompilerServices;

namespace RcAnalysis.Core.Beams;

/// <summary>The longitudinal bars along one face.</summary>
/// <param name="Area">Their total area, mm².</param>
/// <param name="AxisDistance">From that face to their centroid, mm.</param>
/// <param name="Fyk">Characteristic yield strength, MPa.</param>
/// <param name="BarCount">How many bars, for the check that they fit; 0 when unknown.</param>
public readonly record struct BeamChord(double Area, double AxisDistance, double Fyk, int BarCount = 0);

/// <summary>Closed vertical stirrups.</summary>
/// <param name="LegArea">The area of one leg, mm².</param>
/// <param name="Spacing">Along the beam, mm.</param>
/// <param name="AxisDistance">From a face to the outer stirrup's axis, mm.</param>
/// <param name="Fyk">Characteristic yield strength, MPa.</param>
/// <param name="Legs">Legs that carry shear, at least 2. Only the outer two carry torsion.</param>
public readonly record struct BeamStirrups(
    double LegArea,
    double Spacing,
    double AxisDistance,
    double Fyk,
    int Legs = 2
)
{
    /// <summary>Of a round bar with a leg's area.</summary>
    internal double Diameter => Math.Sqrt(4 * LegArea / Math.PI);
}

/// <summary>A rectangular beam with two chords and closed stirrups, in mm and MPa.</summary>
public sealed record Beam
{
    /// <summary>Width b.</summary>
    public required double Width { get; init; }

    /// <summary>Height h.</summary>
    public required double Height { get; init; }

    /// <summary>The bars that sagging stretches.</summary>
    public required BeamChord Bottom { get; init; }

    /// <summary>The bars that hogging stretches.</summary>
    public required BeamChord Top { get; init; }

    /// <summary>The stirrups.</summary>
    public required BeamStirrups Stirrups { get; init; }

    /// <summary>Characteristic compressive strength of the concrete.</summary>
    public required double Fck { get; init; }

    /// <summary>From a face to the corner bars' axis; when null, the larger of the chords' axis distances.</summary>
    public double? CornerAxisDistance { get; init; }

    /// <summary>Largest aggregate size.</summary>
    public double Aggregate { get; init; } = 19;

    /// <summary>Modulus of the longitudinal steel. Only AASHTO uses it.</summary>
    public double SteelModulus { get; init; } = 200_000;

    internal double Corner => CornerAxisDistance ?? Math.Max(Bottom.AxisDistance, Top.AxisDistance);

    internal BeamChord Stretched(bool hogging) => hogging ? Top : Bottom;

    internal BeamChord Other(bool hogging) => hogging ? Bottom : Top;

    internal double Depth(bool hogging) => Height - Stretched(hogging).AxisDistance;

    /// <summary>The width between the stirrup's inner faces.</summary>
    internal double InnerWidth => Width - 2 * Stirrups.AxisDistance - Stirrups.Diameter;

    /// <summary>n·A₁/(b·s).</summary>
    internal double StirrupRatio => Stirrups.Legs * Stirrups.LegArea / (Width * Stirrups.Spacing);

    /// <summary>Between the legs' axes, across the web.</summary>
    internal double LegSpacing => (Width - 2 * Stirrups.AxisDistance) / (Stirrups.Legs - 1);

    internal void Validate(double greatestFck)
    {
        const string MustBePositive = "A beam's dimensions, areas and strengths must be positive and finite.";
        Require.That(ArePositive(Width, Height, Corner), MustBePositive);
        Require.That(ArePositive(Bottom.Area, Bottom.AxisDistance, Bottom.Fyk), MustBePositive);
        Require.That(ArePositive(Top.Area, Top.AxisDistance, Top.Fyk), MustBePositive);
        Require.That(ArePositive(Stirrups.LegArea, Stirrups.Spacing, Stirrups.Fyk), MustBePositive);
        Require.That(ArePositive(Stirrups.AxisDistance, SteelModulus), MustBePositive);
        Require.Within(Fck, 5, greatestFck);
        Require.Within(Aggregate, 0, 200);
        Require.That(Stirrups.Legs >= 2, "A closed stirrup has at least two legs.");
        Require.That(
            2 * Math.Max(Corner, Stirrups.AxisDistance) < Math.Min(Width, Height)
                && Bottom.AxisDistance + Top.AxisDistance < Height,
            "The covers leave no core."
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool ArePositive(double a, double b, double c = 1) =>
        a > 0 && b > 0 && c > 0 && a + b + c < double.PositiveInfinity;
}
