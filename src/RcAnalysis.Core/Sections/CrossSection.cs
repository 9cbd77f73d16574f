using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using RcAnalysis.Core.Materials;
using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Sections.Geometry;

namespace RcAnalysis.Core.Sections;

/// <summary>All the regions of one material: their edges, their area, and the levers of their convex hull.</summary>
internal sealed record Body(Material Material, EdgeSet Edges, double Area, Vec3[] Hull);

/// <summary>
/// A checked cross-section of any shape, in mm and MPa. Immutable, and safe to share between threads.
/// </summary>
public sealed class CrossSection
{
    private readonly Material?[] _displaced;
    private readonly Func<Material, Material> _substitute;

    /// <summary>Checks the geometry and prepares it for integration.</summary>
    /// <param name="regions">They may touch, or lie wholly inside each other.</param>
    /// <param name="bars">Each inside a region, unless it is external.</param>
    /// <param name="grossConcrete">Whether bars leave the concrete whole, as design charts assume.</param>
    /// <param name="reference">The point that loads act about; the centroid of the regions when null.</param>
    /// <exception cref="ArgumentException">
    /// An outline crosses itself, regions overlap, or a bar is outside them.
    /// </exception>
    public CrossSection(
        IReadOnlyList<SectionRegion> regions,
        IReadOnlyList<SectionBar> bars,
        bool grossConcrete = false,
        SectionPoint? reference = null
    )
        : this(new RegionLayout(regions), bars, grossConcrete, reference) { }

    internal CrossSection(
        RegionLayout layout,
        IReadOnlyList<SectionBar> bars,
        bool grossConcrete,
        SectionPoint? reference
    )
        : this(
            layout,
            BodiesOf(layout),
            [.. bars],
            DisplacedBy(bars, layout, grossConcrete),
            reference ?? layout.Centroid,
            material => material,
            hasSpiral: false
        ) => Require.Finite(Reference.X + Reference.Y, nameof(reference));

    private CrossSection(
        RegionLayout layout,
        Body[] bodies,
        SectionBar[] bars,
        Material?[] displaced,
        SectionPoint reference,
        Func<Material, Material> substitute,
        bool hasSpiral
    )
    {
        HasSpiral = hasSpiral;
        (Layout, Bodies, Bars, _displaced, Reference, _substitute) = (
            layout,
            bodies,
            bars,
            displaced,
            reference,
            substitute
        );
        BarSets =
        [
            .. bars.Zip(displaced)
                .GroupBy(pair => (pair.First.Steel, pair.Second), pair => pair.First)
                .Select(group => new BarSet(
                    [.. group],
                    group.Key.Second is { } host ? DisplacedLaw(substitute(host), group) : null,
                    Centroid
                )),
        ];
        Limits = new(this);
        Reduction = Concretes.Select(concrete => concrete.Block).OfType<ConcreteBlock>().FirstOrDefault() is { } block
            ? new(this, block.Rules)
            : null;
        Compliance = layout.Inertia.Inverse();
        Softens = Concretes.Any(concrete => concrete.Compression.Softens || concrete.Tension is not null);
        IsReinforced = bars.Any(bar => !bar.IsExternal) || bodies.Any(body => body.Material is SteelMaterial);
        IsPrestressed = bars.Any(bar => bar.Prestrain > 0);
        HasUnlikeSteels =
            IsPrestressed
            || bars.Select(bar => bar.Steel)
                .Concat(bodies.Select(body => body.Material).OfType<SteelMaterial>())
                .Distinct()
                .Count() > 1;
    }

    /// <summary>The gross area of all regions, mm².</summary>
    public double Area => Layout.Inertia.AA;

    /// <summary>The centroid of all regions, whatever their materials.</summary>
    public SectionPoint Centroid => Layout.Centroid;

    /// <summary>The point that loads act about.</summary>
    public SectionPoint Reference { get; }

