using RcAnalysis.Analyses.Input;
using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Materials;
using RcAnalysis.Core.Sections;
using RcAnalysis.Core.Sections.Geometry;

namespace RcAnalysis.Analyses.Sections;

/// <summary>What an analysis needs of a section.</summary>
internal enum SectionUse
{
    Properties,
    Response,
    Capacity,
    Column,
    Service,
}

/// <summary>A section, with the group that each of its bars came from.</summary>
internal sealed record ReadSection(CrossSection Section, int[] BarGroups);

/// <summary>Checks a section and builds it.</summary>
internal sealed class SectionReader(Section given, DesignRules rules, SectionUse use, FieldScope at, bool isStandIn)
{
    private const int MostRegions = 200;
    private const int MostMaterials = 200;
    private static readonly Allowed Prestrain = new(0, 0.02, "strain");

    // Equal descriptions give one material, so that a body drawn as several regions stays one body.
    private readonly Dictionary<Concrete, ConcreteMaterial?> _concretes = [];
    private readonly Dictionary<Steel, SteelMaterial?> _steels = [];
    private readonly int _faultsBefore = at.FaultCount;

    private bool HasFaults => at.FaultCount > _faultsBefore;

    /// <summary>The section, or null after a fault. Without usable rules, its other faults are still found.</summary>
    public static ReadSection? Read(Section? section, DesignRules? rules, SectionUse use, FieldScope owner)
    {
        if (section is null)
            owner.Missing("section", "");

        // A stand-in for a code that was refused, so that the section's own faults are still found.
        bool isStandIn = rules is null;
        rules ??= new(DesignRules.Standards.First(standard => standard.Sections is not null), nominal: true);
        return section is null ? null : new SectionReader(section, rules, use, owner.At("section"), isStandIn).Read();
    }

    private ReadSection? Read()
    {
        if (
            given.Concrete is not null
            || given.Regions.Any(region => region.MaterialCase == Region.MaterialOneofCase.None)
        )
            ConcreteOf(given.Concrete ?? new(), at);
        if (given.Steel is not null || given.Bars.Any(group => group.Steel is null))
            SteelOf(given.Steel ?? new(), at);
        CheckAgainstCode();
        RegionLayout? layout = ReadRegions();
        (List<SectionBar> bars, List<int> groups) = ReadBars(layout);
        SectionPoint? reference = given.Reference is null
            ? null
            : ShapeReader.ReadPoint(given.Reference, at.At("reference"));
        if (
            layout is not null
            && reference is { } point
            && double.Hypot(point.X - layout.Centroid.X, point.Y - layout.Centroid.Y) > Limits.OverallSize.Most
        )
        {
            at.Refuse("reference", $"is more than {Limits.OverallSize.Most:N0} mm from the section.");
        }
        if (HasFaults)
            return null;
        try
        {
            CrossSection section = new(layout!, bars, given.GrossConcrete, reference);
            if (given.Spiral)
                section = section.WithSpiral();
            if (use == SectionUse.Response)
                section = section.ForResponse();
            if (use != SectionUse.Properties && !section.IsReinforced)
                at.Refuse(
                    "bars",
                    "must have a bar inside the section, unless a region is steel: plain concrete is not covered."
                );
            else if (use == SectionUse.Column && !new SectionSolver(new Integrator(section)).CarriesItsPrestress)
            {
                at.Refuse(
                    "bars",
                    "have a prestress that fails the section without any load, and a column's load is followed from zero."
                );
            }
            return HasFaults ? null : new(section, [.. groups]);
        }
        catch (InvalidSectionException invalid)
        {
            foreach (
                GeometryFault fault in invalid.Faults.DistinctBy(fault => fault.Index < 0 ? -1 : groups[fault.Index])
            )
                at.At("bars", fault.Index < 0 ? -1 : groups[fault.Index]).Refuse("", fault.Problem);
            return null;
        }
    }

    private void CheckAgainstCode()
    {
        if (rules.Sections.Block is null)
        {
            if (given.Spiral && !isStandIn)
                at.Refuse(
                    "spiral",
                    $"belongs to {CodeCatalogue.FamiliesWith(standard => standard.Sections?.Block is not null)}."
                );
            return;
        }
        foreach ((int i, _) in given.Regions.Index().Where(region => region.Item.Steel is not null))
            at.At("regions", i)
                .Refuse("steel", $"makes a composite section, which {rules.Standard.Family} leaves to other codes.");
    }

