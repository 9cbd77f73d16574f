using Google.Protobuf.Collections;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Documents.Tables;

/// <summary>A column, with the field that it gives (or null) and the factor into that field's unit.</summary>
internal sealed record ColumnUse(
    int Index,
    string Header,
    TableField? Field,
    string Unit,
    double Factor,
    bool IsIgnored = false
);

/// <summary>Where a table is in a file, and what its columns mean. Its rows are those that hold data.</summary>
internal sealed record TableLayout(
    TableGrid Grid,
    GridRow Header,
    ColumnUse[] Columns,
    GridRow[] Rows,
    List<string> Notes
)
{
    public static TableLayout Find(IReadOnlyList<TableGrid> grids, ReadTableRequest request, TableSchema schema)
    {
        TableHeader header = TableHeader.Find(Chosen(grids, request.Sheet), schema, request.Kind);
        List<string> notes = [$"Read as {header.Grid.Description}, with the header in row {header.Row.Number}."];
        string[] otherSheets =
        [
            .. grids.Select(grid => grid.Sheet).OfType<string>().Where(sheet => sheet != header.Grid.Sheet),
        ];
        if (otherSheets.Length > 0)
            notes.Add(
                $"Sheets that were not read: {Listed(otherSheets.Select(sheet => FieldScope.Quote(sheet, 31)))}."
            );

        GridRow[] below = [.. header.Grid.Rows.SkipWhile(row => row.Number <= header.Row.Number)];
        FieldScope scope = new();
        Dictionary<int, ParsedHeader> headers = ParseHeaders(header.Row, below, schema);
        HashSet<int> ignored = Ignored(request.IgnoreColumns, header.Row, headers, scope);
        foreach (int column in ignored)
            headers[column] = headers[column] with { Fields = [] };

        ColumnUnits units = new(header, headers, notes, scope);
        if (below.Length > 0 && units.TakeFromBelow(below[0]))
            below = below[1..];
        int[] numeric =
        [
            .. headers.Where(pair => pair.Value.Fields is [{ IsName: false }, ..]).Select(pair => pair.Key),
        ];
        if (numeric.Length == 0)
            throw new RefusalException("ignore_columns", "sets aside every column that would be read.");
        ILookup<bool, GridRow> isData = below.ToLookup(row =>
            !IsComment(row, numeric) && !RepeatsHeader(row, header.Row, numeric)
        );
        GridRow[] rows = [.. isData[true]];
        if (isData[false].Any())
            notes.Add(
                $"Skipped as comments or repeated headers: row {Listed(isData[false].Select(row => $"{row.Number}"))}."
            );
        units.TakeFromSurroundings(isData[false].Where(row => IsComment(row, numeric)), rows);

        List<ColumnUse> columns = [];
        foreach ((int column, ParsedHeader parsed) in headers)
        {
            columns.Add(Use(column, header.Row, parsed, columns, scope) with { IsIgnored = ignored.Contains(column) });
        }
        new UnusedColumns(header.Row, headers, rows, scope).Check(schema, request.Kind, ignored, notes);
        CheckShape(header, rows, scope);
        scope.ThrowIfRefused();
        return new(header.Grid, header.Row, [.. columns], rows, notes);
    }

    /// <summary>The first few of a list, for a note.</summary>
    public static string Listed(IEnumerable<string> items)
    {
        string[] first = [.. items.Take(21)];
        return string.Join(", ", first.Take(20)) + (first.Length > 20 ? ", …" : "");
    }

    private static IReadOnlyList<TableGrid> Chosen(IReadOnlyList<TableGrid> grids, string sheet)
    {
        if (sheet.Length == 0)
            return grids;
        TableGrid[] named =
        [
            .. grids.Where(grid => string.Equals(grid.Sheet, sheet, StringComparison.OrdinalIgnoreCase)),
        ];
        return named.Length > 0
            ? named
            : throw new RefusalException("sheet", $"There is no sheet \"{FieldScope.Quote(sheet)}\".");
    }

    /// <summary>For every column that holds anything, with a header or without, from the left.</summary>
    private static Dictionary<int, ParsedHeader> ParseHeaders(GridRow header, GridRow[] below, TableSchema schema)
    {
        int[] columns =
        [
            .. below.Append(header).SelectMany(row => row.Cells, (_, cell) => cell.Column).Distinct().Order(),
        ];
        if (columns.Length > TableGrid.MostColumns)
            throw new RefusalException("", $"The table has more than {TableGrid.MostColumns:N0} columns.");
        return columns.ToDictionary(column => column, column => schema.Parse(header.Text(column)));
    }

    /// <summary>A header wins over a letter, so "P" is the column of that name wherever there is one.</summary>
    private static HashSet<int> Ignored(
        RepeatedField<string> names,
        GridRow header,
        Dictionary<int, ParsedHeader> headers,
        FieldScope scope
    )
    {
        HashSet<int> ignored = [];
        if (!scope.Count("ignore_columns", names.Count, 0, 200))
            return ignored;
        foreach (string name in names.Select(TableSchema.Normalize))
        {
            Func<int, string>[] spellings =
            [
                column => TableSchema.Normalize(header.Text(column)),
                column => headers[column].Name,
                GridRow.Letter,
            ];
            int[]? named = spellings
                .Select(spelling =>
                    headers
                        .Keys.Where(column =>
                            name.Length > 0 && name.Equals(spelling(column), StringComparison.OrdinalIgnoreCase)
                        )
                        .ToArray()
                )
                .FirstOrDefault(columns => columns.Length > 0);
            if (named is not null)
                ignored.UnionWith(named);
            else
                scope.Refuse(
                    "ignore_columns",
                    $"\"{FieldScope.Quote(name)}\" is no column of the table, which has {Listed(header.Cells.Select(cell => header.Quoted(cell.Column)))}."
                );
        }
        return ignored;
    }

    /// <summary>A name may start with #, and so does a spreadsheet's error.</summary>
    private static bool IsComment(GridRow row, int[] numeric) =>
        row.Text(0).StartsWith('#')
        && numeric.All(column =>
            column == 0
                ? row.Cells.Length == 1 && row.Text(0).Contains(' ', StringComparison.Ordinal)
                : row[column] is ""
        );

    private static bool RepeatsHeader(GridRow row, GridRow header, int[] numeric) =>
        numeric.All(column => row[column].Equals(header[column]));

    private static ColumnUse Use(int index, GridRow row, ParsedHeader header, List<ColumnUse> earlier, FieldScope scope)
    {
        ColumnUse unused = new(index, FieldScope.Quote(row.Text(index)), null, "", 0);
        ColumnUse Refuse(string problem)
        {
            scope.Refuse(row.Place(index), $"\"{unused.Header}\" {problem}");
            return unused;
        }
        if (header.Fields is [])
            return unused;
        if (header.Fields is not [var field])
            return Refuse(
                $"could be {string.Join(" or ", header.Fields.Take(4).Select(f => f.Path))}. Write more of the path."
            );
        if (earlier.Find(column => column.Field == field) is { } same)
            return field.IsName ? unused : Refuse($"gives {field.Path}, as \"{same.Header}\" already does.");
        if (field.IsName || TableUnits.Find(header.Unit) is { Quantity: Quantity.Plain })
            return unused with { Field = field, Factor = 1 };

        string own = KnownUnits.OfField(field.Descriptor.Name).Unit;
        string unit = FieldScope.Quote(header.Unit);
        if (TableUnits.Find(header.Unit) is not var (quantity, factor))
            return Refuse(
                $"has the unknown unit \"{unit}\". Known units include kN, N, tf, kip, kN·m, kN·cm, tf·m and kip-ft."
            );
        if (quantity != field.Quantity)
            return Refuse($"is in {unit}, which is not a unit for {field.Path}.");
        return header.NameHasUnit && factor != 1
            ? Refuse($"names two units, {own} and {unit}.")
            : unused with
            {
                Field = field,
                Unit = unit,
                Factor = factor,
            };
    }

    private static void CheckShape(TableHeader header, GridRow[] rows, FieldScope scope)
    {
        if (header.Grid.Delimiter is not char delimiter)
            return;
        int width = header.Row.Cells[^1].Column + 1;
        bool HoldsRows(GridCell cell) =>
            ((string)cell.Value)
                .Split('\n', '\r')
                .Skip(1)
                .Any(line => line.AsSpan().Count(delimiter) >= Math.Max(width - 1, 1));
        foreach (GridRow row in rows.TakeWhile(_ => scope.FaultCount < 100))
        {
            if (row.Cells[^1].Column >= width)
            {
                string advice = delimiter == ',' ? " A number with a comma needs quotes around it." : "";
                scope.Refuse(row.Place(row.Cells[^1].Column), $"is past the header's {width} columns.{advice}");
            }
            foreach (GridCell cell in row.Cells.Where(HoldsRows).Take(1))
                scope.Refuse(row.Place(cell.Column), "holds other rows: is a closing quote missing?");
        }
    }
}
