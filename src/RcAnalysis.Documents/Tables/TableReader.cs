using Google.Protobuf;
using Google.Protobuf.Reflection;
using Google.Protobuf.WellKnownTypes;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Documents.Exports;

namespace RcAnalysis.Documents.Tables;

/// <summary>
/// DocumentService.ReadTable: the one reader of load tables and sweep rows. It never guesses a number, nor takes a
/// blank for 0.
/// </summary>
internal sealed class TableReader
{
    private const int MostFaults = 100;

    private static readonly HashSet<string> Totals =
    [
        "total",
        "totals",
        "totais",
        "subtotal",
        "grandtotal",
        "totalgeral",
        "sum",
        "soma",
        "somatorio",
        "summe",
        "σ",
        "average",
        "mean",
        "media",
    ];

    private readonly TableLayout _layout;
    private readonly ColumnUse[] _used;
    private readonly ColumnUse? _names;
    private readonly GridRow[] _rows;
    private readonly FieldScope _scope = new();
    private readonly CancellationToken _cancellation;
    private readonly DecimalMark _mark;

    private TableReader(TableLayout layout, DecimalMark given, CancellationToken cancellation)
    {
        _layout = layout;
        _cancellation = cancellation;
        _used = [.. layout.Columns.Where(column => column.Field is { IsName: false })];
        _names = layout.Columns.FirstOrDefault(column => column.Field is { IsName: true });
        _rows = layout.Rows;
        if (_rows.Length is 0 or > Limits.Loads)
            throw new RefusalException(
                "",
                $"The table has {_rows.Length:N0} rows below its header. Allowed: 1 to {Limits.Loads:N0}."
            );
        _mark = given != DecimalMark.Unspecified ? given : InferMark();
    }

    public static ReadTableResponse Read(
        ReadTableRequest request,
        bool needsUnits = false,
        CancellationToken cancellation = default
    ) =>
        Read(
            request,
            new MemoryStream(request.Content.ToByteArray()),
            ExportDocuments.MostUnzipped,
            needsUnits,
            cancellation
        );

    /// <summary>With the content in a stream that can seek. Only an export may be larger than a request.</summary>
    public static ReadTableResponse Read(
        ReadTableRequest request,
        Stream content,
        long mostUnzipped,
        bool needsUnits,
        CancellationToken cancellation
    )
    {
        bool isLoads = request.Kind is TableKind.BeamLoads or TableKind.SectionLoads;
        bool isAsked = request.Member.Length > 0 || request.Export?.CalculateSize() > 0;
        if (isAsked && !isLoads)
            throw new RefusalException("export", "is for loads, and not for a sweep's rows.");
        RefusalException? typed = null;
        try
        {
            if (!isAsked)
                return needsUnits
                    ? WithUnits(ReadTyped(request, content, cancellation))
                    : ReadTyped(request, content, cancellation);
        }
        catch (RefusalException refusal) when (isLoads)
        {
            typed = refusal;
        }
        ExportChoices choices = new(request.Export, request.DecimalMark, request.Sheet, request.IgnoreColumns)
        {
            TakesOwnLayout = isAsked,
            NeedsUnits = needsUnits,
        };
        using ExportFile file = new(content, mostUnzipped, cancellation);
        return typed is null || ExportReader.Recognises(file, choices)
            ? ExportDocuments.ReadLoads(file, choices, request.Kind, request.Member)
            : throw typed;
    }

    /// <summary>Someone who reads results in kips may well write them, and as kN they would pass wrongly.</summary>
    private static ReadTableResponse WithUnits(ReadTableResponse table)
    {
        static bool IsBare(TableColumn column) =>
            column.Unit.Length == 0
            && KnownUnits.OfField(column.Field).Quantity is not (Quantity.Plain or Quantity.Angle)
            && !column.Header.EndsWith(
                column.Field[(column.Field.LastIndexOf('_') + 1)..],
                StringComparison.OrdinalIgnoreCase
            );
        return table.Columns.FirstOrDefault(IsBare) is { } bare
            ? throw new RefusalException(
                "",
                $"\"{bare.Header}\" has no unit, and results are not in SI. Write the column's true unit in its header."
            )
            : table;
    }

