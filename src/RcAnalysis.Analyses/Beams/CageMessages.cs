using RcAnalysis.Core.Beams.Design;
using RcAnalysis.Core.Materials;
using static System.FormattableString;

namespace RcAnalysis.Analyses.Beams;

/// <summary>A design's steel, as a section and in words.</summary>
internal static class CageMessages
{
    public static BeamSection SectionOf(Cage cage, BeamDesignRequest request)
    {
        BeamSection section = request.Section.Clone();
        section.Bottom = ChordOf(cage.Bottom);
        section.Top = ChordOf(cage.Top);
        if (cage.Side.Count > 0)
            section.Side = new() { Count = cage.Side.Count, DiameterMm = cage.Side.Size.Diameter };
        section.Stirrups = new()
        {
            DiameterMm = cage.Stirrup.Diameter,
            SpacingMm = cage.Spacing,
            Legs = cage.Legs,
        };
        if (request.Catalogue is { HasStirrupFykMpa: true })
            section.Stirrups.FykMpa = request.Catalogue.StirrupFykMpa;
        return section;
    }

    public static BarLabels LabelsOf(Cage cage)
    {
        double inches = cage.Spacing / BarSize.Inch;
        bool isInInches = cage.Stirrup.Number > 0 && Math.Abs(100 * inches - Math.Round(100 * inches)) < 1e-6;
        string spacing =
            isInInches ? Invariant($"@ {inches:0.##} in")
            : cage.Stirrup.Number > 0 ? Invariant($"@ {cage.Spacing:0.###} mm")
            : Invariant($"at {cage.Spacing:0.###}");
        return new()
        {
            Bottom = LabelOf(cage.Bottom),
            Top = LabelOf(cage.Top),
            Side = cage.Side.Count > 0 ? LabelOf(cage.Side) : "",
            Stirrups = $"{cage.Stirrup.Name} {spacing}{(cage.Legs > 2 ? $", {cage.Legs} legs" : "")}",
        };
    }

    private static Chord ChordOf(EqualBars bars)
    {
        Chord chord = new() { Count = bars.Count, DiameterMm = bars.Size.Diameter };
        if (bars.Layers > 1)
            chord.Layers = bars.Layers;
        return chord;
    }

    private static string LabelOf(EqualBars bars) =>
        $"{bars.Count} {bars.Size.Name}{(bars.Layers > 1 ? $" in {bars.Layers} layers" : "")}";
}
