using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Core.Sections;
using RcAnalysis.Core.Sections.Geometry;
using Point = RcAnalysis.V1.Point;

namespace RcAnalysis.Documents.Dxf;

/// <summary>Tells the outline, the holes and the bars among a drawing's closed shapes.</summary>
internal sealed class DrawnSection
{
    private const int MostHoles = 200;

    private readonly Loop _outline;
    private readonly Loop[] _holes;
    private readonly Disc[] _bars;
    private readonly int _repeatedBars;

    public DrawnSection(IEnumerable<Trace> loops, IReadOnlyCollection<Disc> discs)
    {
        Disc[] small = [.. discs.Where(disc => disc.Diameter <= OutlineFinder.GreatestBar)];
        _bars =
        [
            .. small.DistinctBy(bar =>
                (Math.Round(bar.Centre.X, 1), Math.Round(bar.Centre.Y, 1), Math.Round(bar.Diameter, 1))
            ),
        ];
        _repeatedBars = small.Length - _bars.Length;
        Loop[] all =
        [
            .. loops
                .Select(trace => new Loop(trace.Points.SkipLast(1), trace.Layer))
                .Concat(
                    discs.Where(disc => disc.Diameter > OutlineFinder.GreatestBar).Take(MostHoles + 2).Select(Loop.Of)
                )
                .DistinctBy(loop =>
                    (Math.Round(loop.Area), Math.Round(loop.Bounds.Centre.X, 1), Math.Round(loop.Bounds.Centre.Y, 1))
                )
                .OrderByDescending(loop => loop.Area),
        ];
        if (all.Length == 0)
            throw new RefusalException("content", "has no closed outline. If it has one, is the unit right?");
        _outline = all[0];
        _holes = all[1..];
        CheckSize();
        CheckNesting();
    }

    /// <summary>The drawing's point that becomes the origin: the outline's lower left corner.</summary>
    private SectionPoint Origin => new(_outline.Bounds.MinX, _outline.Bounds.MinY);

    public Section ToSection()
    {
        V1.Polygon polygon = new()
        {
            Points = { _outline.Points.Select(Moved) },
            Holes = { _holes.Select(hole => new Hole { Points = { hole.Points.Select(Moved) } }) },
        };
        return new()
        {
            Regions = { new Region { Polygon = polygon } },
            Bars =
            {
                _bars.Select(bar => new BarGroup { DiameterMm = Math.Round(bar.Diameter, 4), At = Moved(bar.Centre) }),
            },
        };
    }

    public IEnumerable<string> Account()
    {
        static string Size(Loop loop) => $"{loop.Bounds.Width:0.#} × {loop.Bounds.Height:0.#} mm";
        yield return $"The outline is {Size(_outline)}, on layer \"{FieldScope.Quote(_outline.Layer)}\".";
        foreach (Loop hole in _holes)
            yield return $"A hole is {Size(hole)}, on layer \"{FieldScope.Quote(hole.Layer)}\".";
        foreach (
            IGrouping<double, Disc> size in _bars
                .GroupBy(bar => Math.Round(bar.Diameter, 2))
                .OrderBy(size => size.Key)
                .Take(50)
        )
            yield return $"Bars of {size.Key:0.##} mm: {size.Count()}.";
        if (_bars.Length == 0)
            yield return $"There are no bars: a bar is a circle of up to {OutlineFinder.GreatestBar} mm.";
        if (_repeatedBars > 0)
            yield return $"Bars that are drawn twice count once: {_repeatedBars}.";
        yield return $"The drawing's point {OutlineFinder.Place(Origin)} is the section's origin.";
    }

    private Point Moved(SectionPoint point) =>
        new() { XMm = Math.Round(point.X - Origin.X, 4) + 0.0, YMm = Math.Round(point.Y - Origin.Y, 4) + 0.0 };

    private void CheckSize()
    {
        (double width, double height) = (_outline.Bounds.Width, _outline.Bounds.Height);
        if (!Limits.OverallSize.Contains(width) || !Limits.OverallSize.Contains(height))
            throw new RefusalException(
                "unit",
                $"makes the outline {width:G5} × {height:G5} mm. Allowed: {Limits.OverallSize.Text}."
            );
        if (_holes.Length > MostHoles || _bars.Length > Limits.Bars)
            throw new RefusalException(
                "content",
                $"has more than {MostHoles} holes or {Limits.Bars:N0} bars. Choose its layers."
            );
    }

    /// <summary>A stirrup looks like a hole, but has bars inside it.</summary>
    private void CheckNesting()
    {
        static RefusalException Fault(string what, SectionPoint at, string layer, string advice) =>
            new(
                "content",
                $"has {what} at {OutlineFinder.Place(at)}, on layer \"{FieldScope.Quote(layer)}\". {advice}"
            );
        const string OneSection = "Choose the layers of one section.";
        foreach (Loop hole in _holes)
        {
            if (!_outline.Holds(hole.Points[0]))
                throw Fault("a second outline", hole.Points[0], hole.Layer, OneSection);
            if (Array.Exists(_holes, other => other != hole && other.Area > hole.Area && other.Holds(hole.Points[0])))
                throw Fault("a shape inside a hole", hole.Points[0], hole.Layer, OneSection);
            if (Array.Exists(_bars, bar => hole.Holds(bar.Centre)))
                throw Fault(
                    "a hole with bars in it",
                    hole.Points[0],
                    hole.Layer,
                    "If it is a stirrup, leave its layer out, or read only the bars of that layer."
                );
        }
        if (Array.Find(_bars, bar => !_outline.Holds(bar.Centre)) is { } outside)
            throw Fault("a bar outside the concrete", outside.Centre, outside.Layer, OneSection);
        for (int i = 0; i < _bars.Length; i++)
        {
            Disc bar = _bars[i];
            bool Covers(Disc other) =>
                double.Hypot(other.Centre.X - bar.Centre.X, other.Centre.Y - bar.Centre.Y)
                < Math.Max(bar.Diameter, other.Diameter) / 2;
            if (
                Array.FindIndex(_bars, 0, i, other =>
                    Math.Abs(other.Centre.X - bar.Centre.X) < OutlineFinder.GreatestBar && Covers(other)
                ) >= 0
            )
                throw Fault("one bar over another", bar.Centre, bar.Layer, "Leave one circle for each bar.");
        }
    }

    private sealed class Loop
    {
        private readonly Coordinate[] _ring;

        public Loop(IEnumerable<SectionPoint> points, string layer)
        {
            Points = [.. points];
            Layer = layer;
            _ring = [.. Points.Append(Points[0]).Select(point => new Coordinate(point.X, point.Y))];
            Bounds = new(_ring);
            Area = NetTopologySuite.Algorithm.Area.OfRing(_ring);
        }

        public SectionPoint[] Points { get; }

        public string Layer { get; }

        public Envelope Bounds { get; }

        public double Area { get; }

        public static Loop Of(Disc disc) =>
            new(
                Outlines
                    .Circle(disc.Diameter)
                    .Select(point => new SectionPoint(disc.Centre.X + point.X, disc.Centre.Y + point.Y)),
                disc.Layer
            );

        public bool Holds(SectionPoint point) =>
            Bounds.Contains(point.X, point.Y) && PointLocation.IsInRing(new(point.X, point.Y), _ring);
    }
}
