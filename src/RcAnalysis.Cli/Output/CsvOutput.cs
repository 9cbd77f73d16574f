using System.Buffers;
using System.Globalization;
using Google.Protobuf;
using Google.Protobuf.Reflection;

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
        foreach (T row in rows)
            WriteRow(output, columns.Select(column => column.Cell(row)));
    }

    /// <summary>A column for every single value in a message, named by its path.</summary>
    public static void WriteMessages<T>(TextWriter output, IEnumerable<T> rows)
        where T : IMessage, new() => Write(output, rows.Cast<IMessage?>(), [.. ColumnsOf(new T().Descriptor)]);

    public static void WriteRow(TextWriter output, IEnumerable<object?> cells) =>
        output.WriteLine(string.Join(',', cells.Select(Format)));

    private static IEnumerable<CsvColumn<IMessage?>> ColumnsOf(MessageDescriptor type) =>
        type
            .Fields.InDeclarationOrder()
            .SelectMany(field =>
                field switch
                {
                    { FieldType: FieldType.Message, IsRepeated: true } => [],
                    { FieldType: FieldType.Message } => ColumnsOf(field.MessageType)
                        .Where(column => column.Header != "name")
                        .Select(column => new CsvColumn<IMessage?>($"{field.Name}.{column.Header}", row =>
                            column.Cell(row is null ? null : (IMessage?)field.Accessor.GetValue(row))
                        )),
                    _ =>
                    [
                        new(field.Name, row =>
                            row is null || (field.HasPresence && !field.Accessor.HasValue(row))
                                ? null
                                : Plain(field, field.Accessor.GetValue(row))
                        ),
                    ],
                }
            );

    private static object Plain(FieldDescriptor field, object value) =>
        value switch
        {
            System.Collections.IList list => string.Join(' ', list.Cast<object>().Select(item => Plain(field, item))),
            Enum => field.EnumType.FindValueByNumber(Convert.ToInt32(value, CultureInfo.InvariantCulture))?.Name
                ?? value,
            _ => value,
        };

    private static string Format(object? cell)
    {
        if (cell is not string text)
            return cell is bool flag
                ? (flag ? "true" : "false")
                : Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "";

        // A spreadsheet would run such text as a formula.
        if (text.TrimStart() is ['=' or '+' or '-' or '@', ..])
            text = "'" + text;
        return text.AsSpan().ContainsAny(NeedQuotes)
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
    }
}
