using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams;

/// <summary>The actions on a beam's cross-section. The signs of torsion and shear do not matter.</summary>
/// <param name="Moment">N·mm, positive in sagging.</param>
/// <param name="Torsion">N·mm.</param>
/// <param name="Shear">N.</param>
public readonly record struct BeamActions(double Moment, double Torsion, double Shear)
{
    /// <summary>
    /// A hogging moment below this share of |V|·h + |T| is a frame program's rounding noise, and counts as 0.
    /// </summary>
    private const double HoggingNoise = 1e-3;

    /// <summary>The same direction, with every action multiplied by a factor.</summary>
    /// <param name="factor">The factor.</param>
    public BeamActions Scaled(double factor) => new(Moment * factor, Torsion * factor, Shear * factor);

    /// <summary>As a truss sees it: turned over if it hogs, without signs, and without rounding noise.</summary>
    internal Ray<Scalar> AsRay(bool hogs) =>
        new(double.MaxNative(hogs ? -Moment : Moment, 0), Math.Abs(Torsion), Math.Abs(Shear));

    internal bool Hogs(double height) =>
        Moment < 0 && -Moment >= HoggingNoise * (Math.Abs(Shear) * height + Math.Abs(Torsion));
}
