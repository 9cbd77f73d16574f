using RcAnalysis.Core.Materials;

namespace RcAnalysis.Core.Beams.Design;

/// <summary>Bars of one size: a chord, or those on each side face. The default is none.</summary>
internal readonly record struct EqualBars(int Count, BarSize Size, int Layers = 1)
{
    public double Area => Count * Size.Area;
}

/// <summary>All of a beam's steel, as real bars.</summary>
internal sealed record Cage(EqualBars Bottom, EqualBars Top, EqualBars Side, BarSize Stirrup, int Legs, double Spacing)
{
    /// <summary>Whether the two differ only in their stirrups or layers.</summary>
    public bool HasBarsOf(Cage other) =>
        Bottom with { Layers = 1 } == other.Bottom with { Layers = 1 }
        && Top with { Layers = 1 } == other.Top with { Layers = 1 }
        && Side == other.Side;
}