    private static ReadTableResponse ReadTyped(ReadTableRequest request, Stream content, CancellationToken cancellation)
    {
        if (content.Length > Limits.RequestBytes)
            throw StrictJson.TooLarge();
        byte[] bytes = new byte[content.Length];
        content.ReadExactly(bytes);
        FieldScope scope = new();
        scope.Known("decimal_mark", request.DecimalMark);
        TableSchema? schema = request.Kind switch
        {
            TableKind.BeamLoads => TableSchema.OfLoads(BeamLoad.Descriptor),
            TableKind.SectionLoads => TableSchema.OfLoads(SectionLoad.Descriptor),
            TableKind.SweepRows when AnalysisRequests.Chosen(request.Sweep ?? new()) is var (_, template) =>
                TableSchema.OfRows(template),
            _ => null,
        };
        if (schema is null)
            scope.Missing(request.Kind == TableKind.SweepRows ? "sweep.template" : "kind", "");
        scope.ThrowIfRefused();
        TableLayout layout = TableGrid.Use(bytes, grids => TableLayout.Find(grids, request, schema!), cancellation);
        return new TableReader(layout, request.DecimalMark, cancellation).Read(request.Kind);
    }

    /// <summary>How a table was understood, a line for each fact.</summary>
    public static IEnumerable<string> Account(ReadTableResponse table)
    {
        static string Use(TableColumn column)
        {
            if (column.Field.Length == 0)
                return column.Ignored ? "LEFT OUT, as asked" : "not used";
            string sign = column.Field.EndsWith("axial_kn", StringComparison.Ordinal)
                ? ", positive in compression"
                : "";
            if (column.Unit.Length > 0)
                return $"{column.Field}, from {column.Unit} (× {column.Factor:G6}){sign}";
            return KnownUnits.OfField(column.Field).Unit is { Length: > 0 } unit
                ? $"{column.Field}, taken as {unit}{sign}"
                : column.Field;
        }

        // Of a very wide table, the columns that matter come first.
        TableColumn[] shown =
        [
            .. table.Columns.Count <= 200
                ? table.Columns
                : table.Columns.OrderBy(column => column is { Field: "", Ignored: false }).Take(200),
        ];
        IEnumerable<string> rest =
            shown.Length < table.Columns.Count
                ? [$"{table.Columns.Count - shown.Length:N0} more columns are not listed."]
                : [];
        return table
            .Notes.Take(200)
            .Concat(shown.Select(column => $"Column {column.Letter} \"{column.Header}\": {Use(column)}"))
            .Concat(rest);
    }

    private ReadTableResponse Read(TableKind kind)
    {
        RefuseTotals();
        Envelopes envelopes = new(_layout, _used, _scope);
        List<(GridRow Max, GridRow Min)> pairs = _used.Any(column => column.Field!.IsAction)
            ? envelopes.FindPairs()
            : [];
        IEnumerable<GridRow> rows = _rows.TakeWhile(_ => _scope.FaultCount < MostFaults);
        SweepRow[] cases = kind == TableKind.SweepRows ? [.. rows.Select(ReadCase)] : [];
        LoadRow[] given = kind == TableKind.SweepRows ? [] : [.. rows.Select(ReadLoad)];
        if (kind == TableKind.SweepRows && pairs is [var pair, ..])
        {
            _scope.Refuse(
                $"row {pair.Max.Number}",
                $"and row {pair.Min.Number} are an envelope, not two cases. Give a row for each combination of their extremes."
            );
        }
        _scope.ThrowIfRefused();

        ReadTableResponse reply = new();
        if (kind == TableKind.SweepRows)
        {
            reply.RowFields.Add(_used.Select(column => column.Field!.Path));
            reply.Rows.Add(cases);
        }
        else
        {
            LoadRow[] loads = [.. envelopes.Expand(given, pairs).Take(Limits.Loads + 1)];
            if (loads.Length > Limits.Loads)
                throw new RefusalException("", $"The table's envelopes make more than {Limits.Loads:N0} loads.");
            if (kind == TableKind.BeamLoads)
                reply.BeamLoads.Add(loads.Select(load => Fill(new BeamLoad { Name = load.Name }, load)));
            else
                reply.SectionLoads.Add(loads.Select(load => Fill(new SectionLoad { Name = load.Name }, load)));
        }

        reply.Notes.Add(_layout.Notes);
        reply.Columns.Add(
            _layout.Columns.Select(column => new TableColumn
            {
                Letter = GridRow.Letter(column.Index),
                Header = column.Header,
                Field = column.Field?.Path ?? "",
                Unit = column.Unit,
                Factor = column.Factor,
                Ignored = column.IsIgnored,
            })
        );
        reply.Account.Add(Account(reply));
        return reply;
    }

    private SweepRow ReadCase(GridRow row) =>
        new() { Values = { _used.Select(column => ValueOf(row, column)) }, Name = NameOf(row) };

    private LoadRow ReadLoad(GridRow row)
    {
        double[] values = new double[_used.Length];
        for (int i = 0; i < values.Length; i++)
            values[i] = ValueOf(row, _used[i]).NumberValue;
        return new(row, NameOf(row), values);
    }

