using System.Runtime.CompilerServices;
using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Materials;

namespace RcAnalysis.Core.Beams.Design;

/// <summary>The choices within a family, as indexes of a <see cref="CageIndex"/>.</summary>
internal static class CagePart
{
    public const int Bottom = 0;
    public const int Top = 1;
    public const int Side = 2;
    public const int Stirrups = 3;
    public const int Count = 4;
}

/// <summary>One cage of a family: a place in each of its lists.</summary>
[InlineArray(CagePart.Count)]
internal struct CageIndex
{
    private int _first;
}

/// <summary>Every cage between two, both included.</summary>
internal struct CageRange
{
    public CageIndex Lightest;
    public CageIndex Heaviest;

    public readonly bool IsOne(int part) => Lightest[part] == Heaviest[part];

    public readonly bool IsOneCage => ((ReadOnlySpan<int>)Lightest).SequenceEqual(Heaviest);
}

/// <summary>The cages that share a stirrup's size and legs. Each list has its lightest choice first.</summary>
internal sealed class CageFamily
{
    private const double GreatestSpacing = 5000;
    private const int MostLegs = 100;

    private readonly double[][] _weights;

    private CageFamily(DesignBrief brief, BarSize stirrup, int legs, ChordChoice[] bottom, ChordChoice[] top)
    {
        Stirrup = stirrup;
        Legs = legs;
        Bottom = bottom;
        Top = top;
        Side = SideChoices(brief, brief.Outline.Height - bottom.Min(c => c.Inner) - top.Min(c => c.Inner));
        Spacings = SpacingChoices(brief, stirrup);
        double length = (brief.Outline with { Stirrups = brief.StirrupsOf(stirrup, legs, 1) }).StirrupLength;
        _weights =
        [
            [.. bottom.Select(choice => choice.Weight)],
            [.. top.Select(choice => choice.Weight)],
            [.. Side.Select(SideWeight)],
            [.. Spacings.Select(spacing => stirrup.Area * length / spacing)],
        ];
    }

    public BarSize Stirrup { get; }

    public int Legs { get; }

    public ChordChoice[] Bottom { get; }

    public ChordChoice[] Top { get; }

    public EqualBars[] Side { get; }

    public double[] Spacings { get; }

    public CageRange Whole
    {
        get
        {
            CageRange range = default;
            for (int part = 0; part < CagePart.Count; part++)
                range.Heaviest[part] = _weights[part].Length - 1;
            return range;
        }
    }

    public static IEnumerable<CageFamily> AllOf(DesignBrief brief, SearchLog log)
    {
        foreach (BarSize stirrup in brief.Catalogue.Stirrups)
        {
            if (SpacingChoices(brief, stirrup).Length == 0)
            {
                log.Note(DetailingRule.StirrupSpacing);
                continue;
            }
            ChordChoice[] bottom = new ChordChoices(brief, stirrup, isTop: false, log).List();
            ChordChoice[] top = new ChordChoices(brief, stirrup, isTop: true, log).List();
            if (bottom.Length == 0 || top.Length == 0)
                continue;
            for (int legs = 2; legs <= MostLegs && HasRoomFor(brief, stirrup, legs, log); legs += 2)
                yield return new(brief, stirrup, legs, bottom, top);
        }
    }

    /// <summary>As the area of a bar that runs the beam's length.</summary>
    public double WeightOf(int part, int place) => _weights[part][place];

    public double WeightOf(in CageIndex cage) =>
        _weights[0][cage[0]] + _weights[1][cage[1]] + _weights[2][cage[2]] + _weights[3][cage[3]];

    public Cage CageAt(in CageIndex cage) =>
        new(
            Bottom[cage[CagePart.Bottom]].Bars,
            Top[cage[CagePart.Top]].Bars,
            Side[cage[CagePart.Side]],
            Stirrup,
            Legs,
            Spacings[cage[CagePart.Stirrups]]
        );

    private static double SideWeight(EqualBars bars) => 2 * bars.Area + 1e-7 * bars.Count;

    /// <summary>A closed stirrup has its two legs however narrow the beam is.</summary>
    private static bool HasRoomFor(DesignBrief brief, BarSize stirrup, int legs, SearchLog log)
    {
        Beam outline = brief.Outline;
        double axis = brief.Cover + stirrup.Diameter / 2;
        if (legs == 2)
        {
            bool fits = 2 * stirrup.Diameter < outline.WebWidth && !(axis >= outline.Hollow?.Web);
            if (!fits)
                log.Note(DetailingRule.StirrupLegsFit);
            return fits;
        }
        double pitch = outline.Hollow is { } box
            ? (box.Web - 2 * axis) / (legs / 2 - 1)
            : (outline.Width - 2 * axis) / (legs - 1);
        return pitch >= BarStock.LeastPitch * (1 - 1e-9);
    }

    private static EqualBars[] SideChoices(DesignBrief brief, double greatestGap)
    {
        int most = (int)(greatestGap / BarStock.LeastPitch + 1e-9) - 1;
        IEnumerable<EqualBars> groups =
            from size in brief.Catalogue.Bars
            from count in Enumerable.Range(1, Math.Max(most, 0))
            select new EqualBars(count, size);
        return [default, .. groups.OrderBy(SideWeight)];
    }

    /// <summary>No code lets stirrups be further apart than the beam is high.</summary>
    private static double[] SpacingChoices(DesignBrief brief, BarSize stirrup)
    {
        BarStock catalogue = brief.Catalogue;
        List<double> spacings = [];
        for (int steps = (int)(Math.Min(brief.Outline.Height, GreatestSpacing) / catalogue.SpacingStep); ; steps--)
        {
            double spacing = Math.Round(steps * catalogue.SpacingStep, 9);
            if (spacing < catalogue.LeastSpacing || spacing <= stirrup.Diameter)
                return [.. spacings];
            spacings.Add(spacing);
        }
    }
}
