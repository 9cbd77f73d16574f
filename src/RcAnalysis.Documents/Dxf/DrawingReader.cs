using RcAnalysis.Analyses.Input;
using RcAnalysis.Analyses.Sections;

namespace RcAnalysis.Documents.Dxf;

/// <summary>DocumentService.ReadDrawing.</summary>
internal static class DrawingReader
{
    /// <summary>With each one's $INSUNITS.</summary>
    private static readonly (DrawingUnit Unit, int Code, string Name, double Size)[] KnownUnits =
    [
        (DrawingUnit.In, 1, "inches", 25.4),
        (DrawingUnit.Ft, 2, "feet", 304.8),
        (DrawingUnit.Mm, 4, "millimetres", 1),
        (DrawingUnit.Cm, 5, "centimetres", 10),
        (DrawingUnit.M, 6, "metres", 1000),
    ];

    private static readonly HashSet<string> Annotations =
    [
        "TEXT",
        "MTEXT",
        "ATTRIB",
        "ATTDEF",
        "DIMENSION",
        "ARC_DIMENSION",
        "LARGE_RADIAL_DIMENSION",
        "LEADER",
        "MLEADER",
        "MULTILEADER",
        "TOLERANCE",
        "VIEWPORT",
        "XLINE",
        "RAY",
        "ACAD_TABLE",
    ];

    public static ReadDrawingResponse Read(ReadDrawingRequest request, CancellationToken cancellation = default)
    {
        FieldScope scope = new();
        scope.Known("unit", request.Unit);
        scope.ThrowIfRefused();
        DxfFile file = DxfFile.Parse(request.Content.Span, cancellation);
        List<string> account = [];
        double scale = ScaleOf(file, request.Unit, account);
        HashSet<string> barLayers = new(request.BarLayers, StringComparer.OrdinalIgnoreCase);
        DxfRecord[] chosen = Choose(file, request, account);
        RefuseUnread(chosen);

        DxfShapes shapes = new(scale);
        foreach (DxfRecord entity in chosen.Where(entity => DxfShapes.Reads(entity.Type)))
            shapes.Add(entity);
        foreach (IGrouping<string, DxfRecord> skipped in chosen.Where(IsAnnotation).GroupBy(entity => entity.Type))
            account.Add($"Skipped {skipped.Key}: {skipped.Count()}.");
        if (barLayers.Count > 0)
            account.Add($"Only bars are read from {Names(barLayers)}.");
        DrawnSection drawn = new(
            OutlineFinder.Loops(shapes.Traces.Where(trace => !barLayers.Contains(trace.Layer)), cancellation),
            [
                .. shapes.Discs.Where(disc =>
                    disc.Diameter <= OutlineFinder.GreatestBar || !barLayers.Contains(disc.Layer)
                ),
            ]
        );
        Section section = drawn.ToSection();
        CheckGeometry(section);
        return new() { Section = section, Account = { account, drawn.Account() } };
    }

    private static string Names(IEnumerable<string> layers) =>
        string.Join(", ", layers.Take(30).Select(layer => $"\"{FieldScope.Quote(layer)}\""));

    /// <summary>An associative hatch only fills what other entities bound.</summary>
    private static bool IsAnnotation(DxfRecord entity) =>
        Annotations.Contains(entity.Type) || (entity.Type == "HATCH" && entity.Number(71, 0) == 1);

    private static double ScaleOf(DxfFile file, DrawingUnit given, List<string> account)
    {
        var own = Array.Find(KnownUnits, unit => unit.Code == file.UnitCode);
        var used = given == DrawingUnit.Unspecified ? own : Array.Find(KnownUnits, unit => unit.Unit == given);
        if (used.Name is null)
            throw new RefusalException(
                "unit",
                "is required, since the drawing's $INSUNITS is none of mm, cm, m, in and ft."
            );
        account.Add(
            given == DrawingUnit.Unspecified
                ? $"The unit is {used.Name}, from the drawing."
                : $"The unit is {used.Name}, as asked."
        );
        if (own.Name is not null && own != used)
            account.Add($"The drawing itself says {own.Name}.");
        return used.Size;
    }

    /// <summary>The visible entities of the model, on the layers that are read.</summary>
    private static DxfRecord[] Choose(DxfFile file, ReadDrawingRequest request, List<string> account)
    {
        DxfRecord[] model = [.. file.Entities.Where(entity => entity.Number(67, 0) == 0 && entity.Number(60, 0) == 0)];
        HashSet<string> present = new(model.Select(entity => entity.Layer), StringComparer.OrdinalIgnoreCase);
        FieldScope scope = new();
        foreach (
            (string field, IList<string> names) in new[]
            {
                ("layers", request.Layers),
                ("bar_layers", request.BarLayers),
            }
        )
        {
            if (names.FirstOrDefault(name => !present.Contains(name)) is { } missing)
                scope.Refuse(
                    field,
                    $"\"{FieldScope.Quote(missing)}\" has nothing on it. The layers in use are {Names(present)}."
                );
        }
        scope.ThrowIfRefused();

        IEnumerable<string> whole =
            request.Layers.Count > 0 ? request.Layers : present.Where(layer => !file.HiddenLayers.Contains(layer));
        HashSet<string> read = new(whole.Concat(request.BarLayers), StringComparer.OrdinalIgnoreCase);
        account.Add($"Layers read: {Names(present.Where(read.Contains))}.");
        if (!read.IsSupersetOf(present))
            account.Add($"Layers left out: {Names(present.Where(layer => !read.Contains(layer)))}.");
        return [.. model.Where(entity => read.Contains(entity.Layer))];
    }

    private static void RefuseUnread(DxfRecord[] entities)
    {
        FieldScope scope = new();
        foreach (
            DxfRecord entity in entities
                .Where(entity => !DxfShapes.Reads(entity.Type) && !IsAnnotation(entity))
                .DistinctBy(entity => (entity.Type, entity.Layer))
                .Take(20)
        )
        {
            scope.Refuse(
                "content",
                $"has a {FieldScope.Quote(entity.Type)} on layer \"{FieldScope.Quote(entity.Layer)}\", which could be geometry and is not read. Explode it into polylines and circles, or leave its layer out."
            );
        }
        scope.ThrowIfRefused();
    }

    /// <summary>By the reader of any section, with materials that stand in for the user's.</summary>
    private static void CheckGeometry(Section drawn)
    {
        Section section = drawn.Clone();
        section.Concrete = new() { FckMpa = 30 };
        section.Steel = new() { FykMpa = 500 };
        FieldScope scope = new();
        try
        {
            SectionReader.Read(section, null, SectionUse.Properties, scope);
            scope.ThrowIfRefused();
        }
        catch (RefusalException refusal)
        {
            throw new RefusalException(
                [
                    .. refusal
                        .Faults.Take(20)
                        .Select(fault => new Fault("content", $"{fault.Field}: {fault.Description}")),
                ],
                0
            );
        }
    }
}
