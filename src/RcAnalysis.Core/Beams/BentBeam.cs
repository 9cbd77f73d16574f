using System.Runtime.CompilerServices;
using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams;

/// <summary>A beam as bending in one sense sees it: upright in sagging, and turned over in hogging.</summary>
internal readonly record struct BentBeam(Beam Beam, bool Hogging)
{
    /// <summary>As.</summary>
    public BeamChord Stretched => Beam.Stretched(Hogging);

    /// <summary>A's.</summary>
    public BeamChord Other => Beam.Other(Hogging);

    /// <summary>d.</summary>
    public double Depth => Beam.Depth(Hogging);

    public DetailingRule LeastSteelRule => Hogging ? DetailingRule.MinimumTopSteel : DetailingRule.MinimumBottomSteel;

    public double NoteDepth(Recorder working) =>
        working.Note(Depth, "d", "h − the stretched bars' axis distance", Measure.Length, "");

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
        double weaker = double.MinNative(stretched, Other.Area * Other.Fyk);
        double crushing = 0.2 * Beam.Fck * b * d;
        double moment = double.MinNative(0.8 * stretched, crushing) * d;
        double torsion = double.MinNative(
            1.1 * b * h * Math.Sqrt(flow * weaker / (b + h)),
            0.25 * crushing * double.MinNative(b, h)
        );
        double shear = double.MinNative(
            1.2 * Beam.Stirrups.Legs * flow * d + 0.6 * b * d,
            double.MinNative(crushing, stretched)
        );
        return new(moment, torsion, shear);
    }
}

internal readonly record struct RoughCapacities(Divisor Moment, Divisor Torsion, Divisor Shear);
