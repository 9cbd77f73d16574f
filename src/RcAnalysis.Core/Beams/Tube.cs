namespace RcAnalysis.Core.Beams;

/// <summary>The thin-walled tube that carries torsion. No wall of it is thicker than the real one.</summary>
/// <param name="Area">Ae.</param>
/// <param name="Perimeter">ue.</param>
/// <param name="Web">tw.</param>
/// <param name="Thinnest">tmin.</param>
/// <param name="Compressed">tc: the wall that bending compresses.</param>
internal readonly record struct Tube(double Area, double Perimeter, double Web, double Thinnest, double Compressed)
{
    /// <summary>
    /// The shear flow runs in the middle of each wall, but at least half of <paramref name="leastInset"/> from the
    /// face.
    /// </summary>
    public static Tube Of(BentBeam bent, double he, double leastInset)
    {
        Beam beam = bent.Beam;
        double web = Math.Min(he, beam.Hollow?.Web ?? he);
        double top = Math.Min(he, beam.Hollow?.Top ?? he);
        double bottom = Math.Min(he, beam.Hollow?.Bottom ?? he);
        double width = beam.Width - Math.Max(web, leastInset);
        double height = beam.Height - (Math.Max(top, leastInset) + Math.Max(bottom, leastInset)) / 2;
        return new(
            width * height,
            2 * (width + height),
            web,
            Math.Min(web, Math.Min(top, bottom)),
            bent.Hogging ? bottom : top
        );
    }

    public Tube Noted(Recorder working, string clause)
    {
        working.Note(Web, "tw", "he, or a thinner web", Measure.Length, clause);
        working.Note(Thinnest, "tmin", "he, or the thinnest wall", Measure.Length, clause);
        working.Note(
            Area,
            "Ae",
            "(b − he)·(h − he), or else inside the walls' middles, each at least c₁ from the face",
            Measure.Area,
            clause
        );
        working.Note(Perimeter, "ue", "2(b + h) − 4·he, or else the perimeter of Ae", Measure.Length, clause);
        return this;
    }
}
