using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Materials;

namespace RcAnalysis.Core.Beams.Design;

/// <summary>What a design is asked for.</summary>
internal sealed record DesignBrief
{
    /// <summary>The concrete. Its steel is only a placeholder, but for the strengths.</summary>
    public required Beam Outline { get; init; }

    /// <summary>Clear of the stirrups.</summary>
    public required double Cover { get; init; }

    public required DesignRules Rules { get; init; }

    public required TrussOptions Options { get; init; }

    public required BarStock Catalogue { get; init; }

    public required BeamActions[] Loads { get; init; }

    public IBeamCode Code => Rules.Standard.Beams!;

    private double Fyk => Outline.Bottom.Fyk;

    /// <summary>No choice of steel changes this rule.</summary>
    public static bool IsIncurable(DetailingRule rule) => rule == DetailingRule.MinimumConcreteStrength;

    /// <summary>Whether the bars leave a core, so that the beam can be checked at all.</summary>
    public static bool HasCore(Beam beam) =>
        2 * Math.Max(beam.Corner, beam.Stirrups.AxisDistance) < Math.Min(beam.Width, beam.Height)
        && beam.Bottom.AxisDistance + beam.Top.AxisDistance < beam.Height;

    public BeamChord ChordOf(EqualBars bars, BarSize stirrup)
    {
        BeamChord chord = new(bars.Area, 0, Fyk, bars.Count) { Layers = bars.Layers };
        return chord with { AxisDistance = Cover + stirrup.Diameter + bars.Size.Diameter / 2 + chord.CentroidOffset };
    }

    public BeamSideBars? SideOf(double area, int barsPerFace) => area > 0 ? new(area, Fyk, barsPerFace) : null;

    public BeamStirrups StirrupsOf(BarSize size, int legs, double spacing) =>
        new(size.Area, spacing, Cover + size.Diameter / 2, Outline.Stirrups.Fyk, legs);

    public Beam BeamOf(Cage cage)
    {
        BeamChord bottom = ChordOf(cage.Bottom, cage.Stirrup);
        BeamChord top = ChordOf(cage.Top, cage.Stirrup);
        return Outline with
        {
            Bottom = bottom,
            Top = top,
            Side = SideOf(2 * cage.Side.Area, cage.Side.Count),
            Stirrups = StirrupsOf(cage.Stirrup, cage.Legs, cage.Spacing),
            CornerAxisDistance = Math.Max(bottom.AxisOf(0), top.AxisOf(0)),
        };
    }

    /// <summary>The range of a fixed wall thickness depends on the corner bars.</summary>
    public bool AdmitsWall(Beam beam) =>
        Options.WallThickness is not double wall || Code.WallChoiceFor(beam)?.Admits(wall) == true;

    /// <summary>Leaves the wall free where it cannot be as the options fix it.</summary>
    public BeamSolver SolverFor(Beam beam) =>
        new(beam, Rules, AdmitsWall(beam) ? Options : Options with { WallThickness = null });
}
