using System.Runtime.CompilerServices;

namespace RcAnalysis.Core.Beams;

/// <summary>A solid or hollow rectangle, with any flanges, two chords and closed stirrups, in mm and MPa.</summary>
public sealed record Beam
{
    /// <summary>Width b of the web, or of the whole box.</summary>
    public required double Width { get; init; }

    /// <summary>Height h.</summary>
    public required double Height { get; init; }

    /// <summary>The bars that sagging stretches.</summary>
    public required BeamChord Bottom { get; init; }

    /// <summary>The bars that hogging stretches.</summary>
    public required BeamChord Top { get; init; }

    /// <summary>The stirrups.</summary>
    public required BeamStirrups Stirrups { get; init; }

    /// <summary>Characteristic compressive strength of the concrete.</summary>
    public required double Fck { get; init; }

    /// <summary>From a face to the corner bars' axis; when null, the larger of the chords' axis distances.</summary>
    public double? CornerAxisDistance { get; init; }

    /// <summary>Largest aggregate size.</summary>
    public double Aggregate { get; init; } = 19;

    /// <summary>Modulus of the longitudinal steel.</summary>
    public double SteelModulus { get; init; } = 200_000;

    /// <summary>Null for none.</summary>
    public BeamFlange? TopFlange { get; init; }

    /// <summary>Null for none.</summary>
    public BeamFlange? BottomFlange { get; init; }

    /// <summary>Null for a solid beam.</summary>
    public BeamHollow? Hollow { get; init; }

    /// <summary>Null for none.</summary>
    public BeamSideBars? Side { get; init; }

    internal bool IsPlainRectangle => !(TopFlange.HasValue | BottomFlange.HasValue | Hollow.HasValue | Side.HasValue);

    /// <summary>bw.</summary>
    internal double WebWidth => Hollow is { } box ? 2 * box.Web : Width;

    /// <summary>A/u of the web or box, with the void included.</summary>
    internal double AreaOverPerimeter => Width * Height / (2 * (Width + Height));

    /// <summary>Aside.</summary>
    internal double SideArea => Side.GetValueOrDefault().Area;

    internal double LongitudinalArea => Bottom.Area + Top.Area + SideArea;

    /// <summary>Aoh: inside the stirrup's axis.</summary>
    internal double StirrupCore => (Width - 2 * Stirrups.AxisDistance) * (Height - 2 * Stirrups.AxisDistance);

    /// <summary>ph.</summary>
    internal double StirrupPerimeter => 2 * (Width + Height) - 8 * Stirrups.AxisDistance;

    /// <summary>nT: all of a thin web's legs are inside the tube's wall. Otherwise only the outer one is.</summary>
    internal int TorsionLegs => Hollow is { } box && box.Web <= AreaOverPerimeter ? Stirrups.Legs / 2 : 1;

    internal double Corner => CornerAxisDistance ?? Math.Max(Bottom.AxisDistance, Top.AxisDistance);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal BeamChord Stretched(bool hogging) => hogging ? Top : Bottom;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal BeamChord Other(bool hogging) => hogging ? Bottom : Top;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal double Depth(bool hogging) => Height - (hogging ? Top.AxisDistance : Bottom.AxisDistance);

    /// <summary>The width between the stirrup's inner faces.</summary>
    internal double InnerWidth => Width - 2 * Stirrups.AxisDistance - Stirrups.Diameter;

    /// <summary>n·A₁/(bw·s).</summary>
    internal double StirrupRatio => Stirrups.Legs * Stirrups.LegArea / (WebWidth * Stirrups.Spacing);

    /// <summary>Between the legs' axes, across the web.</summary>
    internal double LegSpacing => (Width - 2 * Stirrups.AxisDistance) / (Stirrups.Legs - 1);

    /// <summary>
    /// Of one set of stirrups: a closed loop along their axis, and a straight leg for each one beyond two. A box has a
    /// loop for each two legs.
    /// </summary>
    internal double StirrupLength =>
        (Hollow is null ? 2 : Stirrups.Legs) * (Width - 2 * Stirrups.AxisDistance)
        + Stirrups.Legs * (Height - 2 * Stirrups.AxisDistance);

    /// <summary>All the steel, as the area of one bar that runs the beam's length.</summary>
    internal double SteelPerLength => LongitudinalArea + Stirrups.LegArea * StirrupLength / Stirrups.Spacing;

    internal void Validate(double greatestFck)
    {
        const string MustBePositive = "A beam's dimensions, areas and strengths must be positive and finite.";
        Require.That(ArePositive(Width, Height, Corner), MustBePositive);
        Require.That(ArePositive(Bottom.Area, Bottom.AxisDistance, Bottom.Fyk), MustBePositive);
        Require.That(ArePositive(Top.Area, Top.AxisDistance, Top.Fyk), MustBePositive);
        Require.That(ArePositive(Stirrups.LegArea, Stirrups.Spacing, Stirrups.Fyk), MustBePositive);
        Require.That(ArePositive(Stirrups.AxisDistance, SteelModulus), MustBePositive);
        Require.Within(Fck, 5, greatestFck);
        Require.Within(Aggregate, 0, 200);
        Require.That(Stirrups.Legs >= 2, "A closed stirrup has at least two legs.");
        Require.That(
            2 * Math.Max(Corner, Stirrups.AxisDistance) < Math.Min(Width, Height)
                && Bottom.AxisDistance + Top.AxisDistance < Height,
            "The covers leave no core."
        );
        Require.That(
            HasValidLayers(Bottom) && HasValidLayers(Top),
            "A chord has 1 to 4 layers, and at least 2·layers − 1 bars."
        );
        if (!IsPlainRectangle)
            ValidateAdditions();
    }

    private static bool HasValidLayers(BeamChord chord) =>
        chord.Layers == 1 || (chord.Layers is > 1 and <= 4 && chord.BarCount >= 2 * chord.Layers - 1);

    private void ValidateAdditions()
    {
        foreach (BeamFlange? part in (ReadOnlySpan<BeamFlange?>)[TopFlange, BottomFlange])
        {
            if (part is not { } flange)
                continue;
            Require.That(
                ArePositive(flange.Width, flange.Thickness) && flange.Width >= Width,
                "A flange has a thickness, and is at least as wide as the web."
            );
        }
        if (Side is { } side)
            Require.That(ArePositive(side.Area, side.Fyk), "Side bars need a positive area and strength.");
        if (Hollow is { } box)
        {
            Require.That(
                ArePositive(box.Web, box.Top, box.Bottom) && 2 * box.Web < Width,
                "A box's walls must be positive, and leave a void."
            );
            Require.That(Stirrups.Legs % 2 == 0, "A box has an even number of legs.");
        }
        double top = Math.Max(TopFlange?.Thickness ?? 0, Hollow?.Top ?? 0);
        double bottom = Math.Max(BottomFlange?.Thickness ?? 0, Hollow?.Bottom ?? 0);
        Require.That(top + bottom < Height, "The slabs or flanges overlap.");
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool ArePositive(double a, double b, double c = 1) =>
        a > 0 && b > 0 && c > 0 && a + b + c < double.PositiveInfinity;
}
