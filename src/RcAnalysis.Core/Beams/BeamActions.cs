using System.Runtime.CompilerServices;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams;

/// <summary>The actions on a beam's cross-section. The signs of torsion and shear do not matter.</summary>
/// <param name="Moment">N·mm, positive in sagging.</param>
/// <param name="Torsion">N·mm.</param>
/// <param name="Shear">N.</param>
public readonly record struct BeamActions(double Moment, double Torsion, double Shear)
{
    /// <summary>A hogging or peak moment below this share of |V|·h + |T| is a frame program's rounding noise.</summary>
    private const double Noise = 1e-3;

    /// <summary>Stands for a peak moment that is not given: one so large that it relieves nothing.</summary>
    private const double NoPeak = 1e150;

    /// <summary>N, at the centroid of the gross concrete, positive in compression.</summary>
    public double Axial { get; init; }

    /// <summary>
    /// The largest magnitude of moment between the points of zero moment on either side, N·mm. It is at least |Moment|,
    /// or 0 when unknown.
    /// </summary>
    public double PeakMoment { get; init; }

    internal bool HasAxialOrPeak => Axial != 0 || PeakMoment != 0;

    /// <summary>The same direction, with every action multiplied by a factor.</summary>
    /// <param name="factor">The factor.</param>
    public BeamActions Scaled(double factor) =>
        new(Moment * factor, Torsion * factor, Shear * factor)
        {
            Axial = Axial * factor,
            PeakMoment = PeakMoment * Math.Abs(factor),
        };

    /// <summary>As a truss sees it: turned over if it hogs, without signs, and without rounding noise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Ray<Scalar> AsRay(bool hogs, double height) =>
        new(double.MaxNative(hogs ? -Moment : Moment, 0), Math.Abs(Torsion), Math.Abs(Shear))
        {
            Axial = Axial,
            Peak = HasPeak(height) ? PeakMoment : NoPeak,
        };

    internal bool Hogs(double height) => Moment < 0 && -Moment >= NoiseLimit(height);

    internal bool HasPeak(double height) => PeakMoment > 0 && PeakMoment >= NoiseLimit(height);

    /// <summary>Whether the peak moment is absent, or at least the moment itself, to rounding.</summary>
    internal bool HasValidPeak(double height) =>
        PeakMoment >= Math.Abs(Moment) * (1 - 1e-9) || (PeakMoment >= 0 && !HasPeak(height));

    internal double NoiseLimit(double height) => Noise * (Math.Abs(Shear) * height + Math.Abs(Torsion));
}
