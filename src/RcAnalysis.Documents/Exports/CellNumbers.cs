using System.Globalization;
using csFastFloat;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Documents.Tables;

namespace RcAnalysis.Documents.Exports;

/// <summary>Reads an export's numbers. Unless it is given, the decimal mark is told from the first row that shows it.</summary>
internal sealed class CellNumbers(DecimalMark mark, char? delimiter)
{
    private char _mark =
        mark == DecimalMark.Comma ? ','
        : mark == DecimalMark.Point ? '.'
        : '\0';

    public bool HasDecimalComma => _mark == ',';

    public bool IsNumber(RowCursor row, int column) =>
        row.Stored(column) is not null
        || TryPlain(row.Text(column), out _)
        || TableNumbers.IsNumber(row.Text(column).ToString());

    /// <summary>Looks for the mark among a row's numbers, while it is not known.</summary>
    public void Learn(RowCursor row, ReadOnlySpan<int> columns)
    {
        for (int i = 0; i < columns.Length && _mark == 0; i++)
        {
            if (row.Stored(columns[i]) is not null)
                continue;
            string text = row.Text(columns[i]).ToString();
            (double? withPoint, double? withComma) = TableNumbers.Readings(text);
            if (withPoint is null != withComma is null)
                _mark = withPoint is null ? ',' : '.';
            else if (delimiter == ',' && withPoint != withComma && !text.Contains(',', StringComparison.Ordinal))
                _mark = '.';
        }
    }

    public double Read(RowCursor row, int column)
    {
        if (row.Stored(column) is double stored)
            return stored;
        if (TryPlain(row.Text(column), out double plain))
            return plain;
        string text = row.Text(column).ToString();
        (double? withPoint, double? withComma) = TableNumbers.Readings(text);

        // Programs write no thousands separator, so "1.500" among decimal commas is more likely a mix of two tables.
        bool isDoubtful =
            withPoint != withComma
            && withPoint is not null
            && withComma is not null
            && (_mark == 0 || mark == DecimalMark.Unspecified);
        if (!isDoubtful && (_mark == ',' ? withComma : withPoint) is double number)
            return number;
        string place = $"row {row.Number}, column {GridRow.Letter(column)}";
        throw new RefusalException(
            place,
            text.Length == 0 ? "is empty. Write 0 if that is meant."
                : isDoubtful
                    ? $"\"{FieldScope.Quote(text)}\" could be {withPoint} or {withComma}. Give the decimal mark."
                : $"\"{FieldScope.Quote(text)}\" is not a number, or not with the table's decimal mark."
        );
    }

    private bool TryPlain(ReadOnlySpan<char> text, out double number)
    {
        number = 0;
        return text.Length > 0
            && (char.IsAsciiDigit(text[^1]))
            && FastDoubleParser.TryParseDouble(
                text,
                out int used,
                out number,
                NumberStyles.Float,
                _mark == 0 ? '\uffff' : _mark
            )
            && used == text.Length
            && double.IsFinite(number);
    }
}