    private string NameOf(GridRow row)
    {
        _cancellation.ThrowIfCancellationRequested();
        string name = _names is null ? "" : row.Text(_names.Index);
        if (name.Length > Limits.NameLength)
            _scope.Label(row.Place(_names!.Index), name);
        return name;
    }

    private T Fill<T>(T load, LoadRow row)
        where T : IMessage
    {
        for (int i = 0; i < _used.Length; i++)
            _used[i].Field!.Descriptor.Accessor.SetValue(load, row.Values[i]);
        return load;
    }

    /// <summary>
    /// Skipping such a row would be no safer than checking it: below "Dead" and "Live", it is the load that matters.
    /// </summary>
    private void RefuseTotals()
    {
        if (_rows.Length == 1)
            return;
        foreach (GridRow row in _rows.TakeWhile(_ => _scope.FaultCount < MostFaults))
        {
            (int first, int named) = (row.Cells[0].Column, _names?.Index ?? 0);
            foreach (int column in first == named ? [first] : (ReadOnlySpan<int>)[first, named])
            {
                if (row[column] is not string { Length: < 20 } text || !Totals.Contains(TableSchema.Fold(text)))
                    continue;
                _scope.Refuse(
                    row.Place(column),
                    $"{row.Quoted(column)} is a total of other rows, not a load. "
                        + "Delete the row, or if it is a combination to be checked, give it that combination's name."
                );
            }
        }
    }

    /// <summary>
    /// From the cells that allow only one reading. Text separated by commas has decimal points, unless its numbers are
    /// quoted.
    /// </summary>
    private DecimalMark InferMark()
    {
        (string? point, string? comma, bool hasComma) = (null, null, false);
        foreach (GridRow row in _rows)
        {
            _cancellation.ThrowIfCancellationRequested();
            foreach (ColumnUse column in _used)
            {
                (double? withPoint, double? withComma) = TableNumbers.Readings(row[column.Index]);
                if (withPoint is not null && withComma is null)
                    point ??= row.Place(column.Index);
                if (withComma is not null && withPoint is null)
                    comma ??= row.Place(column.Index);
                hasComma |= row[column.Index] is string text && text.Contains(',', StringComparison.Ordinal);
            }
        }
        if (point is not null && comma is not null)
            throw new RefusalException(comma, $"has a decimal comma, but {point} has a decimal point.");
        if (comma is not null)
            _layout.Notes.Add("Its decimal mark is the comma.");
        return comma is not null ? DecimalMark.Comma
            : point is not null || (_layout.Grid.Delimiter == ',' && !hasComma) ? DecimalMark.Point
            : DecimalMark.Unspecified;
    }

    private Value ValueOf(GridRow row, ColumnUse column)
    {
        FieldDescriptor field = column.Field!.Descriptor;
        object cell = row[column.Index];
        if (
            field.FieldType == FieldType.Enum
            && field.EnumType.FindValueByName(row.Text(column.Index).ToUpperInvariant()) is { } known
        )
            return Value.ForString(known.Name);
        if (
            cell is string { Length: > 1 } bar
            && bar[0] == '#'
            && FileSpellings.IsBarSize(field)
            && FileSpellings.DiameterOf(bar) is double diameter
        )
            return Value.ForNumber(diameter);
        if (
            cell is NumberWithUnit shown
            && TableUnits.Find(shown.Unit) != new KnownUnit(column.Field.Quantity, column.Factor)
        )
        {
            _scope.Refuse(
                row.Place(column.Index),
                $"is formatted in {FieldScope.Quote(shown.Unit)}, which \"{column.Header}\" does not name. Write the column's true unit in its header."
            );
        }
        (double? withPoint, double? withComma) =
            field.FieldType == FieldType.Enum ? default : TableNumbers.Readings(cell);
        double? number =
            _mark == DecimalMark.Comma ? withComma
            : _mark == DecimalMark.Point || withPoint == withComma ? withPoint
            : null;
        if (number * column.Factor is double value && double.IsFinite(value))
            return Value.ForNumber(value);

        string text = FieldScope.Quote(row.Text(column.Index));
        _scope.Refuse(
            row.Place(column.Index),
            cell is "" ? $"is empty, under \"{column.Header}\". Write 0 if that is meant."
                : field.FieldType == FieldType.Enum
                    ? $"\"{text}\" is not a known value. {Spelling.Suggest(text, field.EnumType.Values.Skip(1).Select(v => v.Name))}"
                : _mark == DecimalMark.Unspecified && withPoint != withComma
                    ? $"\"{text}\" could be {withPoint} or {withComma}, and nothing else in the table tells which. Give the decimal mark."
                : $"\"{text}\" is not a number, under \"{column.Header}\"."
        );
        return Value.ForNumber(0);
    }
}
