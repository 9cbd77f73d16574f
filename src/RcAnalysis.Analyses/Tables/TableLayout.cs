using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Analyses.Tables;

/// <summary>A column, with the field that it gives (or null) and the factor into that field's unit.</summary>
internal sealed record ColumnUse(int Index, string Header, TableField? Field, string Unit, double Factor);

/// <summary>Where a table is in a file, and what its columns mean.</summary>
internal sealed record TableLayout(TableGrid Grid, GridRow Header, ColumnUse[] Columns, GridRow[] Rows, List<string> Notes)
{
    private const int MostTitleRows = 50;

    public static TableLayout Find(ReadTableRequest request, TableSchema schema)
    {
        IReadOnlyList<TableGrid> grids = TableGrid.Of(request.Content.ToByteArray());
        if (request.Sheet.Length > 0) grids = [.. grids.Where(grid => string.Equals(grid.Sheet, request.Sheet, StringComparison.OrdinalIgnoreCase))];
        if (grids.Count == 0) throw new RefusalException("sheet", $"There is no sheet \"{FieldScope.Quote(request.Sheet)}\".");

        int Score(GridRow row) => row.Cells.OfType<string>().Select(schema.Parse).Sum(header => header.Fields is [] ? 0 : header.Fields[0].IsName ? 1 : 2);
        (TableGrid Grid, GridRow Row, int Score)[] best = [.. grids
            .Select(grid => grid.Rows.Take(MostTitleRows).Select(row => (Grid: grid, Row: row, Score: Score(row))).DefaultIfEmpty().MaxBy(item => item.Score))
            .Where(item => item.Score >= 2)];
        if (best.Length == 0)
        {
            string names = request.Kind != TableKind.SweepRows ? string.Join(", ", schema.Fields.Where(field => !field.IsName).Select(field => TableSchema.UsualNames(field).First())) : "section.width_mm";
            throw new RefusalException("", $"No header was found in the first {MostTitleRows} rows. The table needs a row that names its columns, such as Name, {names}.");
        }
        if (best.Length > 1 && best[0].Grid.Sheet is not null)
        {
            throw new RefusalException("sheet", $"Several sheets hold such a table: {string.Join(", ", best.Take(10).Select(item => FieldScope.Quote(item.Grid.Sheet!)))}. Name one.");
        }

        (TableGrid found, GridRow header, _) = best.MaxBy(item => item.Score);
        GridRow[] rows = [.. found.Rows.SkipWhile(row => row.Number <= header.Number)];
        List<string> notes = [$"Read as {found.Description}, with the header in row {header.Number}."];
        ParsedHeader[] headers = [.. header.Cells.Select((_, i) => schema.Parse(header.Text(i)))];

        // Analysis programs put the units in a row of their own.
        int[] numeric = [.. Enumerable.Range(0, headers.Length).Where(i => headers[i].Fields is [{ IsName: false }, ..])];
        string UnitBelow(int column) => rows[0].Text(column).Trim('(', ')', '[', ']');
        if (rows.Length > 0 && numeric.All(i => headers[i].Unit.Length == 0 && TableUnits.Find(UnitBelow(i)) is not null)
            && numeric.Any(i => TableUnits.Find(UnitBelow(i))!.Value.Quantity != Quantity.Plain))
        {
            headers = [.. headers.Select((parsed, i) => parsed with { Unit = UnitBelow(i) })];
            notes.Add($"Row {rows[0].Number} gives the units.");
            rows = rows[1..];
        }

        FieldScope scope = new();
        ColumnUse[] columns = [.. headers.Select((parsed, i) => Use(i, header, parsed, headers.AsSpan(0, i), scope))];
        new UnusedColumns(header, headers, rows, scope).Check(schema, request.Kind, notes);
        scope.ThrowIfRefused();
        return new(found, header, columns, rows, notes);
    }

    public static string Place(GridRow row, int column) => $"row {row.Number}, column {TableGrid.Letter(column)}";

    private static ColumnUse Use(int index, GridRow row, ParsedHeader header, ReadOnlySpan<ParsedHeader> earlier, FieldScope scope)
    {
        ColumnUse unused = new(index, FieldScope.Quote(row.Text(index)), null, "", 0);
        ColumnUse Refuse(string problem)
        {
            scope.Refuse(Place(row, index), $"\"{unused.Header}\" {problem}");
            return unused;
        }
        if (header.Fields is []) return unused;
        if (header.Fields is not [var field]) return Refuse($"could be {string.Join(" or ", header.Fields.Take(4).Select(f => f.Path))}. Write more of the path.");
        foreach (ParsedHeader other in earlier)
        {
            if (other.Fields is [var same] && same == field) return field.IsName ? unused : Refuse($"gives {field.Path}, as \"{FieldScope.Quote(other.Name)}\" already does.");
        }
        if (field.IsName || TableUnits.Find(header.Unit) is { Quantity: Quantity.Plain }) return unused with { Field = field, Factor = 1 };

        string own = TableUnits.OfField(field.Descriptor.Name).Unit, unit = FieldScope.Quote(header.Unit);
        if (TableUnits.Find(header.Unit) is not var (quantity, factor)) return Refuse($"has the unknown unit \"{unit}\". Known units include kN, N, tf, kip, kN·m, kN·cm, tf·m and kip-ft.");
        if (quantity != field.Quantity) return Refuse($"is in {unit}, which is not a unit for {field.Path}.");
        return header.NameHasUnit && factor != 1 ? Refuse($"names two units, {own} and {unit}.") : unused with { Field = field, Unit = unit, Factor = factor };
    }
}
