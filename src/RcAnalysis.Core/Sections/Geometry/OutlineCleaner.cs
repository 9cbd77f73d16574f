using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Valid;
using static RcAnalysis.Core.Sections.Geometry.InvalidSectionException;

namespace RcAnalysis.Core.Sections.Geometry;

/// <summary>Turns outlines, as people draw them, into a valid polygon, or says where that is impossible.</summary>
internal static class OutlineCleaner
{
    public static (Polygon? Polygon, string Problem) Clean(SectionRegion region)
    {
        if (!region.Holes.Prepend(region.Outline).All(ring => ring.All(point => double.IsFinite(point.X + point.Y))))
            return (null, "has a point that is not finite.");
        List<Coordinate[]> loops = Loops(region.Outline);
        if (loops.Count == 0)
            return (null, "encloses no area.");

        // A slit leaves a loop that winds against the outline. One that winds with it is a crossing.
        Coordinate[] shell = loops.MaxBy(Area.OfRing)!;
        loops.Remove(shell);
        if (loops.Find(loop => Area.OfRingSigned(loop) * Area.OfRingSigned(shell) > 0) is { } crossing)
        {
            return (
                null,
                $"crosses or touches itself near {Place(crossing[0].X, crossing[0].Y)}. A hole behind a slit must wind against the outline."
            );
        }
        foreach (IReadOnlyList<SectionPoint> hole in region.Holes)
        {
            if (Loops(hole) is not [var ring])
                return (null, "has a hole that is not one simple loop.");
            loops.Add(ring);
        }

        Polygon polygon = new(new(shell), [.. loops.Select(loop => new LinearRing(loop))]);
        return new IsValidOp(polygon).ValidationError is not { } error
            ? (polygon, "")
            : (
                null,
                error.ErrorType switch
                {
                    TopologyValidationErrors.HoleOutsideShell => "has a hole outside its outline",
                    TopologyValidationErrors.NestedHoles => "has a hole inside another",
                    TopologyValidationErrors.DisconnectedInteriors => "is cut in two by its holes",
                    _ => loops.Count > 0 ? "crosses itself or a hole" : "crosses itself",
                } + $" at {Place(error.Coordinate.X, error.Coordinate.Y)}."
            );
    }

    /// <summary>
    /// Cuts a path into closed loops wherever it returns to a point, and drops the loops that are only lines.
    /// </summary>
    private static List<Coordinate[]> Loops(IReadOnlyList<SectionPoint> points)
    {
        List<Coordinate[]> loops = [];
        List<SectionPoint> path = new(points.Count);
        Dictionary<SectionPoint, int> places = new(points.Count);
        foreach (SectionPoint point in points.Concat(points.Take(1)))
        {
            if (places.TryAdd(point, path.Count))
            {
                path.Add(point);
                continue;
            }
            int start = places[point];
            if (WithoutCollinear(path[start..]) is { Count: >= 3 } loop)
                loops.Add([.. loop.Append(loop[0]).Select(p => new Coordinate(p.X, p.Y))]);
            for (; path.Count > start + 1; path.RemoveAt(path.Count - 1))
                places.Remove(path[^1]);
        }
        return loops;
    }

    /// <summary>Drops points in line with their neighbours, which also removes spikes of no width.</summary>
    private static List<SectionPoint> WithoutCollinear(List<SectionPoint> ring)
    {
        List<SectionPoint> kept = new(ring.Count);
        foreach (SectionPoint point in ring)
        {
            while (kept.Count >= 2 && InLine(kept[^2], kept[^1], point))
                kept.RemoveAt(kept.Count - 1);
            kept.Add(point);
        }
        while (kept.Count >= 3)
        {
            if (InLine(kept[^2], kept[^1], kept[0]))
                kept.RemoveAt(kept.Count - 1);
            else if (InLine(kept[^1], kept[0], kept[1]))
                kept.RemoveAt(0);
            else
                break;
        }
        return kept;
    }

    private static bool InLine(SectionPoint a, SectionPoint b, SectionPoint c)
    {
        (double ux, double uy, double vx, double vy) = (b.X - a.X, b.Y - a.Y, c.X - b.X, c.Y - b.Y);
        return Math.Abs(ux * vy - uy * vx) <= 1e-11 * Math.Abs(ux * vx + uy * vy);
    }
}
