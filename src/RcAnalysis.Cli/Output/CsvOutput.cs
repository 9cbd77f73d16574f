using System.Buffers;
using System.Globalization;

namespace RcAnalysis.Cli.Output;

/// <summary>A column of a CSV file: its header, and its cell in a row.</summary>
internal readonly record struct CsvColumn<T>(string Header, Func<T, object?> Cell);

/// <summary>RFC 4180 with full-precision numbers.</summary>
internal static class CsvOutput
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    public static void Write<T>(TextWriter output, IEnumerable<T> rows, params CsvColumn<T>[] columns)
    {
        WriteRow(output, columns.Select(column => column.Header));
        foreach (T row in rows) WriteRow(output, columns.Select(column => column.Cell(row)));
    }

    public static void WriteRow(TextWriter output, IEnumerable<object?> cells) => output.WriteLine(string.Join(',', cells.Select(Format)));

    private static string Format(object? cell)
    {
        if (cell is not string text) return cell is bool flag ? (flag ? "true" : "false") : Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "";

        // A spreadsheet would run such text as a formula.
        if (text.TrimStart() is ['=' or '+' or '-' or '@', ..]) text = "'" + text;
        return text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}
