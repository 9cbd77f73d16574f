using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Materials;

namespace RcAnalysis.Core.Beams;

/// <summary>What beams need of a design code.</summary>
internal interface IBeamCode
{
    double GreatestFck { get; }

    double SteelModulus { get; }

    TrussChoices Choices { get; }

    /// <summary>The bars of its country.</summary>
    BarSeries Bars => BarSeries.European;

    /// <summary>The symbols of its working whose rules are ours, or borrowed, rather than the standard's.</summary>
    string[] OwnSymbols => [];

    /// <summary>Whether its truss has a longitudinal strain to report.</summary>
    bool HasStrain => false;

    /// <summary>The torsion below which it lets a load be checked without any.</summary>
    double TorsionThreshold(Beam beam, DesignRules rules, double axial) => 0;

    /// <summary>The range in which the wall thickness may be fixed; null where the code leaves no choice.</summary>
    WallChoice? WallChoiceFor(Beam beam) => null;

    /// <summary>
    /// The truss of a beam that is upright or turned over. The options are among its <see cref="Choices"/>.
    /// </summary>
    Truss CreateTruss(BentBeam beam, DesignRules rules, TrussOptions options, Recorder working);
}

/// <summary>The options that a code takes. Any other is refused.</summary>
internal sealed record TrussChoices
{
    /// <summary>The range in which θ may be fixed, in degrees.</summary>
    public (double Least, double Most)? StrutAngleDeg { get; init; }

    public bool WallThickness { get; init; }

    public bool ShearModel { get; init; }

    public bool Research { get; init; }

    public bool SmallTorsion { get; init; }

    /// <summary>An angle may be given this far outside its range, in degrees, as when it is rounded.</summary>
    public double AngleRounding { get; init; }
}

internal readonly record struct WallChoice(double Least, double Most, string Clause)
{
    /// <summary>A thickness may be given this far outside the range, in mm, as when it is rounded.</summary>
    private const double Rounding = 0.1;

    public bool Admits(double thickness) => thickness >= Least - Rounding && thickness <= Most + Rounding;
}
