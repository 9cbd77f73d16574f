using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Analyses.Sections;

internal static class LawPointsReader
{
    private const int MostPoints = 200;
    private static readonly Allowed Strain = new(1e-6, 0.5, "strain");

    /// <summary>The points after the origin.</summary>
    public static (double Strain, double Stress)[] Read(
        IList<LawPoint> points,
        string name,
        int least,
        Allowed stress,
        bool mayFall,
        FieldScope owner
    )
    {
        int first = points is [{ Strain: 0, StressMpa: 0 }, ..] ? 1 : 0;
        if (!owner.Count(name, points.Count - first, least, MostPoints))
            return [];
        (double Strain, double Stress)[] read = new (double, double)[points.Count - first];
        for (int i = 0; i < read.Length; i++)
        {
            FieldScope at = owner.At(name, first + i);
            read[i] = (
                at.Number("strain", points[first + i].Strain, Strain),
                at.Number("stress_mpa", points[first + i].StressMpa, stress)
            );
            if (i == 0 && read[0].Stress == 0)
                at.Refuse("stress_mpa", "must be above 0 at the first point after the origin.");
            if (i > 0 && read[i].Strain < read[i - 1].Strain + 1e-9)
                at.Refuse("strain", "must be above the previous point's.");
            if (i > 0 && !mayFall && read[i].Stress < read[i - 1].Stress)
                at.Refuse("stress_mpa", "must not be below the previous point's. End the law with ultimate_strain.");
        }
        return read;
    }
}
