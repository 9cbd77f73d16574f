namespace RcAnalysis.Core.Beams.Design;

/// <summary>The extremes among some neighbouring choices for a chord.</summary>
internal readonly struct ChordExtremes
{
    public ChordExtremes(ReadOnlySpan<ChordChoice> choices)
    {
        double axis = double.PositiveInfinity;
        LeastOuter = double.PositiveInfinity;
        foreach (ChordChoice choice in choices)
        {
            axis = double.MinNative(axis, choice.Chord.AxisDistance);
            LeastOuter = double.MinNative(LeastOuter, choice.Outer);
            MostOuter = double.MaxNative(MostOuter, choice.Outer);
            MostInner = double.MaxNative(MostInner, choice.Inner);
        }
        BeamChord heaviest = choices[^1].Chord;
        Richest = choices.Length == 1 ? heaviest : new(heaviest.Area, axis, heaviest.Fyk);
        Leanest = Richest with { Area = choices[0].Chord.Area };
        Play = choices.Length == 1 ? 0 : MostInner - axis;
    }

    /// <summary>The most steel, as near the face as any choice has it.</summary>
    public BeamChord Richest { get; }

    /// <summary>The least steel, in the same place.</summary>
    public BeamChord Leanest { get; }

    public double LeastOuter { get; }

    public double MostOuter { get; }

    public double MostInner { get; }

    /// <summary>How much deeper than in those two a choice's bars may lie.</summary>
    public double Play { get; }
}

/// <summary>Two imagined beams that bound a range of cages.</summary>
internal readonly struct RangeExtremes
{
    private readonly DesignBrief _brief;

    public RangeExtremes(DesignBrief brief, CageFamily family, in CageRange range)
    {
        _brief = brief;
        Bottom = new(Among(family.Bottom, range, CagePart.Bottom));
        Top = new(Among(family.Top, range, CagePart.Top));
        ReadOnlySpan<EqualBars> sides = Among(family.Side, range, CagePart.Side);
        int mostSideBars = 0;
        foreach (ref readonly EqualBars side in sides)
            mostSideBars = Math.Max(mostSideBars, side.Count);
        LeastSideArea = 2 * sides[0].Area;
        Richest = brief.Outline with
        {
            Bottom = Bottom.Richest,
            Top = Top.Richest,
            Side = brief.SideOf(2 * sides[^1].Area, mostSideBars),
            Stirrups = brief.StirrupsOf(
                family.Stirrup,
                family.Legs,
                family.Spacings[range.Heaviest[CagePart.Stirrups]]
            ),
            CornerAxisDistance = Math.Max(Bottom.LeastOuter, Top.LeastOuter),
        };
    }

    public ChordExtremes Bottom { get; }

    public ChordExtremes Top { get; }

    public double LeastSideArea { get; }

    /// <summary>The most of everything, in the best place.</summary>
    public Beam Richest { get; }

    /// <summary>The same, with the least area of bars.</summary>
    public Beam Leanest() =>
        Richest with
        {
            Bottom = Bottom.Leanest,
            Top = Top.Leanest,
            Side = Richest.Side is { } side ? _brief.SideOf(Math.Max(LeastSideArea, 1e-9), side.BarsPerFace) : null,
        };

    /// <summary>The least distance between the chords, as a share of that in the two beams.</summary>
    public double LeastGapShare
    {
        get
        {
            double gap = Richest.Height - Bottom.MostInner - Top.MostInner;
            return gap > 0 ? gap / (gap + Bottom.Play + Top.Play) : 0;
        }
    }

    private static ReadOnlySpan<T> Among<T>(T[] choices, in CageRange range, int part) =>
        choices.AsSpan(range.Lightest[part]..(range.Heaviest[part] + 1));
}
