using RcAnalysis.Analyses.Frames;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Documents.Tables;

namespace RcAnalysis.Documents.Exports;

/// <summary>Reads every table of forces in an export, once, into members.</summary>
internal sealed class ExportReader
{
    public const int MostTitleRows = 50;

    /// <summary>No member is this short, so stations below it are not in mm.</summary>
    private const double ShortestMember = 100;

    private readonly ExportFile _file;
    private readonly ExportChoices _choices;
    private readonly ModelTables _model;
    private readonly CaseCatalogue _cases;
    private readonly MemberCollector _members;
    private readonly List<string> _notes = [];
    private long _rows;
    private double _farthest;

    private ExportReader(
        ExportFile file,
        ExportChoices choices,
        ModelTables model,
        bool holdsAll,
        Action<FrameMember> take
    )
    {
        _file = file;
        _choices = choices;
        _model = model;
        _cases = new(choices.Cases);
        _members = new(holdsAll, model.SectionOf, take);
    }

    /// <summary>
    /// Passes each member on, in the table's order, and gives the account. If a member's rows turn out to be scattered,
    /// it calls <paramref name="forget"/> and passes them all on again.
    /// </summary>
    public static string[] Read(
        ExportFile file,
        ExportChoices choices,
        Action<FrameMember> take,
        Action forget,
        ModelTables? model = null
    )
    {
        model ??= new(file, choices);
        try
        {
            return new ExportReader(file, choices, model, holdsAll: false, take).Read();
        }
        catch (ScatteredRowsException)
        {
            forget();
            return new ExportReader(file, choices, model, holdsAll: true, take).Read();
        }
    }

    /// <summary>Whether a file has a header that <see cref="Read(ExportFile, ExportChoices, Action{FrameMember}, Action, ModelTables)"/> takes, or asks a question about.</summary>
    public static bool Recognises(ExportFile file, ExportChoices choices)
    {
        foreach (ExportSheet sheet in file.Sheets)
        {
            using RowCursor cursor = sheet.Open();
            List<GridRow> above = [];
            while (above.Count < MostTitleRows && cursor.MoveNext())
            {
                GridRow row = cursor.ToRow();
                try
                {
                    if (ExportHeader.Of(row, above, choices) is not null)
                        return true;
                }
                catch (RefusalException)
                {
                    return true;
                }
                above.Add(row);
            }
        }
        return false;
    }

    private string[] Read()
    {
        ExportSheet[] sheets =
        [
            .. _file.Sheets.Where(sheet =>
                _choices.Sheet.Length == 0 || sheet.Name.Equals(_choices.Sheet, StringComparison.OrdinalIgnoreCase)
            ),
        ];
        if (sheets.Length == 0)
            throw new RefusalException("sheet", $"There is no sheet \"{FieldScope.Quote(_choices.Sheet)}\".");
        List<string> read = [];
        foreach (ExportSheet sheet in sheets)
        {
            long before = _rows;
            try
            {
                ReadSheet(sheet);
            }
            catch (RefusalException refusal)
                when (sheet.Name.Length > 0 && refusal.Faults[0].Field.StartsWith("row", StringComparison.Ordinal))
            {
                throw new RefusalException(
                    $"{FieldScope.Quote(sheet.Name)}, {refusal.Faults[0].Field}",
                    refusal.Faults[0].Description
                );
            }
            if (_rows > before)
                read.Add(sheet.Name);
        }
        if (_rows == 0)
            throw new RefusalException(
                "",
                "No table of forces was found. It needs a program's whole header, or ours: Member, Case, Station (m), N, Mx, My, T, V, Vx."
            );
        _cases.CheckChoice();
        _members.Finish();

        string Listed(IEnumerable<string> names) =>
            TableLayout.Listed(names.Select(name => FieldScope.Quote(name, 40)));
        string[] unread =
        [
            .. _file.Sheets.Select(sheet => sheet.Name).Except(read).Except(_model.SheetsUsed).Except(S2kTables.Names),
        ];
        if (_members.WithFewerCases(_cases.UsedCount) is { Length: > 0 } lacking)
            _notes.Add($"Members that have NO ROWS in some of the cases used: {Listed(lacking)}.");
        if (read is not [""])
            _notes.Add($"Sheets of forces: {Listed(read)}.");
        if (unread.Length > 0)
            _notes.Add($"Sheets that were not read: {Listed(unread)}.");
        return [.. _notes.Distinct().Take(100), .. _cases.Account(), $"Members: {_members.Count}. Rows: {_rows}."];
    }

