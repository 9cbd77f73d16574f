using System.Collections;
using System.Text.RegularExpressions;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Documents.Tables;

/// <summary>A field that a column may give.</summary>
internal sealed record TableField(string Path, FieldDescriptor Descriptor)
{
    public bool IsName => Descriptor.FieldType == FieldType.String;

    public Quantity Quantity => KnownUnits.OfField(Descriptor.Name).Quantity;

    /// <summary>Most beams' tables have neither, so their absence is no sign of a column under another name.</summary>
    public bool IsRare =>
        Descriptor.ContainingType == BeamLoad.Descriptor && Descriptor.Name is "axial_kn" or "peak_moment_knm";

    public bool IsAction => Quantity is Quantity.Force or Quantity.Moment;
}

/// <summary>What a header says: the fields that it could name, and any unit after the name.</summary>
internal sealed record ParsedHeader(string Name, TableField[] Fields, string Unit, bool NameHasUnit);

/// <summary>
/// The names under which a table's columns are known. Case, accents, spaces and punctuation do not matter.
/// </summary>
internal sealed partial class TableSchema
{
    private const int MostItems = 50;

    private static readonly Dictionary<string, string[]> Aliases = new()
    {
        ["name"] =
        [
            "nome",
            "case",
            "caso",
            "load case",
            "caso de carga",
            "combination",
            "combinação",
            "combo",
            "label",
        ],
        ["moment_knm"] = ["M", "Msd", "Md", "Mu", "MEd", "momento", "momento fletor", "bending", "bending moment"],
        ["torsion_knm"] = ["T", "Tsd", "Td", "Tu", "TEd", "Mt", "torque", "torção", "momento torsor", "torsor"],
        ["shear_kn"] = ["V", "Vsd", "Vd", "Vu", "VEd", "cortante", "força cortante", "shear force"],
        ["axial_kn"] = ["N", "Nd", "Nsd", "Nu", "NEd", "normal", "força normal", "axial force"],
        ["peak_moment_knm"] = ["Mp", "Mpeak", "momento de pico"],
        ["moment_x_knm"] = ["Mx", "Mxd", "Mdx", "Msdx", "Mxsd", "Mux", "momento x"],
        ["moment_y_knm"] = ["My", "Myd", "Mdy", "Msdy", "Mysd", "Muy", "momento y"],
        ["width_mm"] = ["b", "bw", "largura"],
        ["height_mm"] = ["h", "altura"],
    };

    private readonly ILookup<string, (TableField Field, bool HasUnit)> _byName;

    private TableSchema(IEnumerable<TableField> fields)
    {
        Fields = [.. fields];
        _byName = Fields
            .SelectMany(field => NamesOf(field).Select(name => (Key: Fold(name.Text), Field: field, name.HasUnit)))
            .ToLookup(entry => entry.Key, entry => (entry.Field, entry.HasUnit));
    }

    public TableField[] Fields { get; }

    public static TableSchema OfLoads(MessageDescriptor load) =>
        new(load.Fields.InDeclarationOrder().Select(field => new TableField(field.Name, field)));

    /// <summary>The loads of a beam and of a section together.</summary>
    public static TableSchema AnyLoads { get; } =
        new([
            .. OfLoads(BeamLoad.Descriptor).Fields.Where(field => !field.IsRare),
            .. OfLoads(SectionLoad.Descriptor).Fields,
        ]);

    /// <summary>Every numeric and enum field of the messages that a template has, and the row's name.</summary>
    public static TableSchema OfRows(IMessage template) =>
        new(Leaves(template, "").Take(20_000).Prepend(new("name", SweepRow.Descriptor.FindFieldByName("name"))));

    public static string Fold(string text) =>
        string.Concat(
            text.ToLowerInvariant()
                .Select(c =>
                    c switch
                    {
                        >= 'à' and <= 'å' => 'a',
                        'ç' => 'c',
                        >= 'è' and <= 'ë' => 'e',
                        >= 'ì' and <= 'ï' => 'i',
                        >= 'ò' and <= 'ö' => 'o',
                        >= 'ù' and <= 'ü' => 'u',
                        _ => c,
                    }
                )
                .Where(char.IsLetterOrDigit)
        );

    /// <summary>The usual names of a field, for a message.</summary>
    public static IEnumerable<string> UsualNames(TableField field) =>
        Aliases.GetValueOrDefault(field.Descriptor.Name, []).Append(field.Descriptor.Name.Split('_')[0]);

