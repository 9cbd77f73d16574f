using nietras.SeparatedValues;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Documents.Tables;

namespace RcAnalysis.Documents.Exports;

/// <summary>Steps through a table of any length, and holds only the current row.</summary>
internal abstract class RowCursor : IDisposable
{
    /// <summary>As a spreadsheet shows it.</summary>
    public abstract int Number { get; }

    public abstract bool MoveNext();

    /// <summary>Trimmed; empty for a column that the row lacks, and for −1.</summary>
    public abstract ReadOnlySpan<char> Text(int column);

    /// <summary>A spreadsheet's own number; null for text.</summary>
    public virtual double? Stored(int column) => null;

    /// <summary>Whether text has cells past a width, which means that its columns have slipped.</summary>
    public virtual bool Exceeds(int width) => false;

    public abstract GridRow ToRow();

    public abstract void Dispose();
}

internal sealed class GridCursor(IEnumerable<GridRow> rows) : RowCursor
{
    private readonly IEnumerator<GridRow> _rows = rows.GetEnumerator();

    public override int Number => _rows.Current.Number;

    public override bool MoveNext() => _rows.MoveNext();

    public override ReadOnlySpan<char> Text(int column) => _rows.Current.Text(column);

    public override double? Stored(int column) => _rows.Current[column] as double?;

    public override GridRow ToRow() => _rows.Current;

    public override void Dispose() => _rows.Dispose();
}

internal sealed class DelimitedCursor(TextReader text, char delimiter) : RowCursor
{
    private readonly SepReader _reader = new SepReaderOptions(new(delimiter))
    {
        HasHeader = false,
        DisableColCountCheck = true,
        Unescape = true,
    }.From(text);
    private int _count;

    public override int Number => _reader.Current.LineNumberFrom;

    public override bool MoveNext()
    {
        try
        {
            if (!_reader.MoveNext())
                return false;
        }
        catch (NotSupportedException)
        {
            throw new RefusalException("", "A row is too long to read: is a closing quote missing?");
        }
        SepReader.Row row = _reader.Current;
        _count = row.ColCount;
        if (row.LineNumberToExcl - row.LineNumberFrom > 1 && row.Span.Count(delimiter) > _count + 2)
            throw new RefusalException($"row {Number}", "holds other rows: is a closing quote missing?");
        return _count <= TableGrid.MostColumns
            ? true
            : throw new RefusalException($"row {Number}", $"has more than {TableGrid.MostColumns:N0} columns.");
    }

    public override ReadOnlySpan<char> Text(int column) =>
        (uint)column < (uint)_count ? _reader.Current[column].Span.Trim() : default;

    public override bool Exceeds(int width)
    {
        for (int column = width; column < _count; column++)
        {
            if (!Text(column).IsEmpty)
                return true;
        }
        return false;
    }

    public override GridRow ToRow() =>
        new(
            Number,
            [
                .. Enumerable
                    .Range(0, _count)
                    .Select(column => new GridCell(column, GridRow.Clean(Text(column).ToString())))
                    .Where(cell => cell.Value is not ""),
            ]
        );

    public override void Dispose() => _reader.Dispose();
}
