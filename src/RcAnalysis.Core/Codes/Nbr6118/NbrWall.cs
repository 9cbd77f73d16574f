using RcAnalysis.Core.Beams;

namespace RcAnalysis.Core.Codes.Nbr6118;

/// <summary>17.5.1.4.1: the range of the equivalent hollow section's wall thickness he.</summary>
/// <param name="Least">The thinnest wall.</param>
/// <param name="Most">The thickest wall.</param>
/// <param name="LeastInset">The shear flow runs at max(he, this)/2 from the faces: never outside the corner bars.</param>
internal readonly record struct NbrWall(double Least, double Most, double LeastInset)
{
    /// <summary>A thickness may be given this far outside the range, in mm, as when it is rounded.</summary>
    public const double Rounding = 0.1;

    public static NbrWall Of(Beam beam)
    {
        double areaOverPerimeter = beam.Width * beam.Height / (2 * (beam.Width + beam.Height));
        double bars = 2 * beam.Corner;
        if (areaOverPerimeter >= bars) return new(bars, areaOverPerimeter, bars);
        double thin = Math.Min(areaOverPerimeter, Math.Min(beam.Width, beam.Height) - bars);
        return new(thin, thin, bars);
    }

    public bool Admits(double thickness) => thickness >= Least - Rounding && thickness <= Most + Rounding;
}