    /// <summary>Short, on one line, and in plain characters.</summary>
    public static string Normalize(string text) => Plain(FieldScope.Quote(text, 200)).Trim();

    /// <summary>
    /// Full-width letters and brackets as plain ones. Unicode's own normalization does nothing without ICU.
    /// </summary>
    public static string Plain(string text) =>
        string.Concat(
            text.Select(c =>
                c switch
                {
                    >= '！' and <= '～' => (char)(c - '！' + '!'),
                    '【' or '〔' => '[',
                    '】' or '〕' => ']',
                    '\u3000' or '\u00A0' => ' ',
                    '・' or '･' => '·',
                    '²' => '2',
                    'º' => 'o',
                    _ => c,
                }
            )
        );

    public ParsedHeader Parse(string header)
    {
        header = Normalize(header);

        // A row's number, and no axial force.
        if (header is "N°" or "n°" or "N.°" or "N°." or "n.°")
            return Find("No", "");
        if (UnitInBrackets().Match(header) is { Success: true } match)
            return Find(match.Groups[1].Value, match.Groups[2].Value.Trim());
        if (Find(header, "") is { Fields.Length: > 0 } whole)
            return whole;

        // "V kN" or "M_kNm". Without brackets, only a unit that is known counts as one.
        for (int i = 1; i < header.Length - 1; i++)
        {
            if (header[i] is not (' ' or '_' or '/'))
                continue;
            string unit = header[(i + 1)..].Trim();

            // V_k is a characteristic shear and V_n a nominal one, not kips and newtons.
            bool isSubscript = unit is "k" or "K" || (unit == "n" && i == 1);
            if (
                !isSubscript
                && !header[..i].Contains(':', StringComparison.Ordinal)
                && TableUnits.Find(unit) is not null
            )
                return Find(header[..i], unit);
        }
        return Find(header, "");
    }

    private ParsedHeader Find(string name, string unit)
    {
        (TableField Field, bool HasUnit)[] found = [.. _byName[Fold(name)]];
        return new(
            name.Trim(),
            [.. found.Select(entry => entry.Field).Distinct()],
            unit,
            found.Length > 0 && found.All(entry => entry.HasUnit)
        );
    }

    /// <summary>Each tail of the path, with and without its unit, and the aliases.</summary>
    private static IEnumerable<(string Text, bool HasUnit)> NamesOf(TableField field)
    {
        string[] steps = field.Path.Split('.');
        bool hasUnit = field.Quantity != Quantity.Plain;

        // A bare "width" or "b" is the web's.
        bool needsOwner = field.Descriptor.ContainingType == Flange.Descriptor;
        foreach (string tail in steps.Select((_, i) => string.Join('.', steps[i..])).SkipLast(needsOwner ? 1 : 0))
        {
            yield return (tail, hasUnit);
            if (hasUnit)
                yield return (tail[..tail.LastIndexOf('_')], false);
        }
        if (needsOwner)
            yield break;
        foreach (string alias in Aliases.GetValueOrDefault(field.Descriptor.Name, []))
            yield return (alias, false);
    }

    private static IEnumerable<TableField> Leaves(IMessage message, string prefix) =>
        message
            .Descriptor.Fields.InDeclarationOrder()
            .SelectMany(field =>
                field switch
                {
                    { FieldType: FieldType.Double or FieldType.Int32 or FieldType.Enum, IsRepeated: false } =>
                    [
                        new(prefix + field.Name, field),
                    ],
                    { FieldType: FieldType.Message, IsRepeated: true } => ((IList)field.Accessor.GetValue(message))
                        .Cast<IMessage>()
                        .Take(MostItems)
                        .SelectMany((item, i) => Leaves(item, $"{prefix}{field.Name}[{i}].")),
                    { FieldType: FieldType.Message }
                        when (
                            (IMessage?)field.Accessor.GetValue(message)
                            ?? (field.RealContainingOneof is null ? field.MessageType.Parser.ParseFrom([]) : null)
                        )
                            is { } child => Leaves(child, $"{prefix}{field.Name}."),
                    _ => [],
                }
            );

    [GeneratedRegex(@"^(.*?)[(\[]([^()\[\]]*)[)\]]$")]
    private static partial Regex UnitInBrackets();
}
