using Google.Protobuf;
using Google.Protobuf.Reflection;
using Google.Protobuf.WellKnownTypes;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Analyses.Tables;

/// <summary>DocumentService.ReadTable: the one reader of load tables and sweep rows. It never guesses a number, nor takes a blank for 0.</summary>
internal sealed class TableReader
{
    private readonly TableLayout _layout;
    private readonly ColumnUse[] _used;
    private readonly GridRow[] _rows;
    private readonly FieldScope _scope = new();
    private readonly DecimalMark _mark;

    private TableReader(TableLayout layout, DecimalMark given)
    {
        (_layout, _used) = (layout, [.. layout.Columns.Where(column => column.Field is { IsName: false })]);
        _rows = [.. layout.Rows.Where(IsData)];
        if (_rows.Length is 0 or > Limits.Loads) throw new RefusalException("", $"The table has {_rows.Length:N0} rows below its header. Allowed: 1 to {Limits.Loads:N0}.");
        if (layout.Rows.Except(_rows).Select(row => row.Number).ToArray() is { Length: > 0 } skipped)
        {
            layout.Notes.Add($"Skipped as comments or repeated headers: row {string.Join(", ", skipped.Take(20))}{(skipped.Length > 20 ? ", …" : "")}.");
        }
        _mark = given != DecimalMark.Unspecified ? given : InferMark();
    }

    public static ReadTableResponse Read(ReadTableRequest request)
    {
        FieldScope scope = new();
        scope.Known("decimal_mark", request.DecimalMark);
        TableSchema? schema = request.Kind switch
        {
            TableKind.BeamLoads => TableSchema.OfLoads(BeamLoad.Descriptor),
            TableKind.SectionLoads => TableSchema.OfLoads(SectionLoad.Descriptor),
            TableKind.SweepRows when AnalysisRequests.Chosen(request.Sweep ?? new()) is var (_, template) => TableSchema.OfRows(template),
            _ => null,
        };
        if (schema is null) scope.Missing(request.Kind == TableKind.SweepRows ? "sweep.template" : "kind", "");
        scope.ThrowIfRefused();
        return new TableReader(TableLayout.Find(request, schema!), request.DecimalMark).Read(request.Kind);
    }

    /// <summary>How a table was understood, a line for each fact.</summary>
    public static IEnumerable<string> Account(ReadTableResponse table) => table.Notes.Concat(table.Columns.Select(column =>
        $"Column {column.Letter} \"{column.Header}\": " + (column.Field.Length == 0 ? "not used" : column.Field
            + (column.Unit.Length > 0 ? $", from {column.Unit} (× {column.Factor:G6})" : TableUnits.OfField(column.Field).Unit is { Length: > 0 } unit ? $", taken as {unit}" : ""))));

    private ReadTableResponse Read(TableKind kind)
    {
        ReadTableResponse reply = new() { Notes = { _layout.Notes } };
        reply.Columns.Add(_layout.Columns.Where(column => column.Header.Length > 0 || _rows.Any(row => row[column.Index] is not "")).Select(column =>
            new TableColumn { Letter = TableGrid.Letter(column.Index), Header = column.Header, Field = column.Field?.Path ?? "", Unit = column.Unit, Factor = column.Factor }));
        if (kind == TableKind.SweepRows) reply.RowFields.Add(_used.Select(column => column.Field!.Path));
        ColumnUse? names = _layout.Columns.FirstOrDefault(column => column.Field is { IsName: true });
        foreach (GridRow row in _rows.TakeWhile(_ => _scope.FaultCount < 100))
        {
            CheckShape(row);
            SweepRow read = new() { Name = names is null ? "" : row.Text(names.Index), Values = { _used.Select(column => ValueOf(row, column)) } };
            if (names is not null) _scope.Label(TableLayout.Place(row, names.Index), read.Name);
            if (kind == TableKind.SweepRows) reply.Rows.Add(read);
            else if (kind == TableKind.BeamLoads) reply.BeamLoads.Add(Fill(new BeamLoad { Name = read.Name }, read));
            else reply.SectionLoads.Add(Fill(new SectionLoad { Name = read.Name }, read));
        }
        _scope.ThrowIfRefused();
        return reply;
    }

