using NetTopologySuite.Algorithm;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.OverlayNG;
using RcAnalysis.Core.Materials;
using RcAnalysis.Core.Numerics;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace RcAnalysis.Core.Sections.Geometry;

/// <summary>
/// The area that one region really fills. Its rings are closed; outlines run anticlockwise, and holes clockwise.
/// </summary>
internal sealed record PlacedRegion(Material Material, Polygon Drawn, Shape Filled, Coordinate[][] Rings);

/// <summary>
/// A section's regions, checked against each other, with every nested one cut out of those around it.
/// </summary>
internal sealed class RegionLayout
{
    /// <summary>An overlap below this share of the smaller region is the rounding of two outlines that touch.</summary>
    private const double Rounding = 1e-7;

    /// <summary>Vertices, summed over the pairs of regions whose boxes overlap.</summary>
    private const long MostCompared = 100_000;

    private readonly IndexedPointInAreaLocator[] _locators;
    private System.Runtime.CompilerServices.StrongBox<Plate[]?>? _plates;

    public RegionLayout(IReadOnlyList<SectionRegion> regions)
    {
        List<GeometryFault> faults = regions.Count == 0 ? [new(FaultyPart.Regions, -1, "is empty.")] : [];
        Polygon[] drawn = new Polygon[regions.Count];
        for (int i = 0; i < drawn.Length; i++)
        {
            (Polygon? polygon, string problem) = OutlineCleaner.Clean(regions[i]);
            if (polygon is null)
                faults.Add(new(FaultyPart.Regions, i, problem));
            else
                drawn[i] = polygon;
        }
        InvalidSectionException.ThrowIfAny(faults);
        Shape[] filled = CutOutNested(drawn, faults);
        InvalidSectionException.ThrowIfAny(faults);

        Regions =
        [
            .. regions.Select(
                (region, i) => new PlacedRegion(region.Material, drawn[i], filled[i], RingsOf(filled[i]))
            ),
        ];
        _locators = [.. filled.Select(shape => new IndexedPointInAreaLocator(shape))];
        foreach (Polygon polygon in drawn)
            Bounds.ExpandToInclude(polygon.EnvelopeInternal);
        Sym3 aboutCorner = Moments(new(Bounds.MinX, Bounds.MinY));
        Centroid = new(Bounds.MinX + aboutCorner.AY / aboutCorner.AA, Bounds.MinY + aboutCorner.AX / aboutCorner.AA);
        Inertia = Moments(Centroid) with { AX = 0, AY = 0 };
        if (!(PrincipalInertias.Minor > 1e-2 * Inertia.AA))
            throw new InvalidSectionException([new(FaultyPart.Regions, -1, "are a sliver with next to no thickness.")]);
    }

    public PlacedRegion[] Regions { get; }

    public Envelope Bounds { get; } = new();

    public SectionPoint Centroid { get; }

    /// <summary>
    /// The area and its second moments about the centroid: the stiffness of the gross section at a modulus of 1.
    /// </summary>
    public Sym3 Inertia { get; }

    public (double Minor, double Major) PrincipalInertias =>
        (Inertia.XX + Inertia.YY) / 2 + double.Hypot((Inertia.XX - Inertia.YY) / 2, Inertia.XY) is var major
            ? ((Inertia.XX * Inertia.YY - Inertia.XY * Inertia.XY) / major, major)
            : default;

    /// <summary>The least overall width in any direction.</summary>
    public double LeastSide =>
        new MinimumDiameter(new GeometryCollection([.. Regions.Select(region => region.Drawn)])).Length;

    /// <summary>The length of the section's faces, those of its holes included.</summary>
    public double Perimeter => Outline.Length;

    /// <summary>All the regions as one shape.</summary>
    public Shape Outline =>
        field ??= Regions is [var only]
            ? only.Drawn
            : OverlayNGRobust.Union(Regions.Select(region => region.Filled).ToList());

    /// <summary>The outline's thin parts; null unless its edges meet at right angles.</summary>
    public Plate[]? Plates => (_plates ??= new(PlateFinder.Find(RingsOf(Outline), LongestEdge))).Value;

    /// <summary>The direction of the outline's longest edge, as a unit vector.</summary>
    public SectionPoint LongestEdge
    {
        get
        {
            (Coordinate start, Coordinate end) = RingsOf(Outline)
                .SelectMany(ring => ring.Zip(ring.Skip(1)))
                .MaxBy(edge => edge.First.Distance(edge.Second));
            double length = start.Distance(end);
            return new((end.X - start.X) / length, (end.Y - start.Y) / length);
        }
    }

