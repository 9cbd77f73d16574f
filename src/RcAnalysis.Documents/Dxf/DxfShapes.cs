using RcAnalysis.Analyses.Input;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Documents.Dxf;

/// <summary>A line of points in mm. A closed one ends where it starts.</summary>
internal sealed record Trace(List<SectionPoint> Points, string Layer);

internal sealed record Disc(SectionPoint Centre, double Diameter, string Layer);

/// <summary>Turns entities into traces and discs, in millimetres.</summary>
internal sealed class DxfShapes(double scale)
{
    /// <summary>As the 128 sides of any other circle.</summary>
    private const double GreatestTurn = Math.Tau / 128;

    private int _points;

    public List<Trace> Traces { get; } = [];

    public List<Disc> Discs { get; } = [];

    public static bool Reads(string type) => type is "LINE" or "ARC" or "CIRCLE" or "LWPOLYLINE" or "POLYLINE";

    public void Add(DxfRecord entity)
    {
        if (entity.Type == "LINE")
        {
            Level(entity, [entity.Number(30, 0), entity.Number(31, 0)]);
            AddTrace(entity, [new(At(entity, 10, 1), 0), new(At(entity, 11, 1), 0)]);
            return;
        }

        // A mirrored entity is seen from below, so its x runs the other way. A 3-D polyline is always in world axes.
        int sense = entity.Type == "POLYLINE" && (entity.Flags & 8) != 0 ? 1 : SenseOf(entity);
        if (entity.Type == "CIRCLE")
            Discs.Add(new(At(entity, 10, sense), 2 * Radius(entity), entity.Layer));
        else if (entity.Type == "ARC")
            AddArc(entity, sense);
        else
            AddPolyline(
                entity,
                entity.Type == "POLYLINE" ? HeavyVertices(entity, sense) : LightVertices(entity, sense)
            );
    }

    private static int SenseOf(DxfRecord entity)
    {
        double z = entity.Number(230, 1);
        return double.Hypot(entity.Number(210, 0), entity.Number(220, 0)) < 1e-6 * Math.Abs(z)
            ? Math.Sign(z)
            : throw Tilted(entity);
    }

    private static RefusalException Tilted(DxfRecord entity) =>
        DxfFile.Fault(entity.Line, $"the {entity.Type} does not lie in the x-y plane.");

    /// <summary>The points between an arc's ends. They lie a hair outside it, so that the polygon keeps its area.</summary>
    private static IEnumerable<SectionPoint> Between(SectionPoint from, SectionPoint to, double bulge)
    {
        if (Math.Abs(bulge) < 1e-6 || from == to)
            yield break;
        double sweep = 4 * Math.Atan(bulge);
        double offset = (1 / bulge - bulge) / 4;
        double x = (from.X + to.X) / 2 - offset * (to.Y - from.Y);
        double y = (from.Y + to.Y) / 2 + offset * (to.X - from.X);
        int steps = Math.Max((int)Math.Ceiling(Math.Abs(sweep) / GreatestTurn - 1e-9), 2);
        double turn = sweep / steps;

        // With inner radii k·r, the triangles make (2k + (steps − 2)·k²)·sin(turn) of the sector's steps·turn.
        double wanted = steps * turn / Math.Sin(turn);
        double k = wanted / (1 + Math.Sqrt(1 + (steps - 2) * wanted));
        for (int i = 1; i < steps; i++)
        {
            (double sin, double cos) = Math.SinCos(i * turn);
            yield return new(
                x + k * (cos * (from.X - x) - sin * (from.Y - y)),
                y + k * (sin * (from.X - x) + cos * (from.Y - y))
            );
        }
    }

    private void Level(DxfRecord entity, double[] heights)
    {
        if (heights.Length > 0 && scale * (heights.Max() - heights.Min()) > 0.1)
            throw Tilted(entity);
    }

    private SectionPoint At(DxfRecord record, int code, int sense) =>
        new(sense * scale * record.Number(code), scale * record.Number(code + 10));

    private double Radius(DxfRecord entity) =>
        entity.Number(40) is > 0 and double radius
            ? scale * radius
            : throw DxfFile.Fault(entity.Line, $"the {entity.Type} has no radius.");

