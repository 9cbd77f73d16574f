using Google.Protobuf;
using Google.Protobuf.Reflection;
using Google.Protobuf.WellKnownTypes;
using RcAnalysis.Analyses.Frames;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Sweeps.Kinds;

namespace RcAnalysis.Sweeps.Planning;

/// <summary>
/// Gives any case of a sweep from its index. Stored results depend on this numbering, so it can never change.
/// </summary>
internal sealed class SweepPlan
{
    public const int MostCases = 10_000_000;
    private const int MostAxes = 32;
    private const int MostRowFields = 1000;

    private readonly byte[] _template;
    private readonly bool _byRows;

    private SweepPlan(
        CreateSweepRequest definition,
        FieldDescriptor templateField,
        IMessage template,
        Dimension[] dimensions,
        int caseCount
    )
    {
        (Definition, TemplateField, Dimensions, CaseCount) = (definition, templateField, dimensions, caseCount);
        (_template, _byRows, Kind) = (template.ToByteArray(), definition.Rows.Count > 0, SweepKind.Of(template));
    }

    public CreateSweepRequest Definition { get; }

    public FieldDescriptor TemplateField { get; }

    public IReadOnlyList<Dimension> Dimensions { get; }

    public SweepKind Kind { get; }

    public int CaseCount { get; }

    /// <summary>Throws for every fault in the scope so far.</summary>
    public static SweepPlan Read(CreateSweepRequest definition, FieldScope scope)
    {
        (FieldDescriptor Field, IMessage Request)? given = AnalysisRequests.Chosen(definition);
        if (given is null)
        {
            scope.Missing(
                "template",
                $": one of {string.Join(", ", CreateSweepRequest.Descriptor.Oneofs[0].Fields.Select(field => field.Name))}"
            );
            scope.ThrowIfRefused();
        }
        (FieldDescriptor chosen, IMessage original) = given!.Value;
        IMessage template = chosen.MessageType.Parser.ParseFrom(original.ToByteArray());
        if (template is FrameRequest frame)
            return OfFrame(definition, chosen, frame, scope);
        HashSet<string> paths = [];
        TemplateField? Find(string path, FieldScope at)
        {
            TemplateField? field = Planning.TemplateField.Find(template, path, at);
            if (field is not null && !paths.Add(field.Path))
                at.Refuse("", $"{field.Path} is varied twice.");
            return field;
        }

        bool byRows = definition.Rows.Count + definition.RowFields.Count > 0;
        Dimension[] dimensions =
        [
            .. (byRows ? ReadRows(definition, Find, scope) : ReadAxes(definition, Find, scope)).OfType<Dimension>(),
        ];
        double cases = byRows
            ? definition.Rows.Count
            : dimensions.Aggregate(1.0, (product, axis) => product * axis.Count);
        if (cases > MostCases)
            scope.Refuse("axes", $"make {cases:N0} cases. Allowed: {MostCases:N0}.");
        scope.ThrowIfRefused();
        return new(definition, chosen, template, dimensions, (int)cases);
    }

    /// <summary>A copy of the template, which <see cref="Apply"/> can turn into one case after another.</summary>
    public IMessage NewRequest() => TemplateField.MessageType.Parser.ParseFrom(_template);

    public IMessage Apply(int index, IMessage request)
    {
        if (request is FrameRequest frame)
        {
            frame.Members.Clear();
            frame.Members.Add(Definition.Frame.Members[index]);
        }
        for (int i = Dimensions.Count - 1; i >= 0; i--)
            Dimensions[i].Field.Set(request, NextValue(i, ref index));
        return request;
    }

    /// <summary>Adds what is not stored with a result, because its index gives it.</summary>
    public SweepResult Label(SweepResult result)
    {
        Value[] values = new Value[Dimensions.Count];
        for (int i = values.Length - 1, index = result.Index; i >= 0; i--)
            values[i] = Dimensions[i].Field.ToValue(NextValue(i, ref index));
        result.Values.Add(values);
        if (_byRows)
            result.Name = Definition.Rows[result.Index].Name;
        if (Definition.Frame is { } frame)
            result.Name = frame.Members[result.Index].Name;
        return result;
    }

    /// <summary>A case for each member. The template is the rest of the frame.</summary>
    private static SweepPlan OfFrame(
        CreateSweepRequest definition,
        FieldDescriptor field,
        FrameRequest frame,
        FieldScope scope
    )
    {
        if (
            definition.Axes.Count + definition.Rows.Count + definition.RowFields.Count > 0
            || definition.Prices is not null
            || frame.Detail
        )
            scope.Refuse("frame", "has a case for each member, and takes no axes, rows, prices or detail.");
        try
        {
            FrameAnalysis.Read(frame);
        }
        catch (RefusalException refusal)
        {
            scope.At("frame").Include(refusal);
        }
        scope.ThrowIfRefused();
        int members = frame.Members.Count;
        frame.Members.Clear();
        return new(definition, field, frame, [], members);
    }

    private static IEnumerable<Dimension?> ReadAxes(
        CreateSweepRequest definition,
        Func<string, FieldScope, TemplateField?> find,
        FieldScope scope
    ) =>
        !scope.Count("axes", definition.Axes.Count, 0, MostAxes)
            ? []
            : definition.Axes.Select(
                (axis, i) =>
                    find(axis.Field, scope.At("axes", i).At("field")) is { } field
                        ? Dimension.Read(axis, field, scope.At("axes", i))
                        : null
            );

    private static IEnumerable<Dimension?> ReadRows(
        CreateSweepRequest definition,
        Func<string, FieldScope, TemplateField?> find,
        FieldScope scope
    )
    {
        int before = scope.FaultCount,
            width = definition.RowFields.Count;
        if (definition.Axes.Count > 0)
            scope.Refuse("rows", "cannot be given together with axes.");
        scope.Count("row_fields", width, 1, MostRowFields);
        scope.Count("rows", definition.Rows.Count, 1, MostCases);
        foreach ((int i, SweepRow row) in definition.Rows.Index())
        {
            scope.At("rows", i).Label("name", row.Name);
            if (row.Values.Count != width)
                scope.At("rows", i).Refuse("values", $"has {row.Values.Count} values for {width} row_fields.");
        }
        return scope.FaultCount > before
            ? []
            : definition.RowFields.Select(
                (path, column) =>
                    find(path, scope.At("row_fields", column)) is { } field
                        ? Dimension.Listed(
                            field,
                            [
                                .. definition.Rows.Select(
                                    (row, i) => field.Read(row.Values[column], scope.At("rows", i).At("values", column))
                                ),
                            ]
                        )
                        : null
            );
    }

    /// <summary>Takes one dimension's value out of an index, going from the last dimension to the first.</summary>
    private double NextValue(int dimension, ref int index)
    {
        Dimension values = Dimensions[dimension];
        if (_byRows)
            return values.ValueAt(index);
        (index, int place) = Math.DivRem(index, values.Count);
        return values.ValueAt(place);
    }
}
