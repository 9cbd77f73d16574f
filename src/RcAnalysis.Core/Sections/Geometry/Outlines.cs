using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Buffer;

namespace RcAnalysis.Core.Sections.Geometry;

/// <summary>
/// The named shapes and bar patterns. A circle is centred on the origin; any other shape has its lower left corner
/// there.
/// </summary>
internal static class Outlines
{
    public const int CircleSides = 128;

    public static SectionPoint[] Rectangle(double width, double height, double x = 0, double y = 0) =>
        [new(x, y), new(x + width, y), new(x + width, y + height), new(x, y + height)];

    /// <summary>
    /// A regular polygon with the circle's area. Its extreme fibres are within 0.02 % of the circle's.
    /// </summary>
    public static SectionPoint[] Circle(double diameter) =>
        OnCircle(
            default,
            diameter * Math.Sqrt(2 * Math.PI / CircleSides / double.SinPi(2.0 / CircleSides)),
            CircleSides,
            0
        );

    /// <summary>A web centred between flanges. A flange of no thickness is left out, which gives a T.</summary>
    public static SectionPoint[] Flanged(
        double height,
        double web,
        (double Width, double Thickness) top,
        (double Width, double Thickness) bottom
    )
    {
        double middle = Math.Max(top.Width, bottom.Width) / 2;
        SectionPoint[] right =
        [
            new(bottom.Width / 2, 0),
            new(bottom.Width / 2, bottom.Thickness),
            new(web / 2, bottom.Thickness),
            new(web / 2, height - top.Thickness),
            new(top.Width / 2, height - top.Thickness),
            new(top.Width / 2, height),
        ];
        return
        [
            .. right.Select(p => p with { X = middle + p.X }),
            .. Enumerable.Reverse(right).Select(p => p with { X = middle - p.X }),
        ];
    }

    public static SectionPoint[] Ell(double width, double height, double web, double flange) =>
        [new(0, 0), new(width, 0), new(width, flange), new(web, flange), new(web, height), new(0, height)];

    public static SectionPoint[] Channel(double width, double height, double web, double flange) =>
        [
            new(0, 0),
            new(width, 0),
            new(width, height),
            new(width - web, height),
            new(width - web, flange),
            new(web, flange),
            new(web, height),
            new(0, height),
        ];

    /// <summary>Evenly spaced, with one at each end.</summary>
    public static SectionPoint[] OnLine(SectionPoint start, SectionPoint end, int count) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(i => count == 1 ? 0.5 : (double)i / (count - 1))
                .Select(t => new SectionPoint(start.X + t * (end.X - start.X), start.Y + t * (end.Y - start.Y))),
        ];

    /// <summary>Evenly spaced, anticlockwise from an angle to the x axis.</summary>
    public static SectionPoint[] OnCircle(SectionPoint centre, double diameter, int count, double firstDeg) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(i => double.SinCosPi(firstDeg / 180 + 2.0 * i / count))
                .Select(a => new SectionPoint(centre.X + diameter / 2 * a.CosPi, centre.Y + diameter / 2 * a.SinPi)),
        ];

    /// <summary>
    /// At an inset from an outline: one at each corner, and evenly between corners at no more than a spacing. Empty if
    /// nothing is left inside.
    /// </summary>
    public static IEnumerable<SectionPoint> RoundPerimeter(Polygon region, double inset, double spacing)
    {
        var inner = new Polygon(region.Shell).Buffer(
            -inset,
            new BufferParameters { JoinStyle = JoinStyle.Mitre, MitreLimit = 10 }
        );
        return inner is Polygon { IsEmpty: false } path ? AlongRing(path.Shell.Coordinates[..^1], spacing) : [];
    }

    private static IEnumerable<SectionPoint> AlongRing(Coordinate[] ring, double spacing)
    {
        Coordinate At(int i) => ring[(i + ring.Length) % ring.Length];
        bool IsCorner(int i) =>
            NetTopologySuite.Algorithm.AngleUtility.AngleBetween(At(i - 1), At(i), At(i + 1))
            < double.DegreesToRadians(165);
        int[] corners =
        [
            .. Enumerable
                .Range(0, ring.Length)
                .Where(IsCorner)
                .DefaultIfEmpty(ring.Index().MaxBy(vertex => vertex.Item.Y).Index),
        ];
        foreach ((int from, int to) in corners.Zip(corners.Skip(1).Append(corners[0] + ring.Length)))
        {
            LineString side = new([.. Enumerable.Range(from, to - from + 1).Select(At)]);
            NetTopologySuite.LinearReferencing.LengthIndexedLine line = new(side);
            int gaps = Math.Max(1, (int)Math.Ceiling(side.Length / spacing - 1e-6));
            for (int i = 0; i < gaps; i++)
            {
                Coordinate point = line.ExtractPoint(side.Length * i / gaps);
                yield return new(point.X, point.Y);
            }
        }
    }
}
