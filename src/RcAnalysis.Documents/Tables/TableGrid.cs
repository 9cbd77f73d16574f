using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Documents.Tables;

/// <summary>
/// One way to see a file as rows and columns: a sheet, or its text cut at one delimiter.
/// Rows are read as they are asked for, and empty ones are left out.
/// </summary>
internal sealed record TableGrid(string Description, string? Sheet, char? Delimiter, IEnumerable<GridRow> Rows)
{
    public const int MostColumns = 2000;
    private const int MostCells = 3_000_000;

    private static readonly (char Mark, string Name)[] Delimiters =
    [
        ('\t', "tabs"),
        (';', "semicolons"),
        (',', "commas"),
        ('|', "bars"),
    ];

    /// <summary>Lends a file's grids to a function. Their rows can be read until it returns.</summary>
    public static T Use<T>(byte[] content, Func<IReadOnlyList<TableGrid>, T> use, CancellationToken cancellation)
    {
        if (Workbook.Begins(content))
        {
            using Workbook workbook = Workbook.Open(content, cancellation);
            return use([.. workbook.Sheets.Select(sheet => OfSheet(sheet.Name, sheet.Rows))]);
        }
        (string text, string encoding) = TextDecoding.Decode(content);
        return use([
            .. Delimiters.Select(delimiter => new TableGrid(
                $"{encoding} text separated by {delimiter.Name}",
                null,
                delimiter.Mark,
                Limited(Lines(text, delimiter.Mark, cancellation))
            )),
        ]);
    }

    private static TableGrid OfSheet(string name, IEnumerable<GridRow> rows) =>
        new($"the sheet \"{FieldScope.Quote(name)}\"", name, null, Limited(rows));

    private static IEnumerable<GridRow> Lines(string text, char delimiter, CancellationToken cancellation)
    {
        // A stray quote is kept as text. One that is never closed would swallow the rows after it, which is refused.
        CsvConfiguration configuration = new(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter.ToString(),
            IgnoreBlankLines = false,
            BadDataFound = null,
            TrimOptions = TrimOptions.Trim,
            WhiteSpaceChars = [' '],
        };
        using CsvParser parser = new(new StringReader(text), configuration);
        List<GridCell> cells = [];
        while (parser.Read())
        {
            cancellation.ThrowIfCancellationRequested();
            if (parser.Count > MostColumns)
            {
                throw new RefusalException($"row {parser.Row}", $"has more than {MostColumns:N0} columns.");
            }
            cells.Clear();
            for (int column = 0; column < parser.Count; column++)
            {
                if (GridRow.Clean(parser[column]) is { Length: > 0 } value)
                    cells.Add(new(column, value));
            }
            if (cells.Count > 0)
                yield return new(parser.Row, [.. cells]);
        }
    }

    private static IEnumerable<GridRow> Limited(IEnumerable<GridRow> rows)
    {
        long cells = 0;
        foreach (GridRow row in rows)
        {
            cells += row.Cells.Length;
            if (cells > MostCells)
                throw new RefusalException("", $"The table has more than {MostCells:N0} cells.");
            yield return row;
        }
    }
}
