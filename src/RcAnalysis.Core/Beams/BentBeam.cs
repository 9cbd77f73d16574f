using System.Runtime.CompilerServices;
using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams;

/// <summary>A beam as bending in one sense sees it: upright in sagging, and turned over in hogging.</summary>
/// <param name="Beam">The beam.</param>
/// <param name="Hogging">Whether it is turned over.</param>
/// <param name="UnderAxialOrPeak">
/// Whether its loads have an axial force or a peak moment. The others take a shorter way.
/// </param>
/// <param name="HeldAxial">An axial force that does not grow with the load.</param>
internal readonly record struct BentBeam(Beam Beam, bool Hogging, bool UnderAxialOrPeak = false, double HeldAxial = 0)
{
    public BeamOutline Outline => new(Beam, Hogging);

    /// <summary>As.</summary>
    public BeamChord Stretched => Beam.Stretched(Hogging);

    /// <summary>A's.</summary>
    public BeamChord Other => Beam.Other(Hogging);

    /// <summary>d.</summary>
    public double Depth => Beam.Depth(Hogging);

    public DetailingRule LeastSteelRule => Hogging ? DetailingRule.MinimumTopSteel : DetailingRule.MinimumBottomSteel;

    public double NoteDepth(Recorder working) => working.Note(Depth, "d", "h − c", Measure.Length, "");

    /// <summary>The beam as a load bends it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BentBeam By(in BeamActions load, Beam beam, double heldAxial) =>
        new(beam, load.Hogs(beam.Height), load.HasAxialOrPeak || heldAxial != 0, heldAxial);

    /// <summary>Whether a load is one of this truss's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Takes(in BeamActions load)
    {
        BentBeam bent = By(load, Beam, HeldAxial);
        return bent.Hogging == Hogging && bent.UnderAxialOrPeak == UnderAxialOrPeak;
    }

    /// <summary>
    /// Roughly the capacities under each action alone, under any code. They only give the solver its start.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RoughCapacities RoughCapacities()
    {
        double b = Beam.Width;
        double h = Beam.Height;
        double d = Depth;
        double flow = Beam.Stirrups.LegArea * Beam.Stirrups.Fyk / Beam.Stirrups.Spacing;
        double stretched = Stretched.Area * Stretched.Fyk;
        double weaker = double.MinNative(stretched, Other.Area * Other.Fyk) + Beam.SideArea * Other.Fyk / 2;
        double crushing = 0.2 * Beam.Fck * Beam.WebWidth * d;
        double moment = double.MinNative(0.8 * stretched, 0.2 * Beam.Fck * Outline.FaceWidth * d) * d;
        double torsion = double.MinNative(
            1.1 * b * h * Math.Sqrt(flow * weaker / (b + h)),
            0.25 * crushing * double.MinNative(b, h)
        );
        double shear = double.MinNative(
            1.2 * Beam.Stirrups.Legs * flow * d + 0.6 * Beam.WebWidth * d,
            double.MinNative(crushing, stretched)
        );
        return new(moment, torsion, shear);
    }

    /// <summary>An axial force over roughly the capacity under it alone.</summary>
    public T RoughShareOf<T>(T axial)
        where T : unmanaged, ILanes<T>
    {
        double tension = 1.7 * Math.Min(Stretched.Area * Stretched.Fyk, 3 * Other.Area * Other.Fyk);
        return axial * T.Select(axial > 0, 1 / (Chords.MostCompression * Beam.Fck * Outline.Area), 1 / tension);
    }
}

internal readonly record struct RoughCapacities(Divisor Moment, Divisor Torsion, Divisor Shear);
