using RcAnalysis.Analyses.Input;
using RcAnalysis.Core.Sections;
using RcAnalysis.Core.Sections.Geometry;

namespace RcAnalysis.Analyses.Sections;

/// <summary>Checks a bar group's size and pattern, and places its bars.</summary>
internal static class BarPatternReader
{
    private const int MostPerimeterVertices = 500;
    private static readonly Allowed Diameter = new(2, 200, "mm");
    private static readonly Allowed Area = new(0.1, 1e6, "mm²");
    private static readonly Allowed Count = new(1, Limits.Bars);
    private static readonly Allowed CircleDiameter = new(1, 50_000, "mm");
    private static readonly Allowed Cover = new(5, 500, "mm");
    private static readonly Allowed Spacing = new(20, 50_000, "mm");

    public static double ReadArea(BarGroup group, FieldScope at) =>
        group.SizeCase switch
        {
            BarGroup.SizeOneofCase.DiameterMm => Math.PI
                * Math.Pow(at.Number("diameter_mm", group.DiameterMm, Diameter), 2)
                / 4,
            BarGroup.SizeOneofCase.AreaMm2 => at.Number("area_mm2", group.AreaMm2, Area),
            _ => at.Missing("diameter_mm", ", or area_mm2"),
        };

    /// <summary>
    /// The centres, one more than the limit at most. Empty after a fault, or when a perimeter has no layout to follow.
    /// </summary>
    public static SectionPoint[] ReadCentres(BarGroup group, double area, RegionLayout? layout, FieldScope at)
    {
        int before = at.FaultCount;
        if (group.At is { } single)
            return [ShapeReader.ReadPoint(single, at.At("at"))];
        if (group.Line is { } line)
        {
            if (line.Start is null || line.End is null)
                at.Missing(line.Start is null ? "line.start" : "line.end", "");
            (SectionPoint start, SectionPoint end) = (
                ShapeReader.ReadPoint(line.Start, at.At("line.start")),
                ShapeReader.ReadPoint(line.End, at.At("line.end"))
            );
            at.Number("line.count", line.Count, Count);
            return at.FaultCount > before ? [] : Outlines.OnLine(start, end, line.Count);
        }
        if (group.Circle is { } circle)
        {
            SectionPoint centre = ShapeReader.ReadPoint(circle.Center, at.At("circle.center"));
            at.Number("circle.diameter_mm", circle.DiameterMm, CircleDiameter);
            at.Number("circle.count", circle.Count, Count);
            at.Number("circle.first_angle_deg", circle.FirstAngleDeg, Limits.Angle);
            return at.FaultCount > before
                ? []
                : Outlines.OnCircle(centre, circle.DiameterMm, circle.Count, circle.FirstAngleDeg);
        }
        if (group.Perimeter is { } perimeter)
            return ReadPerimeter(perimeter, Math.Sqrt(area / Math.PI), layout, at.At("perimeter"));
        at.Refuse("", "needs a pattern: one of at, line, circle, perimeter.");
        return [];
    }

    private static SectionPoint[] ReadPerimeter(
        BarPerimeter perimeter,
        double radius,
        RegionLayout? layout,
        FieldScope at
    )
    {
        double inset = at.Number("cover_mm", perimeter.CoverMm, Cover) + radius,
            spacing = at.Number("spacing_mm", perimeter.SpacingMm, Spacing);
        if (
            layout is null
            || double.IsNaN(inset + spacing + at.Number("region", perimeter.Region, new(0, layout.Regions.Length - 1)))
        )
            return [];
        if (layout.Regions[perimeter.Region].Drawn.Shell.Count > MostPerimeterVertices)
        {
            at.Refuse(
                "region",
                $"has more than {MostPerimeterVertices} vertices, which is too many to follow. Place its bars on lines or one by one."
            );
            return [];
        }
        SectionPoint[] centres =
        [
            .. Outlines.RoundPerimeter(layout.Regions[perimeter.Region].Drawn, inset, spacing).Take(Limits.Bars + 1),
        ];
        if (centres.Length == 0)
            at.Refuse(
                "cover_mm",
                $"{perimeter.CoverMm:G6} mm leaves no single core inside regions[{perimeter.Region}]."
            );
        return centres;
    }
}
