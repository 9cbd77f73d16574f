using System.Globalization;
using System.Xml;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Documents.Tables;

/// <summary>The rows of one sheet, by their saved values.</summary>
internal sealed class SheetReader(XmlPart xml, List<string> strings, CellFormats formats)
{
    private const int LastColumn = 16_383;

    private readonly List<GridCell> _cells = [];
    private int _row;

    /// <summary>The next row that holds something, or null at the end.</summary>
    public GridRow? NextRow()
    {
        while (xml.NextElement())
        {
            if (xml.Name != "row")
                continue;
            int number = xml.Attribute("r") is { } given ? Whole(given) : _row + 1;
            _row = number > _row ? number : throw new XmlException("Rows are out of order.");
            ReadCells();
            if (_cells.Count > 0)
                return new(_row, [.. _cells]);
        }
        return null;
    }

    private static int Whole(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private static int ColumnOf(string reference)
    {
        int number = 0;
        for (int i = 0; i < reference.Length && char.IsAsciiLetter(reference[i]); i++)
        {
            number = checked(26 * number + char.ToUpperInvariant(reference[i]) - 'A' + 1);
        }
        return number - 1;
    }

    private void ReadCells()
    {
        _cells.Clear();
        int column = -1;
        int? inside = xml.Inside;
        while (xml.NextElement(inside))
        {
            if (xml.Name != "c")
                continue;
            int next = xml.Attribute("r") is { } reference ? ColumnOf(reference) : column + 1;
            column = next > column && next <= LastColumn ? next : throw new XmlException("Cells are out of order.");
            if (ReadValue() is not "" and var value)
                _cells.Add(new(column, value));
        }
        if (_cells.Count > TableGrid.MostColumns)
        {
            throw new RefusalException($"row {_row}", $"has more than {TableGrid.MostColumns:N0} columns.");
        }
    }

    private object ReadValue()
    {
        string? type = xml.Attribute("t");
        string? style = xml.Attribute("s");
        string saved = "";
        string? formula = null;
        int? inside = xml.Inside;
        while (xml.NextElement(inside))
        {
            if (xml.Name == "v")
                saved = xml.ReadText();
            else if (xml.Name == "is")
                saved = xml.ReadRichText();
            else if (xml.Name == "f")
                formula = xml.ReadText();
        }

        // Formulas are never run here: one that was saved without its value stays text.
        if (saved.Length == 0)
            return formula is null || type == "str" ? "" : $"={formula}";
        return type switch
        {
            null or "n" => formats.Apply(
                double.Parse(saved, CultureInfo.InvariantCulture),
                style is null ? 0 : Whole(style)
            ),
            "s" => strings[Whole(saved)],
            "b" => saved == "0" ? "FALSE" : "TRUE",
            _ => GridRow.Clean(saved),
        };
    }
}
