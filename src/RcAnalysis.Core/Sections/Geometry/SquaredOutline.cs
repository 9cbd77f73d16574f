using NetTopologySuite.Geometries;

namespace RcAnalysis.Core.Sections.Geometry;

/// <summary>An outline turned so that its edges run along u and v, with its chamfers squared off.</summary>
internal static class SquaredOutline
{
    /// <summary>The largest chamfer or groove that does not count as shape, mm.</summary>
    public const double Detail = 50;

    /// <summary>How far typed coordinates may be from a true right angle, mm.</summary>
    public const double Rounding = 1.5;

    /// <summary>An edge along v: it lies at one u, and runs between two values of v.</summary>
    internal readonly record struct Edge(double U, double FromV, double ToV);

    /// <summary>
    /// The edges along v, which are enough to tell inside from outside. Null when any ring has a longer slant.
    /// </summary>
    public static List<Edge>? Of(Coordinate[][] rings, SectionPoint u, SectionPoint v)
    {
        List<Edge> edges = [];
        foreach (Coordinate[] ring in rings)
        {
            SectionPoint[] turned =
            [
                .. ring.Select(point => new SectionPoint(point.X * u.X + point.Y * u.Y, point.X * v.X + point.Y * v.Y)),
            ];
            if (IsDetail(turned) && rings.Length > 1)
                continue;
            if (Sides(turned) is not { Count: >= 4 } sides)
                return null;
            edges.AddRange(Join(sides));
        }
        return edges;
    }

    private static bool IsDetail(IReadOnlyCollection<SectionPoint> points) =>
        points.Max(point => point.X) - points.Min(point => point.X) <= Detail + Rounding
        && points.Max(point => point.Y) - points.Min(point => point.Y) <= Detail + Rounding;

    /// <summary>The edges that run along an axis, in order. What lies between two of them must be a detail.</summary>
    private static List<Side>? Sides(SectionPoint[] ring)
    {
        int count = ring.Length - 1;
        Side? SideAt(int i) => Side.Between(ring[i % count], ring[i % count + 1]);
        int first = Enumerable.Range(0, count).FirstOrDefault(i => SideAt(i) is not null, -1);
        if (first < 0)
            return null;

        List<Side> sides = [];
        List<SectionPoint> slant = [];
        for (int i = first + 1; i <= first + count; i++)
        {
            slant.Add(ring[i % count]);
            if (SideAt(i) is not { } side)
                continue;
            if (!IsDetail(slant))
                return null;
            slant.Clear();
            sides.Add(side);
        }
        return sides;
    }

    /// <summary>
    /// Sides that meet at a right angle are run on to their corner, and parallel ones get a step halfway between them.
    /// </summary>
    private static IEnumerable<Edge> Join(List<Side> sides)
    {
        static double MeetingV(Side other, double own, double others) =>
            other.IsAlongV ? (own + others) / 2 : other.Level;
        for (int i = 0; i < sides.Count; i++)
        {
            Side before = sides[(i + sides.Count - 1) % sides.Count];
            Side side = sides[i];
            Side after = sides[(i + 1) % sides.Count];
            if (side.IsAlongV)
            {
                yield return new(
                    side.Level,
                    MeetingV(before, side.Start.Y, before.End.Y),
                    MeetingV(after, side.End.Y, after.Start.Y)
                );
            }
            else if (!after.IsAlongV)
            {
                yield return new((side.End.X + after.Start.X) / 2, side.Level, after.Level);
            }
        }
    }

    private readonly record struct Side(SectionPoint Start, SectionPoint End, bool IsAlongV)
    {
        /// <summary>The coordinate that stays the same along it.</summary>
        public double Level => IsAlongV ? (Start.X + End.X) / 2 : (Start.Y + End.Y) / 2;

        /// <summary>Null for a slanting edge. A very short one is taken to be part of a curve.</summary>
        public static Side? Between(SectionPoint start, SectionPoint end)
        {
            double du = Math.Abs(end.X - start.X);
            double dv = Math.Abs(end.Y - start.Y);
            double length = Math.Max(du, dv);
            bool isStraight = Math.Min(du, dv) <= Math.Min(0.02 * length, Rounding + 0.002 * length);
            return isStraight && length > 2 * Rounding ? new(start, end, dv > du) : null;
        }
    }
}
