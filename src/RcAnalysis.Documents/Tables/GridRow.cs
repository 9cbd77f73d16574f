using System.Globalization;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Documents.Tables;

/// <summary>A cell that holds something: text, or a spreadsheet's own number. Columns count from 0.</summary>
internal readonly record struct GridCell(int Column, object Value);

/// <summary>
/// A row, numbered as a spreadsheet shows it. It keeps only the cells that hold something, from the left.
/// </summary>
internal sealed record GridRow(int Number, GridCell[] Cells)
{
    /// <summary>A cell's value, or "" for an empty one.</summary>
    public object this[int column]
    {
        get
        {
            int index = Cells.AsSpan().BinarySearch(new AtColumn(column));
            return index >= 0 ? Cells[index].Value : "";
        }
    }

    public static string Letter(int column) =>
        (column >= 26 ? Letter(column / 26 - 1) : "") + (char)('A' + column % 26);

    public static string Clean(string text) => text.Trim().Trim('\uFEFF', '\u200B', '\u001A', '\0');

    public string Text(int column) => Convert.ToString(this[column], CultureInfo.InvariantCulture)!;

    /// <summary>A cell's text in quotes, fit for a message.</summary>
    public string Quoted(int column) => $"\"{FieldScope.Quote(Text(column))}\"";

    public string Place(int column) => $"row {Number}, column {Letter(column)}";

    private readonly struct AtColumn(int column) : IComparable<GridCell>
    {
        public int CompareTo(GridCell other) => column.CompareTo(other.Column);
    }
}
