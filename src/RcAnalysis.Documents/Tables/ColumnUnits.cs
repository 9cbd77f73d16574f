using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Documents.Tables;

/// <summary>
/// Gives a unit to each column whose header names none: from a row of units beside the header, or from what the table
/// states elsewhere.
/// </summary>
internal sealed class ColumnUnits(
    TableHeader header,
    Dictionary<int, ParsedHeader> headers,
    List<string> notes,
    FieldScope scope
)
{
    private readonly StatedUnits _stated = new();
    private readonly HashSet<int> _refused = [];

    private int[] Numeric =>
        [.. headers.Where(pair => pair.Value.Fields is [{ IsName: false }, ..]).Select(pair => pair.Key)];

    /// <summary>Takes the units from the row below the header, if that is what it holds.</summary>
    public bool TakeFromBelow(GridRow row)
    {
        int[] numeric = Numeric;
        if (numeric.Any(column => TableNumbers.IsNumber(row[column])) || !numeric.Any(column => IsUnit(row, column)))
            return false;
        TakeFrom(row, headers.Keys);
        return true;
    }

    /// <summary>Takes the units that are stated around the table, for the columns that still have none.</summary>
    public void TakeFromSurroundings(IEnumerable<GridRow> comments, GridRow[] rows)
    {
        GridRow[] titles = header.Above;
        if (titles is [.., var above] && IsUnitsAbove(above))
        {
            TakeFrom(above, headers.Keys.Where(column => IsUnit(above, column)));
            titles = titles[..^1];
        }
        foreach (GridRow row in titles.Concat(comments.Take(1000)))
            _stated.Add(row);
        if (header.Grid.Sheet is { } sheet)
            _stated.Add("the sheet's name", sheet);
        AddUnusedCells(rows);

        foreach (int column in Numeric)
        {
            ParsedHeader parsed = headers[column];
            if (
                _stated.OppositeSigns is var (where, words, isAxial)
                && parsed.Fields[0].Descriptor.Name == (isAxial ? "axial_kn" : "moment_knm")
            )
            {
                scope.Refuse(
                    header.Row.Place(column),
                    $"{header.Row.Quoted(column)} has the opposite sign to ours, since {where} says \"{words}\". "
                        + "Here compression and sagging are positive: change the column's signs, and that note."
                );
            }
            if (!LacksUnit(parsed))
                continue;
            (string unit, string place, string? problem) = _stated.For(parsed.Fields[0].Quantity);
            if (problem is not null)
                RefuseUnitless(column, problem);
            if (unit.Length == 0)
                continue;
            headers[column] = parsed with { Unit = unit };
            notes.Add($"The unit of {header.Row.Quoted(column)} is the {unit} in {place}.");
        }
        notes.AddRange(_stated.Notes);
        RefuseGapsAmongForeignUnits();
        RefuseMarkedTension(rows);
    }

    private static bool IsUnit(GridRow row, int column) =>
        TableUnits.Find(StatedUnits.Bare(row.Text(column))) is { Quantity: not Quantity.Plain };

    private static bool LacksUnit(ParsedHeader parsed) =>
        parsed is { Unit: "", NameHasUnit: false, Fields: [{ IsName: false, Quantity: not Quantity.Plain }, ..] };

    /// <summary>
    /// A title such as "Units: kN, m" is cut at its comma, and its parts do not line up with the columns.
    /// </summary>
    private bool IsUnitsAbove(GridRow row)
    {
        int[] filled = [.. Numeric.Where(column => row[column] is not "")];
        bool Suits(int column) =>
            TableUnits.Find(StatedUnits.Bare(row.Text(column)))?.Quantity == headers[column].Fields[0].Quantity;
        return filled.Length > 0
            && filled.All(column => IsUnit(row, column) && Suits(column))
            && filled.Any(column => row.Text(column) != header.Row.Text(column));
    }

    private void TakeFrom(GridRow row, IEnumerable<int> columns)
    {
        notes.Add($"Row {row.Number} gives the units.");
        foreach (int column in columns.ToArray())
        {
            string unit = StatedUnits.Bare(row.Text(column));
            ParsedHeader parsed = headers[column];
            if (unit.Length == 0)
                continue;
            if (parsed.Unit.Length == 0)
            {
                headers[column] = parsed with { Unit = unit };
            }
            else if (parsed.Fields is [{ IsName: false }, ..] && TableUnits.Find(parsed.Unit) != TableUnits.Find(unit))
            {
                scope.Refuse(
                    row.Place(column),
                    $"{row.Quoted(column)} is not the unit that {header.Row.Quoted(column)} names."
                );
            }
        }
    }

    /// <summary>
    /// Beside kips, a column without a unit is not in kN. A cell that is merged over two columns leaves such a gap too.
    /// </summary>
    private void RefuseGapsAmongForeignUnits()
    {
        int[] actions = [.. Numeric.Where(column => headers[column].Fields[0].IsAction)];
        foreach (int column in actions.Where(column => LacksUnit(headers[column]) && !_refused.Contains(column)))
        {
            // A moment in kN·cm says nothing against a force in kN.
            bool Conflicts(int other) =>
                TableUnits.Find(headers[other].Unit) is { IsAction: true, Factor: not 1 } unit
                && (
                    unit.Quantity == headers[column].Fields[0].Quantity
                    || !headers[other].Unit.Contains("kn", StringComparison.OrdinalIgnoreCase)
                );
            foreach (int other in actions.Where(Conflicts).Take(1))
                RefuseUnitless(
                    column,
                    $"{header.Row.Quoted(other)} beside it is in {FieldScope.Quote(headers[other].Unit)}"
                );
        }
    }

    /// <summary>A column that is not read may say, in a word or a letter, that a positive N is a tension.</summary>
    private void RefuseMarkedTension(GridRow[] rows)
    {
        foreach (int axial in Numeric.Where(column => headers[column].Fields[0].Descriptor.Name == "axial_kn"))
        {
            foreach (int column in headers.Keys.Where(column => headers[column].Fields is []))
            {
                bool hasLetters =
                    TableSchema.Fold(headers[column].Name) is "tc" or "ct" or "sign" or "sense" or "type" or "tipo";
                bool IsTension(string word) =>
                    word is "tension" or "tensile" or "traction" or "tracao" or "traccao"
                    || (hasLetters && word == "t");
                GridRow? marked = Array.Find(rows, row =>
                    row[column] is string { Length: < 12 } text
                    && IsTension(TableSchema.Fold(text))
                    && TableNumbers.Readings(row[axial]) is (> 0, _) or (_, > 0)
                );
                if (marked is not null)
                    scope.Refuse(
                        marked.Place(axial),
                        $"is a compression, since it is positive, but {marked.Quoted(column)} beside it says tension. Give a tension a minus sign."
                    );
            }
        }
    }

    /// <summary>A note beside the header, or a column that gives each row's unit.</summary>
    private void AddUnusedCells(GridRow[] rows)
    {
        HashSet<int> unused = [.. headers.Where(pair => pair.Value.Fields is []).Select(pair => pair.Key)];
        HashSet<int> filled = [];
        HashSet<string> seen = [];
        foreach (GridRow row in rows)
        {
            foreach (GridCell cell in row.Cells.Where(cell => unused.Contains(cell.Column)))
            {
                filled.Add(cell.Column);
                if (
                    cell.Value is not string text
                    || seen.Count >= 1000
                    || TableNumbers.IsNumber(text)
                    || !seen.Add(text)
                )
                    continue;
                bool isUnitColumn =
                    TableSchema.Fold(headers[cell.Column].Name)
                    is "unit"
                        or "units"
                        or "unidade"
                        or "unidades"
                        or "unid"
                        or "un";
                _stated.Add(row.Place(cell.Column), isUnitColumn ? $"({text})" : text);
            }
        }
        foreach (int column in unused.Except(filled))
            _stated.Add(header.Row.Place(column), header.Row.Text(column));
    }

    private void RefuseUnitless(int column, string reason)
    {
        _refused.Add(column);
        string example =
            $"{FieldScope.Quote(headers[column].Name)} ({KnownUnits.OfField(headers[column].Fields[0].Descriptor.Name).Unit})";
        scope.Refuse(
            header.Row.Place(column),
            $"{header.Row.Quoted(column)} has no unit, and {reason}. Write the column's true unit in its header, in the form \"{example}\"."
        );
    }
}
