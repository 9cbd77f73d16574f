using Google.Protobuf.Reflection;
using Google.Protobuf.WellKnownTypes;
using RcAnalysis.Analyses.Measures;
using RcAnalysis.Core.Materials;

namespace RcAnalysis.Analyses.Input;

/// <summary>A field, as a file names it in another unit.</summary>
/// <param name="Field">The contract's.</param>
/// <param name="Written">Its name in the file.</param>
/// <param name="Unit">The unit that the name ends in; none for a bar's "size".</param>
internal sealed record OtherSpelling(FieldDescriptor Field, string Written, ShownUnit? Unit)
{
    public double ToContract(double value) =>
        Unit is { } unit
            ? unit.ToContract(value)
            : throw new RefusalException(FieldScope.Quote(Written), "takes a list of bars in quotes, such as \"#8\".");
}

/// <summary>What a request file may say and the wire may not: other units, and bars by their numbers.</summary>
internal sealed class FileSpellings
{
    /// <summary>For what is given per unit: the contract's ending, another, and its size.</summary>
    private static readonly (string Own, string Other, double Size)[] Rates =
    [
        ("perm", "permm", 1000),
        ("perm", "percm", 100),
        ("perm", "perin", 1 / 0.0254),
        ("perm", "perft", 1 / 0.3048),
        ("perm2", "perft2", 1 / 0.09290304),
        ("perm3", "perft3", 1 / 0.028316846592),
        ("perm3", "peryd3", 1 / 0.764554857984),
        ("perkg", "perlb", 1 / 0.45359237),
        ("knperm", "kipperft", 1000 * KnownUnits.PoundKn / 0.3048),
        ("knperm", "kipperin", 1000 * KnownUnits.PoundKn / 0.0254),
        ("knperm", "lbperft", KnownUnits.PoundKn / 0.3048),
        ("knperm", "tfperm", 9.80665),
        ("knperm", "kgfperm", 0.00980665),
    ];

    private readonly Dictionary<string, OtherSpelling> _used = [];

    public bool IsAnyUsed => _used.Count > 0;

    public static OtherSpelling? Find(MessageDescriptor type, string name)
    {
        string key = Fold(name);
        foreach (
            FieldDescriptor field in type
                .Fields.InDeclarationOrder()
                .Where(field => field.FieldType == FieldType.Double)
        )
        {
            if (key == "size" && !field.IsRepeated && IsBarSize(field))
                return new(field, name, null);
            if (UnitIn(key, field) is { } unit)
                return new(field, name, unit);
        }
        return null;
    }

    public static bool IsBarSize(FieldDescriptor field) =>
        field.ContainingType == BarCatalogue.Descriptor
            ? field.Name.EndsWith("diameters_mm", StringComparison.Ordinal)
            : field.Name == "diameter_mm"
                && field.ContainingType.Name
                    is nameof(Chord)
                        or nameof(SideBars)
                        or nameof(Stirrups)
                        or nameof(BarGroup);

    /// <summary>The diameter of a round bar with the area of one such as "#8".</summary>
    public static double? DiameterOf(string text) =>
        BarSize.American.Where(size => size.Name == text).Select(size => (double?)size.Diameter).FirstOrDefault();

    public static string? BarOf(double diameter) => BarSize.Of(diameter) is { Number: > 0 } bar ? bar.Name : null;

    /// <summary>A sweep names its fields as text, so its values are converted once the whole file is read.</summary>
    public static void ConvertSweep(CreateSweepRequest sweep)
    {
        if (AnalysisRequests.Chosen(sweep)?.Request.Descriptor is not { } template)
            return;
        foreach (SweepAxis axis in sweep.Axes)
        {
            (axis.Field, Func<double, double> convert) = ConvertValues(template, axis.Field, axis.Values);
            if (axis.Range is { } range)
                (range.First, range.Last, range.Step) = (
                    convert(range.First),
                    convert(range.Last),
                    convert(range.Step)
                );
        }
        for (int i = 0; i < sweep.RowFields.Count; i++)
            sweep.RowFields[i] = ConvertValues(
                template,
                sweep.RowFields[i],
                sweep.Rows.SelectMany(row => row.Values.Skip(i).Take(1))
            ).Path;
    }

    public void Remember(string path, OtherSpelling spelling) => _used[path] = spelling;

    public bool Concerns(Fault fault) => _used.ContainsKey(fault.Field);

    /// <summary>A fault with the field's name and unit as the file has them.</summary>
    public Fault AsWritten(Fault fault)
    {
        if (!_used.TryGetValue(fault.Field, out OtherSpelling? spelling))
            return fault;
        Dictionary<string, ShownUnit> units = spelling.Unit is { } unit
            ? new() { [KnownUnits.OfField(spelling.Field.Name).Unit] = unit }
            : [];
        string path = fault.Field[..^spelling.Field.Name.Length] + FieldScope.Quote(spelling.Written);
        UnitSystem written = new("", units);
        return new(path, written.Convert(Allowed.WithoutSlip(fault.Description)))
        {
            Source = (fault.Description, written),
        };
    }

    private static string Fold(string name) => name.Replace("_", "", StringComparison.Ordinal).ToLowerInvariant();

    private static ShownUnit? UnitIn(string key, FieldDescriptor field)
    {
        string own = Fold(field.Name);
        foreach ((string ending, string other, double size) in Rates)
        {
            if (own.EndsWith(ending, StringComparison.Ordinal) && key == own[..^ending.Length] + other)
                return new(other, size);
        }
        Quantity quantity = KnownUnits.OfField(field.Name).Quantity;
        string stem = quantity == Quantity.Plain ? own : Fold(field.Name[..field.Name.LastIndexOf('_')]);
        return
            key != own
            && key.StartsWith(stem, StringComparison.Ordinal)
            && KnownUnits.Find(key[stem.Length..]) is { } unit
            && unit.Quantity == quantity
            ? new(key[stem.Length..], unit.Factor)
            : null;
    }

    private static (string Path, Func<double, double> Convert) ConvertValues(
        MessageDescriptor template,
        string path,
        IEnumerable<Value> values
    )
    {
        string[] steps = path.Split('.');
        MessageDescriptor? owner = template;
        foreach (string step in steps[..^1])
            owner =
                owner is not null
                && StrictJson.FindField(owner, step.Split('[')[0]) is { FieldType: FieldType.Message } part
                    ? part.MessageType
                    : null;
        OtherSpelling? spelling = owner is null ? null : Find(owner, steps[^1]);
        FieldDescriptor? field = spelling?.Field ?? (owner is null ? null : StrictJson.FindField(owner, steps[^1]));
        Func<double, double> convert = spelling is null ? number => number : spelling.ToContract;
        foreach (Value value in values)
        {
            if (value.HasNumberValue)
                value.NumberValue = convert(value.NumberValue);
            else if (field is not null && IsBarSize(field) && DiameterOf(value.StringValue) is double diameter)
                value.NumberValue = diameter;
        }
        return (spelling is null ? path : string.Join('.', [.. steps[..^1], spelling.Field.Name]), convert);
    }
}