    internal RegionLayout Layout { get; }

    internal Body[] Bodies { get; }

    internal SectionBar[] Bars { get; }

    internal BarSet[] BarSets { get; }

    internal UltimateLimits Limits { get; }

    /// <summary>φ and the cap on N; null unless the concrete is a code's rectangular block.</summary>
    internal StrengthReduction? Reduction { get; }

    internal bool HasSpiral { get; }

    /// <summary>
    /// The inverse of the gross inertia. It measures forces, as the inertia measures planes, whatever the axes or the
    /// shape.
    /// </summary>
    internal Sym3 Compliance { get; }

    internal bool IsPrestressed { get; }

    internal bool HasUnlikeSteels { get; }

    /// <summary>Without steel inside it, a section has no ultimate state in tension.</summary>
    internal bool IsReinforced { get; }

    internal IEnumerable<ConcreteMaterial> Concretes => Bodies.Select(body => body.Material).OfType<ConcreteMaterial>();

    internal bool Softens { get; }

    /// <summary>Whether the bars leave the concrete whole.</summary>
    internal bool HasGrossConcrete => !_displaced.Any(host => host is ConcreteMaterial);

    internal double BarArea => Bars.Sum(bar => bar.Area);

    internal double SteelRegionArea => Bodies.Where(body => body.Material is SteelMaterial).Sum(body => body.Area);

    /// <summary>The same section with a spiral in place of ties, which raises φ and the cap on N under ACI 318 and AASHTO.</summary>
    public CrossSection WithSpiral() => new(Layout, Bodies, Bars, _displaced, Reference, _substitute, hasSpiral: true);

    internal Vec3 ToCentroid(SectionActions load) =>
        new(
            load.Axial,
            load.MomentX + load.Axial * (Reference.Y - Centroid.Y),
            load.MomentY + load.Axial * (Reference.X - Centroid.X)
        );

    internal SectionActions ToReference(Vec3 force) =>
        new(
            force.Axial,
            force.AboutX - force.Axial * (Reference.Y - Centroid.Y),
            force.AboutY - force.Axial * (Reference.X - Centroid.X)
        );

    internal CrossSection AboutCentroid() => new(Layout, Bodies, Bars, _displaced, Centroid, _substitute, HasSpiral);

    internal CrossSection WithoutBars() => new(Layout, Bodies, [], [], Reference, _substitute, HasSpiral);

    /// <summary>The same section with the area of every bar that is not fixed multiplied.</summary>
    internal CrossSection WithBarScale(double scale) =>
        new(
            Layout,
            Bodies,
            [.. Bars.Select(bar => bar.IsFixed ? bar : bar with { Area = bar.Area * scale })],
            _displaced,
            Reference,
            _substitute,
            HasSpiral
        );

    /// <summary>The same section with other laws for its concretes.</summary>
    internal CrossSection WithConcrete(Func<ConcreteMaterial, ConcreteMaterial> change) =>
        WithMaterials(change, steel => steel);

    internal CrossSection WithMaterials(
        Func<ConcreteMaterial, ConcreteMaterial> concrete,
        Func<SteelMaterial, SteelMaterial> steel
    )
    {
        Dictionary<Material, Material> changed = Bodies
            .Select(body => body.Material)
            .Union(Bars.Select(bar => bar.Steel))
            .ToDictionary(
                material => material,
                Material (material) => material is ConcreteMaterial c ? concrete(c) : steel((SteelMaterial)material)
            );
        return new(
            Layout,
            [.. Bodies.Select(body => body with { Material = changed[body.Material] })],
            [.. Bars.Select(bar => bar with { Steel = (SteelMaterial)changed[bar.Steel] })],
            _displaced,
            Reference,
            host => changed[_substitute(host)],
            HasSpiral
        );
    }

    /// <summary>The same section with a stress-strain law in place of any block.</summary>
    internal CrossSection ForResponse() => Reduction is null ? this : WithConcrete(concrete => concrete.WithCreep(0));

