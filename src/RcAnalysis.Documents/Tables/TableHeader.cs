using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Documents.Tables;

/// <summary>The row that names a table's columns, with the rows above it.</summary>
internal sealed record TableHeader(TableGrid Grid, GridRow[] Above, GridRow Row)
{
    private const int MostTitleRows = 50;

    /// <summary>One action, or one size, is enough. A row's name alone is not.</summary>
    private const int LeastScore = 2;

    public static TableHeader Find(IReadOnlyList<TableGrid> grids, TableSchema schema, TableKind kind)
    {
        List<(TableHeader Header, int Score)> found = [];
        RefusalException? export = null;
        foreach (TableGrid grid in grids)
        {
            GridRow[] top = [.. grid.Rows.Take(MostTitleRows)];
            TableHeader[] candidates = [.. top.Select((row, i) => new TableHeader(grid, top[..i], row))];
            (TableHeader Header, int Score) best = candidates
                .Select(header => (Header: header, Score: header.Score(schema)))
                .DefaultIfEmpty()
                .MaxBy(item => item.Score);
            RefusalException? program = candidates
                .Select(FramePrograms.Refusal)
                .FirstOrDefault(refusal => refusal is not null);
            export ??= program;
            if (program is null && best.Score >= LeastScore)
                found.Add(best);
        }

        // Text has one table, however it is cut. A workbook may hold our own beside an export.
        bool isWorkbook = grids is [{ Sheet: not null }, ..];
        if (export is not null && (found.Count == 0 || !isWorkbook))
            throw export;
        if (found.Count == 0)
            throw NoHeader(schema, kind);
        if (found.Count > 1 && isWorkbook)
        {
            IEnumerable<string> sheets = found.Take(10).Select(item => FieldScope.Quote(item.Header.Grid.Sheet!));
            throw new RefusalException(
                "sheet",
                $"Several sheets hold such a table: {string.Join(", ", sheets)}. Name one."
            );
        }
        TableHeader chosen = found.MaxBy(item => item.Score).Header;
        chosen.RefuseEarlierTable(schema);
        return chosen;
    }

    private static RefusalException NoHeader(TableSchema schema, TableKind kind)
    {
        IEnumerable<string> names =
            kind == TableKind.SweepRows
                ? ["section.width_mm"]
                : schema.Fields.Where(field => !field.IsName).Select(field => TableSchema.UsualNames(field).First());
        return new(
            "",
            $"No header was found in the first {MostTitleRows} rows. "
                + $"The table needs a row that names its columns, such as Name, {string.Join(", ", names)}."
        );
    }

    private int Score(TableSchema schema) =>
        IsUnits()
            ? 0
            : Row
                .Cells.Select(cell => cell.Value)
                .OfType<string>()
                .Sum(text =>
                    schema.Parse(text).Fields switch
                    {
                        [] => 0,
                        [{ IsName: true }, ..] => 1,
                        _ => 2,
                    }
                );

    /// <summary>
    /// Metres and newtons are spelt like a moment and an axial force, so the cells around them must tell.
    /// </summary>
    private bool IsUnits()
    {
        static bool IsUnit(GridCell cell) =>
            cell.Value is string text && TableUnits.Find(StatedUnits.Bare(text)) is not null;
        GridCell[] units = [.. Row.Cells.Where(IsUnit)];
        bool IsUnderName(GridCell cell) =>
            Above is [.., { Cells.Length: > 1 } names] && names[cell.Column] is string { Length: > 0 };
        static bool IsSymbol(GridCell cell) => TableSchema.AnyLoads.Parse((string)cell.Value).Fields.Length > 0;
        static bool IsPlain(GridCell cell) =>
            TableUnits.Find(StatedUnits.Bare((string)cell.Value))!.Value.Quantity == Quantity.Plain;
        bool hasOwnName = Row.Cells.Except(units).Any(cell => cell.Value is string && IsSymbol(cell));
        if (hasOwnName || units.Length == 0)
            return false;
        return units.Any(cell => !IsSymbol(cell) && !IsPlain(cell))
            || (units.Length == Row.Cells.Length && units.All(IsUnderName));
    }

    /// <summary>The rows above the header are skipped as a title, so they must not be another table's.</summary>
    private void RefuseEarlierTable(TableSchema schema)
    {
        foreach ((int i, GridRow row) in Above.Index())
        {
            int[] actions =
            [
                .. row
                    .Cells.Where(cell =>
                        cell.Value is string text && schema.Parse(text).Fields is [{ IsAction: true }, ..]
                    )
                    .Select(cell => cell.Column),
            ];
            if (
                actions.Length > 0
                && Above.Skip(i + 1).Any(below => actions.All(column => TableNumbers.IsNumber(below[column])))
            )
            {
                throw new RefusalException(
                    $"row {row.Number}",
                    $"starts another table, above the one in row {Row.Number}. Join them under one header."
                );
            }
        }
    }
}
