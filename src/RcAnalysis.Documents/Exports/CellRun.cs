namespace RcAnalysis.Documents.Exports;

/// <summary>Some cells of text that mostly repeat from row to row. They become strings only when they change.</summary>
internal sealed class CellRun(int[] columns)
{
    private bool _isRead;

    /// <summary>Empty for a column that the table lacks.</summary>
    public string[] Values { get; } = [.. columns.Select(_ => "")];

    public bool Has(int index) => columns[index] >= 0;

    public bool Changes(RowCursor row)
    {
        bool changes = !_isRead;
        _isRead = true;
        for (int i = 0; i < columns.Length; i++)
        {
            if (columns[i] < 0)
                continue;
            ReadOnlySpan<char> text = row.Text(columns[i]);
            if (text.SequenceEqual(Values[i]))
                continue;
            Values[i] = text.ToString();
            changes = true;
        }
        return changes;
    }
}