    /// <summary>The levers of the most and the least compressed fibres.</summary>
    internal (Vec3 Top, Vec3 Bottom) Extremes(Vec3 plane) =>
        UltimateLimits.Extremes([.. Bodies.SelectMany(body => body.Hull)], plane);

    /// <summary>The material that a bar lies in; null for one outside.</summary>
    internal Material? HostOf(in SectionBar bar)
    {
        if (Bodies.Length == 1 && !bar.IsExternal)
            return Bodies[0].Material;
        int region = Layout.RegionAt(bar.Centre);
        return region < 0 ? null : _substitute(Layout.Regions[region].Material);
    }

    /// <summary>The overall depth along a unit curvature.</summary>
    internal double DepthAlong(Vec3 direction)
    {
        (Vec3 top, Vec3 bottom) = Extremes(direction);
        return (top - bottom).Dot(direction);
    }

    private StressLaw DisplacedLaw(Material host, IEnumerable<SectionBar> bars) =>
        host is ConcreteMaterial { Block: { } block }
            ? block.DisplacedBy(
                bars.Min(bar => bar.Diameter) / (2 * Bodies.Max(body => body.Hull.Max(lever => lever.Bending)))
            )
            : host.Law;

    private static Body[] BodiesOf(RegionLayout layout) =>
        [
            .. layout
                .Regions.Where(region => region.Rings.Length > 0)
                .GroupBy(region => region.Material)
                .Select(group =>
                {
                    Coordinate[][] rings = [.. group.SelectMany(region => region.Rings)];
                    Coordinate[] hull = new ConvexHull(rings.SelectMany(ring => ring), GeometryFactory.Default)
                        .GetConvexHull()
                        .Coordinates;
                    return new Body(
                        group.Key,
                        new(rings, layout.Centroid),
                        group.Sum(region => region.Filled.Area),
                        [.. hull.Skip(1).Select(point => new SectionPoint(point.X, point.Y).LeverFrom(layout.Centroid))]
                    );
                }),
        ];

    private static Material?[] DisplacedBy(IReadOnlyList<SectionBar> bars, RegionLayout layout, bool grossConcrete)
    {
        List<GeometryFault> faults = [];
        Material?[] displaced = new Material?[bars.Count];
        for (int i = 0; i < bars.Count; i++)
        {
            SectionBar bar = bars[i];
            Require.Positive(bar.Area);
            Require.Finite(bar.Centre.X + bar.Centre.Y);
            Require.That(
                bar.Prestrain >= 0 && bar.Prestrain < bar.Steel.UltimateStrain,
                "A prestrain must be from 0 to below the ultimate strain."
            );
            int region = layout.RegionAt(bar.Centre);
            if (region >= 0 && !(grossConcrete && layout.Regions[region].Material is ConcreteMaterial))
                displaced[i] = layout.Regions[region].Material;
            if (region >= 0 || faults.Count >= 100)
                continue;

            // An external strip is bonded to a face, so one far from every face is a slip as well.
            Point centre = new(bar.Centre.X, bar.Centre.Y);
            string? problem =
                !bar.IsExternal ? (layout.IsInHole(bar.Centre) ? "is in a hole" : "is outside every region")
                : layout.Regions.All(r => !r.Filled.IsWithinDistance(centre, 100))
                    ? "is external, but more than 100 mm from every face"
                : null;
            if (problem is not null)
                faults.Add(
                    new(
                        FaultyPart.Bars,
                        i,
                        $"the bar at {InvalidSectionException.Place(centre.X, centre.Y)} {problem}."
                    )
                );
        }
        if (bars.Sum(bar => bar.Area) >= layout.Inertia.AA)
            faults.Add(new(FaultyPart.Bars, -1, "have more area than the whole section."));
        InvalidSectionException.ThrowIfAny(faults);
        return displaced;
    }
}
