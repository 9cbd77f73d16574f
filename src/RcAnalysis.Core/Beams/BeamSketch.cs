using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Materials;
using RcAnalysis.Core.Sections;
using RcAnalysis.Core.Sections.Geometry;

namespace RcAnalysis.Core.Beams;

/// <summary>Where a beam's parts are drawn, from the web's bottom left corner.</summary>
internal static class BeamSketch
{
    public static IEnumerable<IEnumerable<SectionPoint>> Concrete(Beam beam)
    {
        BeamFlange bottom = beam.BottomFlange ?? new(beam.Width, 0);
        BeamFlange top = beam.TopFlange ?? new(beam.Width, 0);
        double underTop = beam.Height - top.Thickness;
        (double Width, double Y)[] corners =
        [
            (bottom.Width, 0),
            (bottom.Width, bottom.Thickness),
            (beam.Width, bottom.Thickness),
            (beam.Width, underTop),
            (top.Width, underTop),
            (top.Width, beam.Height),
        ];
        SectionPoint[] right =
        [
            .. corners.Select(corner => new SectionPoint((beam.Width + corner.Width) / 2, corner.Y)),
        ];
        yield return [.. right, .. right.Reverse().Select(point => new SectionPoint(beam.Width - point.X, point.Y))];
        if (beam.Hollow is { } box)
            yield return Outlines.Rectangle(
                beam.Width - 2 * box.Web,
                beam.Height - box.Top - box.Bottom,
                box.Web,
                box.Bottom
            );
    }

    public static IEnumerable<IEnumerable<SectionPoint>> Stirrups(Beam beam)
    {
        double cover = beam.Stirrups.AxisDistance;
        int loops = beam.Hollow is null ? beam.Stirrups.Legs - 1 : beam.Stirrups.Legs / 2;
        for (int i = 0; i < loops; i++)
        {
            double inset =
                beam.Hollow is { } box && i > 0 ? cover + Math.Max(box.Web - 2 * cover, 0) * i / (loops - 1) : cover;
            double share = beam.Hollow is null ? (i + 1.0) / loops : 1;
            yield return Outlines.Rectangle((beam.Width - 2 * inset) * share, beam.Height - 2 * cover, inset, cover);
        }
    }

    public static IEnumerable<(SectionPoint Centre, double Area, double Fyk)> Bars(Beam beam)
    {
        double left = beam.Corner;
        double right = beam.Width - beam.Corner;
        foreach ((BeamChord given, bool isTop) in new[] { (beam.Bottom, false), (beam.Top, true) })
        {
            BeamChord chord = given.BarCount > 0 ? given : given with { BarCount = 2 };
            for (int layer = 0; layer < chord.Layers; layer++)
            {
                double y = isTop ? beam.Height - chord.AxisOf(layer) : chord.AxisOf(layer);
                foreach (SectionPoint bar in Outlines.OnLine(new(left, y), new(right, y), chord.BarsIn(layer)))
                    yield return (bar, chord.Area / chord.BarCount, chord.Fyk);
            }
        }
        if (beam.Side is not { } side)
            yield break;
        int count = Math.Max(side.BarsPerFace, 1);
        double low = beam.Bottom.AxisOf(beam.Bottom.Layers - 1);
        double high = beam.Height - beam.Top.AxisOf(beam.Top.Layers - 1);
        for (int i = 1; i <= count; i++)
        {
            double y = low + (high - low) * i / (count + 1);
            yield return (new(left, y), side.Area / (2 * count), side.Fyk);
            yield return (new(right, y), side.Area / (2 * count), side.Fyk);
        }
    }

    /// <summary>The beam as a section, for bending about both axes. Steel that is given by its area is two corner bars.</summary>
    /// <exception cref="ArgumentException">A bar would lie outside the concrete.</exception>
    public static CrossSection AsSection(Beam beam, DesignRules rules)
    {
        SectionPoint[][] rings = [.. Concrete(beam).Select(ring => ring.ToArray())];
        SectionRegion region = new(rings[0], new ConcreteMaterial(beam.Fck, rules)) { Holes = rings[1..] };
        Dictionary<double, SteelMaterial> steels = Bars(beam)
            .Select(bar => bar.Fyk)
            .Distinct()
            .ToDictionary(fyk => fyk, fyk => new SteelMaterial(fyk, rules, beam.SteelModulus));
        return new([region], [.. Bars(beam).Select(bar => new SectionBar(bar.Centre, bar.Area, steels[bar.Fyk]))]);
    }
}
