using System.Globalization;
using System.Text;
using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Materials;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Documents.Reports;

/// <summary>A cross-section to scale, as SVG.</summary>
internal sealed class Drawings
{
    private const double Size = 240;

    private readonly StringBuilder _svg = new();
    private readonly double _left,
        _top,
        _scale;

    private Drawings(Wording wording, double left, double top, double width, double height)
    {
        (_left, _top, _scale) = (left, top, Size / Math.Max(width, height));
        (double w, double h) = (width * _scale, height * _scale);
        Add($"<svg viewBox=\"{w / 2 - 160:F1} -10 320 {h + 44:F1}\" role=\"img\">");
        Add(
            $"<path d=\"M0 {h + 8:F1}v10m0 -5H{w:F1}m0 -5v10M-18 0h10m-5 0V{h:F1}m-5 0h10\" fill=\"none\" stroke=\"{Chart.Grey}\"/>"
        );
        Add(
            $"<text x=\"{w / 2:F1}\" y=\"{h + 28:F1}\" text-anchor=\"middle\">{wording.Text($"{width:0} mm", [width])}</text><text transform=\"translate(-20 {h / 2:F1}) rotate(-90)\" text-anchor=\"middle\">{wording.Text($"{height:0} mm", [height])}</text>"
        );
    }

    /// <summary>Steel given by its area is drawn as two bars.</summary>
    public static string Of(Wording wording, Beam beam, bool withSteel = true)
    {
        double width = Math.Max(beam.TopFlange?.Width ?? beam.Width, beam.BottomFlange?.Width ?? beam.Width);
        Drawings drawing = new(wording, (beam.Width - width) / 2, beam.Height, width, beam.Height);
        drawing.Shape(BeamSketch.Concrete(beam), "#e6e9ee");
        if (!withSteel)
            return drawing._svg + "</svg>";
        foreach (IEnumerable<SectionPoint> loop in BeamSketch.Stirrups(beam))
            drawing.Shape([loop], "none", Math.Max(beam.Stirrups.Diameter * drawing._scale, 1));
        foreach ((SectionPoint centre, double area, _) in BeamSketch.Bars(beam))
            drawing.Bar(centre, area);
        return drawing._svg + "</svg>";
    }

    public static string Of(Wording wording, CrossSection section, IEnumerable<Polygon>? shaded = null)
    {
        var box = section.Layout.Bounds;
        Drawings drawing = new(wording, box.MinX, box.MaxY, box.Width, box.Height);
        foreach (var region in section.Layout.Regions)
        {
            drawing.Shape(
                region.Rings.Select(ring => ring.Select(c => new SectionPoint(c.X, c.Y))),
                region.Material is SteelMaterial ? Chart.Grey : "#e6e9ee"
            );
        }
        if (shaded is not null)
            drawing.Shape(
                shaded.Select(ring => ring.Points.Select(point => new SectionPoint(point.XMm, point.YMm))),
                "#9fdfea",
                0
            );
        foreach (SectionBar bar in section.Bars)
            drawing.Bar(bar.Centre, bar.Area);
        (double x, double y) = drawing.At(section.Reference);
        drawing.Add(
            $"<path d=\"M{x:F1} {y - 22:F1}v22h22\" fill=\"none\" stroke=\"{Chart.Red}\"/><g fill=\"{Chart.Red}\"><text x=\"{x + 24:F1}\" y=\"{y + 3:F1}\">x</text><text x=\"{x - 3:F1}\" y=\"{y - 26:F1}\">y</text></g>"
        );
        return drawing._svg + "</svg>";
    }

    private (double X, double Y) At(SectionPoint point) => ((point.X - _left) * _scale, (_top - point.Y) * _scale);

    private void Add(FormattableString part) => _svg.Append(part.ToString(CultureInfo.InvariantCulture));

    private void Shape(IEnumerable<IEnumerable<SectionPoint>> rings, string fill, double stroke = 1)
    {
        string path = string.Concat(
            rings.Select(ring =>
                $"M{string.Join('L', ring.Select(At).Select(p => FormattableString.Invariant($"{p.X:F1} {p.Y:F1}")))}Z"
            )
        );
        Add(
            $"<path d=\"{path}\" fill=\"{fill}\" fill-rule=\"evenodd\" stroke=\"#566173\" stroke-width=\"{stroke:F1}\" stroke-linejoin=\"round\"/>"
        );
    }

    private void Bar(SectionPoint centre, double area) =>
        Add(
            $"<circle cx=\"{At(centre).X:F1}\" cy=\"{At(centre).Y:F1}\" r=\"{Math.Max(Math.Sqrt(area / Math.PI) * _scale, 1.2):F1}\" fill=\"{Chart.Navy}\"/>"
        );
}