    private void AddArc(DxfRecord entity, int sense)
    {
        SectionPoint centre = At(entity, 10, sense);
        double radius = Radius(entity);
        double start = entity.Number(50);
        double sweep = ((entity.Number(51) - start) % 360 + 360) % 360;
        SectionPoint On(double degrees) =>
            new(
                centre.X + sense * radius * double.CosPi(degrees / 180),
                centre.Y + radius * double.SinPi(degrees / 180)
            );
        if (sweep < 1e-9 && entity.Number(51) != start)
            Discs.Add(new(centre, 2 * radius, entity.Layer));
        else
            AddTrace(entity, [new(On(start), sense * double.TanPi(sweep / 720)), new(On(start + sweep), 0)]);
    }

    private List<Vertex> LightVertices(DxfRecord entity, int sense)
    {
        List<Vertex> vertices = [];
        for (int i = 0; i < entity.Pairs.Count; i++)
        {
            DxfPair pair = entity.Pairs[i];
            if (pair.Code == 10 && entity.Pairs.ElementAtOrDefault(i + 1) is { Code: 20 } y)
                vertices.Add(new(new(sense * scale * pair.Number, scale * y.Number), 0));
            else if (pair.Code == 42 && vertices.Count > 0)
                vertices[^1] = vertices[^1] with { Bulge = sense * pair.Number };
        }
        double promised = entity.Number(90, vertices.Count);
        return promised == vertices.Count
            ? vertices
            : throw DxfFile.Fault(entity.Line, $"the LWPOLYLINE has {vertices.Count} of its {promised} vertices.");
    }

    private List<Vertex> HeavyVertices(DxfRecord entity, int sense)
    {
        const int SplineOrMesh = 4 | 16 | 64;
        if ((entity.Flags & SplineOrMesh) != 0)
            throw DxfFile.Fault(entity.Line, "the POLYLINE is a spline or a mesh, which is not read.");
        Level(entity, [.. entity.Vertices.Select(vertex => vertex.Number(30, 0))]);
        return [.. entity.Vertices.Select(vertex => new Vertex(At(vertex, 10, sense), sense * vertex.Number(42, 0)))];
    }

    private void AddPolyline(DxfRecord entity, List<Vertex> vertices)
    {
        if ((entity.Flags & 1) != 0 && vertices.Count > 0)
            vertices.Add(vertices[0]);

        // Two half circles make a circle. With a width it is a "donut", the usual filled bar.
        if (
            vertices is [var a, var b, var c]
            && a.At == c.At
            && a.Bulge == b.Bulge
            && Math.Abs(Math.Abs(a.Bulge) - 1) < 1e-6
        )
        {
            double width =
                scale
                * Math.Max(
                    entity.Number(43, 0),
                    Math.Max(entity.Number(40, 0), entity.Vertices.FirstOrDefault()?.Number(40, 0) ?? 0)
                );
            SectionPoint centre = new((a.At.X + b.At.X) / 2, (a.At.Y + b.At.Y) / 2);
            double across = double.Hypot(a.At.X - b.At.X, a.At.Y - b.At.Y);
            Discs.Add(new(centre, across + (across > OutlineFinder.GreatestBar ? 0 : width), entity.Layer));
        }
        else if (vertices.Count > 1)
        {
            AddTrace(entity, vertices);
        }
    }

    private void AddTrace(DxfRecord entity, List<Vertex> vertices)
    {
        List<SectionPoint> points = [vertices[0].At];
        foreach ((Vertex from, Vertex to) in vertices.Zip(vertices.Skip(1)))
        {
            points.AddRange([.. Between(from.At, to.At, from.Bulge), to.At]);
            if (_points + points.Count > 3 * Limits.Vertices)
                throw new RefusalException(
                    "content",
                    $"has more than the {Limits.Vertices:N0} vertices of a section. Choose its layers."
                );
        }
        _points += points.Count;
        Traces.Add(new(points, entity.Layer));
    }

    /// <summary>The bulge is the tangent of a quarter of the arc to the next vertex, positive anticlockwise.</summary>
    private readonly record struct Vertex(SectionPoint At, double Bulge);
}