    private void ReadSheet(ExportSheet sheet)
    {
        using RowCursor cursor = sheet.Open();
        CellNumbers numbers = new(_choices.Mark, sheet.Delimiter);
        List<GridRow> above = [];
        ExportHeader? header = null;
        ForceTable? table = null;
        SummaryBlocks blocks = new();
        ForceTable Start(GridRow? units)
        {
            blocks.StartAgain();
            return new(
                header!,
                new(header!, units, _model.Units ?? _choices.Units, _choices.NeedsUnits),
                numbers,
                _cases,
                sheet.Name
            );
        }

        while (cursor.MoveNext())
        {
            if (table?.IsData(cursor) == true)
            {
                TakeRow(table, cursor, blocks);
                continue;
            }
            _file.Cancellation.ThrowIfCancellationRequested();
            GridRow row = cursor.ToRow();
            if (row.Cells.Length == 0)
                continue;
            if (ExportHeader.Of(row, above, _choices) is { } next)
            {
                Close(table, numbers);
                (header, table) = (next, null);
            }
            else if (header is not null && table is null)
            {
                bool isUnits = ExportUnits.IsRowOfUnits(row, header);
                table = Start(isUnits ? row : null);
                above.ForEach(title => table.TakeHeading(title, isAmongRows: false));
                above.Clear();
                if (
                    !isUnits
                    && !table.IsData(cursor)
                    && !row.Cells.Any(cell => TableNumbers.IsNumber(cell.Value))
                    && table.TakeHeading(row, isAmongRows: false)
                )
                    continue;
                if (!isUnits && (table.IsData(cursor) || table.HasForces(row)))
                    TakeRow(table, cursor, blocks);
            }
            else if (table is not null && !TakeOther(table, row, cursor, blocks))
            {
                Close(table, numbers);
                (header, table) = (null, null);
            }
            if (table is null || !table.IsData(cursor))
                above.Add(row);

            // Text may hold other tables before its forces. A sheet has only one.
            if (above.Count > MostTitleRows && header is null && sheet.Delimiter is null)
                break;
            if (above.Count > MostTitleRows)
                above.RemoveAt(0);
        }
        Close(table, numbers);
    }

    /// <summary>A row without a number under the first force. False if it ends the table.</summary>
    private bool TakeOther(ForceTable table, GridRow row, RowCursor cursor, SummaryBlocks blocks)
    {
        string first = row.Text(row.Cells[0].Column);
        if (first.StartsWith("TABLE:", StringComparison.Ordinal))
            return false;

        // The upper line of one of RFEM's headers has names, and no numbers.
        bool hasNumbers = row.Cells.Any(cell => TableNumbers.IsNumber(cell.Value));
        if (hasNumbers || (row.Cells.Length > 2 && table.Layout.Id != Program.Rfem))
        {
            table.ReadForces(cursor);
        }
        else if (SummaryBlocks.IsHeading(first))
        {
            blocks.Enter();
        }
        else
        {
            blocks.StartAgain();
            if (!table.TakeHeading(row, isAmongRows: true))
                _notes.Add($"A line without forces was skipped: \"{FieldScope.Quote(first)}\".");
        }
        return true;
    }

    private void TakeRow(ForceTable table, RowCursor cursor, SummaryBlocks blocks)
    {
        if (++_rows % 1024 == 0)
            _file.Cancellation.ThrowIfCancellationRequested();
        Forces forces = table.ReadForces(cursor);
        table.ReadMember(cursor);
        if (table.Layout.Id == Program.Rfem && blocks.Skips(table.Member, forces, cursor.Number))
        {
            _rows--;
            return;
        }
        if (_members.MoveTo(table.Member, table.Layout))
            _members.Describe(table.SectionOf(cursor), table.HoldsColumns);
        CaseKey key = table.ReadCase(cursor);
        if (!key.IsUsed)
            return;
        (Placing placing, double place) = table.ReadStation(cursor);
        _farthest = Math.Max(_farthest, place);
        _members.Add(key, placing, place, forces);
    }

    private void Close(ForceTable? table, CellNumbers numbers)
    {
        if (table is null)
            return;
        if (table.Units.AssumesMillimetres && _farthest is > 0 and < ShortestMember)
            throw new RefusalException(
                "",
                "The stations have no unit, and are too small to be in mm. Write it in the header, as in Station (m)."
            );
        _notes.Add($"The layout is that of {table.Layout.Name}.");
        _notes.Add($"Units: {table.Units.Used}.");
        _notes.AddRange(table.Layout.Signs());
        _notes.AddRange(table.Absent.Select(force => $"No column gives {force}, so it is 0."));
        if (numbers.HasDecimalComma)
            _notes.Add("Its decimal mark is the comma.");
    }
}