    private RegionLayout? ReadRegions()
    {
        if (!at.Count("regions", given.Regions.Count, 1, MostRegions))
            return null;
        if (given.Regions.Sum(ShapeReader.VertexCount) is > Limits.Vertices and int vertices)
        {
            at.Refuse("regions", $"have {vertices:N0} vertices. Allowed: {Limits.Vertices:N0}.");
            return null;
        }
        int before = at.FaultCount;
        SectionPoint[][][] shapes =
        [
            .. given.Regions.Select((region, i) => ShapeReader.Read(region, at.At("regions", i))),
        ];
        bool isDrawn =
            at.FaultCount == before
            && HasSize("width", shapes, point => point.X) & HasSize("height", shapes, point => point.Y);
        Material?[] materials =
        [
            .. given.Regions.Select(
                (region, i) =>
                    region.Steel is { } steel
                        ? SteelOf(steel, at.At("regions", i))
                        : (Material?)ConcreteOf(region.Concrete ?? given.Concrete ?? new(), at.At("regions", i))
            ),
        ];
        try
        {
            return isDrawn
                ? new([
                    .. shapes.Select((rings, i) => new SectionRegion(rings[0], materials[i]!) { Holes = rings[1..] }),
                ])
                : null;
        }
        catch (InvalidSectionException invalid)
        {
            foreach (GeometryFault fault in invalid.Faults)
                at.At("regions", fault.Index).Refuse("", fault.Problem);
            return null;
        }
    }

    private bool HasSize(string name, SectionPoint[][][] shapes, Func<SectionPoint, double> coordinate)
    {
        double size = shapes.Max(rings => rings[0].Max(coordinate)) - shapes.Min(rings => rings[0].Min(coordinate));
        if (!Limits.OverallSize.Contains(size))
            at.Refuse("regions", $"have the wrong overall {name}. {Limits.OverallSize.Explain(size)}");
        return Limits.OverallSize.Contains(size);
    }

    private (List<SectionBar> Bars, List<int> Groups) ReadBars(RegionLayout? layout)
    {
        (List<SectionBar> bars, List<int> groups) = ([], []);
        if (!at.Count("bars", given.Bars.Count, 0, Limits.Bars))
            return (bars, groups);
        if (given.Bars.Count(group => group.Perimeter is not null) > 8)
            at.Refuse("bars", "have more than 8 perimeter groups.");
        for (int i = 0; i < given.Bars.Count && bars.Count <= Limits.Bars; i++)
        {
            (BarGroup group, FieldScope scope) = (given.Bars[i], at.At("bars", i));
            Steel description = group.Steel ?? given.Steel ?? new();
            SteelMaterial? steel = SteelOf(description, scope);
            double area = BarPatternReader.ReadArea(group, scope),
                prestrain = scope.Number("prestrain", group.Prestrain, Prestrain);
            if (
                prestrain > 0
                && steel is not null
                && !(
                    (description.HasUltimateStrain || description.Points is not null)
                    && steel.UltimateStrain > prestrain + 1e-5
                )
            )
            {
                scope.Refuse(
                    "prestrain",
                    $"needs its steel to give an ultimate_strain above {prestrain:G4}, since that limit includes the prestrain."
                );
            }
            foreach (SectionPoint centre in BarPatternReader.ReadCentres(group, area, HasFaults ? null : layout, scope))
            {
                bars.Add(
                    new(centre, area, steel!)
                    {
                        Prestrain = prestrain,
                        IsExternal = group.External,
                        IsFixed = group.Fixed,
                    }
                );
                groups.Add(i);
            }
        }
        if (bars.Count > Limits.Bars)
            at.Refuse("bars", $"make more than {Limits.Bars:N0} bars.");
        return (bars, groups);
    }

    private ConcreteMaterial? ConcreteOf(Concrete concrete, FieldScope owner) =>
        _concretes.TryGetValue(concrete, out ConcreteMaterial? known)
            ? known
            : _concretes[concrete] = new ConcreteReader(concrete, rules, owner.At("concrete")).Read(use);

    private SteelMaterial? SteelOf(Steel steel, FieldScope owner)
    {
        if (_steels.TryGetValue(steel, out SteelMaterial? known))
            return known;
        if (_steels.Count == MostMaterials)
            owner.Refuse("steel", $"makes more than {MostMaterials} different steels.");
        return _steels[steel] =
            _steels.Count >= MostMaterials ? null : SteelReader.Read(steel, rules, owner.At("steel"));
    }
}