    /// <summary>Whether the outline is a circle, or a ring with one centre.</summary>
    public bool IsRound =>
        RingsOf(Outline)
            .All(ring =>
            {
                double[] radii = [.. ring.Select(point => double.Hypot(point.X - Centroid.X, point.Y - Centroid.Y))];
                bool hasShortSides = ring.Zip(ring.Skip(1))
                    .All(side => side.First.Distance(side.Second) < 0.4 * radii[0]);
                return hasShortSides && radii.Min() > 0.99 * radii.Max();
            });

    /// <summary>
    /// The region at a point, or −1. A point on an edge counts only where another region is on its other side.
    /// </summary>
    public int RegionAt(SectionPoint point)
    {
        Coordinate at = new(point.X, point.Y);
        int edgeOf = -1;
        for (int i = 0; i < _locators.Length; i++)
        {
            Location location = Regions[i].Filled.EnvelopeInternal.Contains(at)
                ? _locators[i].Locate(at)
                : Location.Exterior;
            if (location == Location.Interior)
                return i;
            if (location == Location.Boundary && edgeOf >= 0)
                return edgeOf;
            if (location == Location.Boundary)
                edgeOf = i;
        }
        return -1;
    }

    public bool IsInHole(SectionPoint point) =>
        Regions.Any(region =>
            PointLocation.IsInRing(new(point.X, point.Y), region.Drawn.Shell.CoordinateSequence)
            && !PointLocation.IsOnLine(new(point.X, point.Y), region.Drawn.Shell.CoordinateSequence)
        );

    private static Shape[] CutOutNested(Polygon[] drawn, List<GeometryFault> faults)
    {
        Shape[] filled = [.. drawn];
        long compared = 0;
        for (int j = 1; j < drawn.Length; j++)
        {
            for (int i = 0; i < j && faults.Count < 20; i++)
            {
                if (drawn[i].EnvelopeInternal.Intersection(drawn[j].EnvelopeInternal).Area == 0)
                    continue;
                if ((compared += 20 + drawn[i].NumPoints + drawn[j].NumPoints) > MostCompared)
                {
                    throw new InvalidSectionException([
                        new(
                            FaultyPart.Regions,
                            -1,
                            "are too many and too detailed to check against each other. Merge those of one material."
                        ),
                    ]);
                }
                (int outer, int inner) = drawn[i].Area >= drawn[j].Area ? (i, j) : (j, i);
                Shape shared = OverlayNGRobust.Overlay(drawn[i], drawn[j], OverlayNG.INTERSECTION);
                if (shared.Area <= Rounding * drawn[inner].Area)
                    continue;
                if (
                    shared.Area >= (1 - Rounding) * drawn[inner].Area
                    && shared.Area < (1 - Rounding) * drawn[outer].Area
                )
                {
                    filled[outer] = OverlayNGRobust.Overlay(filled[outer], drawn[inner], OverlayNG.DIFFERENCE);
                    continue;
                }
                Point at = shared.InteriorPoint;
                faults.Add(
                    new(
                        FaultyPart.Regions,
                        j,
                        FormattableString.Invariant(
                            $"overlaps regions[{i}] by {shared.Area:G4} mm² around {InvalidSectionException.Place(at.X, at.Y)}. Regions may only touch, or lie wholly inside another."
                        )
                    )
                );
            }
        }
        return filled;
    }

    private static Coordinate[][] RingsOf(Shape shape) =>
        [
            .. PolygonExtracter
                .GetPolygons(shape)
                .Cast<Polygon>()
                .Where(polygon => !polygon.IsEmpty)
                .SelectMany(polygon =>
                    polygon
                        .Holes.Prepend(polygon.Shell)
                        .Select(
                            (ring, i) =>
                                ring.IsCCW == (i == 0) ? ring.Coordinates : [.. Enumerable.Reverse(ring.Coordinates)]
                        )
                ),
        ];

    private Sym3 Moments(SectionPoint origin)
    {
        Sym3 sum = default;
        foreach (Coordinate[] ring in Regions.SelectMany(region => region.Rings))
        {
            for (int i = 1; i < ring.Length; i++)
            {
                (double x0, double y0, double x1, double y1) = (
                    ring[i - 1].X - origin.X,
                    ring[i - 1].Y - origin.Y,
                    ring[i].X - origin.X,
                    ring[i].Y - origin.Y
                );
                sum +=
                    (x0 * y1 - x1 * y0)
                    / 24
                    * new Sym3(
                        12,
                        4 * (y0 + y1),
                        4 * (x0 + x1),
                        2 * (y0 * y0 + y0 * y1 + y1 * y1),
                        2 * (x0 * y0 + x1 * y1) + x0 * y1 + x1 * y0,
                        2 * (x0 * x0 + x0 * x1 + x1 * x1)
                    );
            }
        }
        return sum;
    }
}
