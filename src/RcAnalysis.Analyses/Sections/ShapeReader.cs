using RcAnalysis.Analyses.Input;
using RcAnalysis.Core.Sections;
using RcAnalysis.Core.Sections.Geometry;
using Shape = RcAnalysis.V1.Region.ShapeOneofCase;

namespace RcAnalysis.Analyses.Sections;

/// <summary>Checks a region's shape and draws it.</summary>
internal static class ShapeReader
{
    private static readonly Allowed Dimension = new(1, 50_000, "mm");

    public static int VertexCount(Region region) =>
        region.ShapeCase switch
        {
            Shape.Polygon => region.Polygon.Points.Count
                + region.Polygon.Holes.Sum(hole => Math.Max(hole.Points.Count, 1)),
            Shape.Circle => Outlines.CircleSides,
            Shape.Ring => 2 * Outlines.CircleSides,
            _ => 12,
        };

    public static SectionPoint ReadPoint(Point? point, FieldScope at) =>
        new(
            at.Number("x_mm", point?.XMm ?? 0, Limits.Coordinate),
            at.Number("y_mm", point?.YMm ?? 0, Limits.Coordinate)
        );

    /// <summary>The outline, and then the holes. After a fault they mean nothing.</summary>
    public static SectionPoint[][] Read(Region region, FieldScope owner)
    {
        if (region.ShapeCase == Shape.None)
        {
            owner.Refuse(
                "",
                $"needs a shape: one of {string.Join(", ", Region.Descriptor.Oneofs[0].Fields.Select(field => field.Name))}."
            );
            return
            [
                [],
            ];
        }
        FieldScope at = owner.At(Region.Descriptor.FindFieldByNumber((int)region.ShapeCase).Name);
        SectionPoint[][] rings = region.ShapeCase switch
        {
            Shape.Polygon =>
            [
                ReadRing(region.Polygon.Points, at),
                .. region.Polygon.Holes.Select((hole, i) => ReadRing(hole.Points, at.At("holes", i))),
            ],
            Shape.Rectangle =>
            [
                Outlines.Rectangle(
                    Size(at, "width_mm", region.Rectangle.WidthMm),
                    Size(at, "height_mm", region.Rectangle.HeightMm)
                ),
            ],
            Shape.Circle => [Outlines.Circle(Size(at, "diameter_mm", region.Circle.DiameterMm))],
            Shape.Ring =>
            [
                Outlines.Circle(Size(at, "diameter_mm", region.Ring.DiameterMm)),
                Outlines.Circle(Below(at, "inner_diameter_mm", region.Ring.InnerDiameterMm, region.Ring.DiameterMm)),
            ],
            Shape.IShape => [ReadI(region.IShape, at)],
            _ => ReadFlanged(region.ShapeCase, region.Tee ?? region.Ell ?? region.UShape ?? region.Box, at),
        };
        if (region.Offset is null)
            return rings;
        SectionPoint offset = ReadPoint(region.Offset, owner.At("offset"));
        return
        [
            .. rings.Select(ring =>
                ring.Select(point => new SectionPoint(point.X + offset.X, point.Y + offset.Y)).ToArray()
            ),
        ];
    }

    private static double Size(FieldScope at, string name, double value) => at.Number(name, value, Dimension);

    private static double Below(FieldScope at, string name, double value, double room)
    {
        if (Size(at, name, value) >= room && Dimension.Contains(room))
            at.Refuse(name, $"{value:G6} mm must be below {room:G6} mm to leave this shape.");
        return value;
    }

    private static SectionPoint[] ReadRing(Google.Protobuf.Collections.RepeatedField<Point> points, FieldScope at) =>
        at.Count("points", points.Count, 3, Limits.Vertices)
            ? [.. points.Select((point, i) => ReadPoint(point, at.At("points", i)))]
            : [];

    private static SectionPoint[] ReadI(IShape shape, FieldScope at)
    {
        double width = Size(at, "width_mm", shape.WidthMm),
            height = Size(at, "height_mm", shape.HeightMm);
        double bottomWidth = shape.HasBottomWidthMm ? Size(at, "bottom_width_mm", shape.BottomWidthMm) : width;
        double top = Below(at, "flange_mm", shape.FlangeMm, shape.HasBottomFlangeMm ? height : height / 2);
        double bottom = shape.HasBottomFlangeMm
            ? Below(at, "bottom_flange_mm", shape.BottomFlangeMm, Math.Max(height - top, 1))
            : top;
        return Outlines.Flanged(
            height,
            Below(at, "web_mm", shape.WebMm, Math.Min(width, bottomWidth)),
            (width, top),
            (bottomWidth, bottom)
        );
    }

    private static SectionPoint[][] ReadFlanged(Shape kind, FlangedShape shape, FieldScope at)
    {
        double width = Size(at, "width_mm", shape.WidthMm),
            height = Size(at, "height_mm", shape.HeightMm);
        double web = Below(at, "web_mm", shape.WebMm, kind is Shape.UShape or Shape.Box ? width / 2 : width);
        double flange = Below(at, "flange_mm", shape.FlangeMm, kind is Shape.Box ? height / 2 : height);
        return kind switch
        {
            Shape.Tee => [Outlines.Flanged(height, web, (width, flange), (web, 0))],
            Shape.Ell => [Outlines.Ell(width, height, web, flange)],
            Shape.UShape => [Outlines.Channel(width, height, web, flange)],
            _ =>
            [
                Outlines.Rectangle(width, height),
                Outlines.Rectangle(width - 2 * web, height - 2 * flange, web, flange),
            ],
        };
    }
}
