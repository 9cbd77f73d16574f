using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Materials;

namespace RcAnalysis.Core.Codes.Nbr6118;

/// <summary>NBR 6118 for beams.</summary>
internal sealed class NbrBeams(Nbr nbr) : IBeamCode
{
    public double GreatestFck => Nbr.GreatestFck;

    public BarSeries Bars => BarSeries.Brazilian;

    public double SteelModulus => Nbr.Es;

    public string[] OwnSymbols => ["Mref", "Tref", "λ", "σ", "kN"];

    /// <summary>17.4.2.3 and 17.5.1.1.</summary>
    public TrussChoices Choices { get; } =
        new()
        {
            StrutAngleDeg = (30, 45),
            WallThickness = true,
            ShearModel = true,
            Research = true,
        };

    /// <summary>
    /// 17.5.1.4.1: the range of the equivalent hollow section's wall thickness he. A box has only its top.
    /// </summary>
    public static FreeRange WallRange(Beam beam)
    {
        double areaOverPerimeter = beam.AreaOverPerimeter;
        double c1 = beam.Corner;
        if (areaOverPerimeter >= 2 * c1)
            return new(beam.Hollow is null ? 2 * c1 : areaOverPerimeter, areaOverPerimeter);
        return FreeRange.Fixed(Math.Min(areaOverPerimeter, Math.Min(beam.Width, beam.Height) - 2 * c1));
    }

    public WallChoice? WallChoiceFor(Beam beam) => new(WallRange(beam).Least, WallRange(beam).Most, "17.5.1.4.1");

    public Truss CreateTruss(BentBeam beam, DesignRules rules, TrussOptions options, Recorder working) =>
        new Truss<NbrTruss>(beam) { Definition = new(nbr, beam, rules, options, working) };
}
