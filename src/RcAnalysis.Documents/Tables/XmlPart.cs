using System.Text;
using System.Xml;
using DocumentFormat.OpenXml.Packaging;

namespace RcAnalysis.Documents.Tables;

/// <summary>
/// A workbook's part, read forward only. Names are local, so strict and transitional files read alike.
/// </summary>
internal sealed class XmlPart(OpenXmlPart part, CancellationToken cancellation) : IDisposable
{
    private const int MostDepth = 64;

    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        IgnoreComments = true,
        IgnoreProcessingInstructions = true,
        CloseInput = true,
    };

    private readonly XmlReader _reader = XmlReader.Create(part.GetStream(FileMode.Open, FileAccess.Read), Settings);
    private readonly StringBuilder _text = new();

    public string Name => _reader.LocalName;

    /// <summary>The depth of the current element's children, or null when it has none.</summary>
    public int? Inside => _reader.IsEmptyElement ? null : _reader.Depth + 1;

    public bool NextElement() => NextElement(0);

    /// <summary>Moves to the next element at or below a depth. False at the end of their parent.</summary>
    public bool NextElement(int? inside)
    {
        while (inside is not null && Read() && _reader.Depth >= inside)
        {
            if (_reader.NodeType == XmlNodeType.Element)
                return true;
        }
        return false;
    }

    public string? Attribute(string name)
    {
        string? value = null;
        while (value is null && _reader.MoveToNextAttribute())
        {
            if (_reader.LocalName == name)
                value = _reader.Value;
        }
        _reader.MoveToElement();
        return value;
    }

    /// <summary>All the text in the current element.</summary>
    public string ReadText()
    {
        _text.Clear();
        AppendText();
        return _text.ToString();
    }

    /// <summary>A string that may be in runs, without its phonetic guide.</summary>
    public string ReadRichText()
    {
        _text.Clear();
        int? inside = Inside;
        while (NextElement(inside))
        {
            if (Name == "t")
                AppendText();
            else if (Name == "rPh")
                SkipChildren();
        }
        return GridRow.Clean(_text.Replace("_x000D_", "\r").Replace("_x000A_", "\n").ToString());
    }

    public void Dispose() => _reader.Dispose();

    private void AppendText()
    {
        int? inside = Inside;
        while (inside is not null && Read() && _reader.Depth >= inside)
            _text.Append(_reader.Value);
    }

    private void SkipChildren()
    {
        int length = _text.Length;
        AppendText();
        _text.Length = length;
    }

    private bool Read()
    {
        cancellation.ThrowIfCancellationRequested();
        return _reader.Depth <= MostDepth ? _reader.Read() : throw new XmlException("Elements are nested too deeply.");
    }
}
