using System.Globalization;
using System.IO.Compression;
using ClosedXML.Excel;
using CsvHelper;
using CsvHelper.Configuration;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Analyses.Tables;

/// <summary>A row that is not empty, numbered as a spreadsheet shows it. A cell is text, or a spreadsheet's own number.</summary>
internal sealed record GridRow(int Number, object[] Cells)
{
    public object this[int column] => column < Cells.Length ? Cells[column] : "";

    public string Text(int column) => Convert.ToString(this[column], CultureInfo.InvariantCulture)!;
}

/// <summary>One way to see a file as rows and columns: a sheet, or its text cut at one delimiter. Rows are read as they are asked for.</summary>
internal sealed record TableGrid(string Description, string? Sheet, char? Delimiter, IEnumerable<GridRow> Rows)
{
    private const int MostColumns = 2000;
    private const int MostCells = 3_000_000;
    private const long MostUnzipped = 32 << 20;

    public static string Letter(int column) => (column >= 26 ? Letter(column / 26 - 1) : "") + (char)('A' + column % 26);

    public static IReadOnlyList<TableGrid> Of(byte[] content)
    {
        if (content is [(byte)'P', (byte)'K', 3, 4, ..]) return Sheets(content);
        if (content is [0xD0, 0xCF, 0x11, 0xE0, ..]) throw new RefusalException("", "This is an old or protected Excel file. Save it as xlsx or CSV.");
        (string text, string encoding) = TextDecoding.Decode(content);
        return [.. new[] { ('\t', "tabs"), (';', "semicolons"), (',', "commas"), ('|', "bars") }
            .Select(choice => new TableGrid($"{encoding} text separated by {choice.Item2}", null, choice.Item1, Limited(Lines(text, choice.Item1))))];
    }

    private static IEnumerable<GridRow> Lines(string text, char delimiter)
    {
        // A stray quote is kept as text. One that is never closed would swallow the rows after it, which the reader refuses.
        using CsvParser parser = new(new StringReader(text), new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter.ToString(),
            IgnoreBlankLines = false,
            BadDataFound = null,
            TrimOptions = TrimOptions.Trim,
            WhiteSpaceChars = [' '],
        });
        while (parser.Read())
        {
            if (parser.Count > MostColumns) throw new RefusalException($"row {parser.Row}", $"has more than {MostColumns:N0} columns.");
            yield return new(parser.Row, [.. parser.Record!.Select(Clean)]);
        }
    }

    private static List<TableGrid> Sheets(byte[] content)
    {
        try
        {
            using (ZipArchive zip = new(new MemoryStream(content)))
            {
                if (zip.Entries.Sum(entry => (double)entry.Length) > MostUnzipped) throw new RefusalException("", $"The workbook unpacks to more than {MostUnzipped >> 20} MiB.");
            }
            using XLWorkbook workbook = new(new MemoryStream(content));
            return [.. workbook.Worksheets.Select(sheet => new TableGrid($"the sheet \"{FieldScope.Quote(sheet.Name)}\"", sheet.Name, null, [.. Limited(RowsOf(sheet))]))];
        }
        catch (Exception error) when (error is not (RefusalException or OutOfMemoryException))
        {
            // The library has no exception of its own for most damage.
            throw new RefusalException("", "This is not an xlsx workbook that can be read. Save it again as xlsx or CSV.");
        }
    }

    private static IEnumerable<GridRow> RowsOf(IXLWorksheet sheet) => sheet.CellsUsed().GroupBy(cell => cell.Address.RowNumber).OrderBy(row => row.Key).Select(row =>
    {
        object[] cells = [.. Enumerable.Repeat<object>("", row.Max(cell => cell.Address.ColumnNumber))];
        foreach (IXLCell cell in row) cells[cell.Address.ColumnNumber - 1] = ValueOf(cell);
        return new GridRow(row.Key, cells);
    });

    /// <summary>Formulas are never run here: one that was saved without its value stays text.</summary>
    private static object ValueOf(IXLCell cell) => cell.CachedValue switch
    {
        { IsNumber: true } value => value.GetNumber(),
        { IsDateTime: true } value => value.GetDateTime().ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        { IsBlank: true } when cell.HasFormula => $"={cell.FormulaA1}",
        var value => Clean(value.ToString(CultureInfo.InvariantCulture)),
    };

    private static object Clean(string text) => text.Trim().Trim('\uFEFF', '\u200B', '\u001A', '\0');

    private static IEnumerable<GridRow> Limited(IEnumerable<GridRow> rows)
    {
        long cells = 0;
        foreach (GridRow row in rows)
        {
            if ((cells += row.Cells.Length) > MostCells) throw TooManyCells();
            if (row.Cells.Any(cell => cell is not "")) yield return row;
        }
    }

    private static RefusalException TooManyCells() => new("", $"The table has more than {MostCells:N0} cells.");
}