    private T Fill<T>(T load, SweepRow row) where T : IMessage
    {
        foreach ((ColumnUse column, Value value) in _used.Zip(row.Values)) column.Field!.Descriptor.Accessor.SetValue(load, value.NumberValue);
        return load;
    }

    private bool IsData(GridRow row) =>
        !(row.Text(0).StartsWith('#') && _used.All(column => column.Index == 0 ? row.Cells.Skip(1).All(cell => cell is "") && row.Text(0).Contains(' ', StringComparison.Ordinal) : row[column.Index] is ""))
        && !_used.All(column => row[column.Index].Equals(_layout.Header[column.Index]));

    private void CheckShape(GridRow row)
    {
        if (_layout.Grid.Delimiter is not char delimiter) return;
        int width = Array.FindLastIndex(_layout.Header.Cells, cell => cell is not "") + 1, last = Array.FindLastIndex(row.Cells, cell => cell is not "");
        if (last >= width)
        {
            _scope.Refuse(TableLayout.Place(row, last), $"is past the header's {width} columns." + (delimiter == ',' ? " A number with a comma needs quotes around it." : ""));
        }
        if (Array.FindIndex(row.Cells, cell => ((string)cell).Split('\n', '\r').Skip(1).Any(line => line.Count(c => c == delimiter) >= Math.Max(width - 1, 1))) is >= 0 and int swallowing)
        {
            _scope.Refuse(TableLayout.Place(row, swallowing), "holds other rows: is a closing quote missing?");
        }
    }

    /// <summary>From the cells that allow only one reading. Text separated by commas has decimal points, unless its numbers are quoted.</summary>
    private DecimalMark InferMark()
    {
        (string? point, string? comma, bool hasComma) = (null, null, false);
        foreach (GridRow row in _rows)
        {
            foreach (ColumnUse column in _used)
            {
                (double? withPoint, double? withComma) = TableNumbers.Readings(row[column.Index]);
                if (withPoint is not null && withComma is null) point ??= TableLayout.Place(row, column.Index);
                if (withComma is not null && withPoint is null) comma ??= TableLayout.Place(row, column.Index);
                hasComma |= row[column.Index] is string text && text.Contains(',', StringComparison.Ordinal);
            }
        }
        if (point is not null && comma is not null) throw new RefusalException(comma, $"has a decimal comma, but {point} has a decimal point.");
        if (comma is not null) _layout.Notes.Add("Its decimal mark is the comma.");
        return comma is not null ? DecimalMark.Comma : point is not null || (_layout.Grid.Delimiter == ',' && !hasComma) ? DecimalMark.Point : DecimalMark.Unspecified;
    }

    private Value ValueOf(GridRow row, ColumnUse column)
    {
        FieldDescriptor field = column.Field!.Descriptor;
        object cell = row[column.Index];
        if (field.FieldType == FieldType.Enum && field.EnumType.FindValueByName(row.Text(column.Index).ToUpperInvariant()) is { } known) return Value.ForString(known.Name);
        (double? withPoint, double? withComma) = field.FieldType == FieldType.Enum ? default : TableNumbers.Readings(cell);
        double? number = _mark == DecimalMark.Comma ? withComma : _mark == DecimalMark.Point || withPoint == withComma ? withPoint : null;
        if (number * column.Factor is double value && double.IsFinite(value)) return Value.ForNumber(value);

        string text = FieldScope.Quote(row.Text(column.Index));
        _scope.Refuse(TableLayout.Place(row, column.Index),
            cell is "" ? $"is empty, under \"{column.Header}\". Write 0 if that is meant."
            : field.FieldType == FieldType.Enum ? $"\"{text}\" is not a known value. {Spelling.Suggest(text, field.EnumType.Values.Skip(1).Select(v => v.Name))}"
            : _mark == DecimalMark.Unspecified && withPoint != withComma ? $"\"{text}\" could be {withPoint} or {withComma}, and nothing else in the table tells which. Give the decimal mark."
            : $"\"{text}\" is not a number, under \"{column.Header}\".");
        return Value.ForNumber(0);
    }
}
