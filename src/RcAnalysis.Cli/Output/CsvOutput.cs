using System.Buffers;
using System.Globalization;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using RcAnalysis.Analyses.Measures;

namespace RcAnalysis.Cli.Output;

/// <summary>A column of a CSV file: its header, and its cell in a row.</summary>
internal readonly record struct CsvColumn<T>(string Header, Func<T, object?> Cell)
{
    /// <summary>Whether it holds the product's own words, whose amounts are converted too.</summary>
    public bool IsWorded { get; init; }
}

/// <summary>RFC 4180 with full-precision numbers. A column's name ends in its unit.</summary>
internal sealed class CsvOutput(TextWriter output, UnitSystem units)
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    public void Write<T>(IEnumerable<T> rows, params CsvColumn<T>[] columns)
    {
        Wording wording = new(IsPortuguese: false, units);
        ShownUnit[] shown = [.. columns.Select(column => units.For(UnitSystem.UnitOf(column.Header)))];
        WriteRow(columns.Select(column => units.Heading(column.Header)));
        foreach (T row in rows)
            WriteRow(
                columns.Select(
                    (column, i) =>
                        column.IsWorded ? wording.Text($"{column.Cell(row)}") : Converted(column.Cell(row), shown[i])
                )
            );
    }

    /// <summary>A column for every single value in a message, named by its path.</summary>
    public void WriteMessages<T>(IEnumerable<T> rows)
        where T : IMessage, new() => Write(rows.Cast<IMessage?>(), [.. ColumnsOf(new T().Descriptor)]);

    public void WriteRow(IEnumerable<object?> cells) => output.WriteLine(string.Join(',', cells.Select(Format)));

    private static object? Converted(object? cell, ShownUnit unit) =>
        cell switch
        {
            double number when unit.Size != 1 => unit.FromContract(number),
            object[] items => string.Join(' ', items.Select(item => Converted(item, unit))),
            _ => cell,
        };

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
            System.Collections.IList list => list.Cast<object>().Select(item => Plain(field, item)).ToArray(),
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
