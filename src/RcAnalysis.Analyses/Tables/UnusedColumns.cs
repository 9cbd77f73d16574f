using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Analyses.Tables;

/// <summary>Refuses a column that is not understood when leaving it out could drop a load, and so pass a member wrongly.</summary>
internal sealed class UnusedColumns(GridRow headerRow, ParsedHeader[] headers, GridRow[] rows, FieldScope scope)
{
    private static readonly TableSchema SectionActions = TableSchema.OfLoads(SectionLoad.Descriptor);

    /// <summary>The words of headers whose numbers only say which member or row it is.</summary>
    private static readonly HashSet<string> Labels =
    [
        "id", "no", "nº", "num", "number", "numero", "index", "item", "row", "linha", "unnamed", "step", "lc", "mark", "ref", "x", "station", "position", "posicao",
        "element", "elem", "elemento", "member", "frame", "bar", "barra", "beam", "viga", "column", "pilar", "node", "joint", "section", "secao", "span", "vao",
        "story", "storey", "floor", "level", "andar", "pavimento", "note", "notes", "obs", "comment", "comments",
    ];

    public void Check(TableSchema schema, TableKind kind, List<string> notes)
    {
        bool isSweep = kind == TableKind.SweepRows;
        TableField[] missing = [.. schema.Fields.Where(field => !field.IsName && (!isSweep || field.Path.StartsWith("loads[0].", StringComparison.Ordinal))
            && !headers.Any(header => header.Fields.Contains(field)))];
        notes.AddRange(missing.Select(field => $"No column gives {field.Path}, so it is {(isSweep ? "the template's" : "0")}."));
        foreach ((int i, ParsedHeader header) in headers.Index().Where(column => column.Item.Fields is []))
        {
            bool mayMatter = HoldsNumbers(i) && !IsLabel(i, header, isSweep);
            TableField? meant = missing.FirstOrDefault(action => Resembles(header, action));
            string? problem =
                meant is not null ? $"is not a known name, and no column gives {meant.Path}. If it is meant to, call it {TableSchema.UsualNames(meant).First()}; if not, add that column or remove this one."
                : !mayMatter ? null
                : kind == TableKind.BeamLoads && SectionActions.Parse(header.Name).Fields is [{ IsName: false } other] ? $"gives {other.Path}, which a beam's check does not cover. Remove the column to check without it."
                : isSweep ? "holds numbers, but names no field of the template. Rename it, or remove it."
                : missing.Length > 0 ? $"holds numbers under an unknown name, and no column gives {string.Join(" or ", missing.Select(field => $"{field.Path} ({TableSchema.UsualNames(field).First()})"))}. "
                    + "Rename it, remove it, or add what is missing."
                : null;
            if (problem is not null) scope.Refuse(TableLayout.Place(headerRow, i), $"\"{FieldScope.Quote(headerRow.Text(i))}\" {problem}");
        }
    }

    private static IEnumerable<string> Words(ParsedHeader header) => header.Name.Split(' ', '_', '/', ',').Select(TableSchema.Fold);

    /// <summary>A length is no load, but in a sweep it may be a size.</summary>
    private static bool IsLabel(int index, ParsedHeader header, bool isSweep) => TableUnits.Find(header.Unit)?.Quantity switch
    {
        Quantity.Force or Quantity.Moment => false,
        Quantity.Length => !isSweep,
        _ => (index == 0 || header.Name.Length > 0) && Words(header).All(word => word.All(char.IsDigit) || Labels.Contains(word)),
    };

    /// <summary>By its unit, by its spelling, or by starting like the action's symbol, as "Tx" or "V2 kN/m" do.</summary>
    private static bool Resembles(ParsedHeader header, TableField action)
    {
        (string name, string word) = (TableSchema.Fold(header.Name), Words(header).First());
        return word.Length > 0 && (TableUnits.Find(header.Unit)?.Quantity == action.Quantity || TableSchema.UsualNames(action).Select(TableSchema.Fold).Any(known =>
            known.Length >= 5 ? Spelling.Distance(name, known) <= 2 || name.Contains(known, StringComparison.Ordinal) : word[0] == known[0] && (word.Length <= 3 || word.EndsWith("max", StringComparison.Ordinal))));
    }

    private bool HoldsNumbers(int column) => rows.Any(row => TableNumbers.Readings(row[column]) is (not (null or 0), _) or (_, not (null or 0)));
}
