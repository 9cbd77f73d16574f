using NetTopologySuite.Geometries;
using NetTopologySuite.Index.KdTree;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Documents.Dxf;

/// <summary>Joins traces into closed loops.</summary>
internal static class OutlineFinder
{
    /// <summary>A wider circle bounds the concrete or a hole, mm.</summary>
    public const double GreatestBar = 60;

    /// <summary>Ends that are nearer are joined, mm.</summary>
    private const double Gap = 0.1;

    public static string Place(SectionPoint point) => $"({point.X:0.#}, {point.Y:0.#}) mm";

    /// <summary>A trace that is drawn twice counts once.</summary>
    public static List<Trace> Loops(IEnumerable<Trace> traces, CancellationToken cancellation)
    {
        KdTree<object> ends = new(Gap);
        Coordinate Snap(SectionPoint point)
        {
            cancellation.ThrowIfCancellationRequested();
            return ends.Insert(new(point.X, point.Y)).Coordinate;
        }

        List<Trace> loops = [];
        List<Piece> pieces = [];
        HashSet<(Coordinate, Coordinate, long, long)> seen = [];
        foreach (
            Trace trace in traces.Where(trace =>
                trace.Points.Any(point => double.Hypot(point.X - trace.Points[0].X, point.Y - trace.Points[0].Y) > Gap)
            )
        )
        {
            Piece piece = new(trace, Snap(trace.Points[0]), Snap(trace.Points[^1]));
            (Coordinate low, Coordinate high) =
                piece.Start.CompareTo(piece.End) < 0 ? (piece.Start, piece.End) : (piece.End, piece.Start);
            if (piece.Start.Equals(piece.End))
                loops.Add(trace);
            else if (
                seen.Add(
                    (
                        low,
                        high,
                        (long)Math.Round(trace.Points.Average(p => p.X)),
                        (long)Math.Round(trace.Points.Average(p => p.Y))
                    )
                )
            )
                pieces.Add(piece);
        }

        ILookup<Coordinate, Piece> meeting = pieces
            .SelectMany(piece => (Coordinate[])[piece.Start, piece.End], (piece, end) => (piece, end))
            .ToLookup(pair => pair.end, pair => pair.piece);
        if (meeting.FirstOrDefault(joint => joint.Count() != 2) is { } odd)
        {
            string where =
                $"{Place(new(odd.Key.X, odd.Key.Y))}, on layer \"{FieldScope.Quote(odd.First().Trace.Layer)}\"";
            throw new RefusalException(
                "content",
                odd.Count() == 1
                    ? $"has a line that ends loose at {where}. Close the outline, or choose its layers."
                    : $"has lines that branch at {where}. Leave one closed outline, or choose its layers."
            );
        }

        HashSet<Piece> used = [];
        foreach (Piece first in pieces.Where(piece => !used.Contains(piece)))
        {
            List<SectionPoint> points = [];
            Coordinate at = first.Start;
            for (
                Piece? piece = first;
                piece is not null;
                piece = meeting[at].FirstOrDefault(next => !used.Contains(next))
            )
            {
                used.Add(piece);
                bool isForward = piece.Start.Equals(at);
                points.AddRange((isForward ? piece.Trace.Points : Enumerable.Reverse(piece.Trace.Points)).SkipLast(1));
                at = isForward ? piece.End : piece.Start;
            }
            loops.Add(new([.. points, points[0]], first.Trace.Layer));
        }
        return loops;
    }

    private sealed class Piece(Trace trace, Coordinate start, Coordinate end)
    {
        public Trace Trace => trace;

        public Coordinate Start => start;

        public Coordinate End => end;
    }
}
