using System.IO.Compression;
using System.Xml;
using DocumentFormat.OpenXml.Packaging;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Documents.Tables;

/// <summary>
/// An xlsx file. The Open XML SDK finds its parts, and each is read as a stream: no tree is built, and links, merged
/// ranges and formats on empty cells are never expanded.
/// </summary>
internal sealed class Workbook : IDisposable
{
    private const long MostUnzipped = 32 << 20;
    private const long MostIndexBytes = 2 << 20;
    private const int MostParts = 5000;
    private const int MostSheets = 1000;

    private readonly SpreadsheetDocument _document;
    private readonly CancellationToken _cancellation;
    private readonly List<string> _strings = [];
    private readonly CellFormats _formats = new();

    private Workbook(SpreadsheetDocument document, CancellationToken cancellation)
    {
        _document = document;
        _cancellation = cancellation;
        WorkbookPart book = document.WorkbookPart!;
        if (book.SharedStringTablePart is { } strings)
            ReadStrings(strings);
        if (book.WorkbookStylesPart is { } styles)
        {
            using XmlPart xml = new(styles, cancellation);
            _formats.Read(xml);
        }
        ReadSheets(book);
    }

    public List<(string Name, IEnumerable<GridRow> Rows)> Sheets { get; } = [];

    /// <summary>Whether a file that starts so is one. Excel's older format is refused.</summary>
    public static bool Begins(ReadOnlySpan<byte> start)
    {
        if (start is [0xD0, 0xCF, 0x11, 0xE0, ..])
            throw new RefusalException("", "This is an old or protected Excel file. Save it as xlsx or CSV.");
        return start is [(byte)'P', (byte)'K', 3, 4, ..];
    }

    public static Workbook Open(byte[] content, CancellationToken cancellation) =>
        Open(new MemoryStream(content), MostUnzipped, cancellation);

    public static Workbook Open(Stream content, long mostUnzipped, CancellationToken cancellation) =>
        RefusingDamage(() =>
        {
            CheckSizes(content, mostUnzipped);
            return new Workbook(SpreadsheetDocument.Open(content, isEditable: false), cancellation);
        });

    public void Dispose() => _document.Dispose();

    private static T RefusingDamage<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error)
            when (error is not (RefusalException or OperationCanceledException or OutOfMemoryException))
        {
            // The libraries have no exception of their own for most damage.
            throw new RefusalException(
                "",
                "This is not an xlsx workbook that can be read. Save it again as xlsx or CSV."
            );
        }
    }

    private static void CheckSizes(Stream content, long mostUnzipped)
    {
        using ZipArchive zip = new(content, ZipArchiveMode.Read, leaveOpen: true);
        if (zip.Entries.Sum(entry => (double)entry.Length) > mostUnzipped)
            throw new RefusalException("", $"The workbook unpacks to more than {mostUnzipped >> 20} MiB.");

        // The SDK holds the lists of parts and links in memory, and cannot be cancelled while it reads them.
        static bool IsIndex(ZipArchiveEntry entry) =>
            entry.Name.EndsWith(".rels", StringComparison.OrdinalIgnoreCase) || entry.Name.StartsWith('[');
        if (zip.Entries.Count > MostParts || zip.Entries.Where(IsIndex).Sum(entry => entry.Length) > MostIndexBytes)
        {
            throw new RefusalException("", "The workbook has too many parts or links. Copy the table into a new one.");
        }
    }

    private void ReadStrings(OpenXmlPart part)
    {
        using XmlPart xml = new(part, _cancellation);
        while (xml.NextElement())
        {
            if (xml.Name == "si")
                _strings.Add(xml.ReadRichText());
        }
    }

    private void ReadSheets(WorkbookPart book)
    {
        using XmlPart xml = new(book, _cancellation);
        HashSet<OpenXmlPart> seen = [];
        while (xml.NextElement())
        {
            if (xml.Name == "workbookPr")
                _formats.CountsFrom1904 = xml.Attribute("date1904") is "1" or "true";
            if (xml.Name != "sheet")
                continue;
            string name = xml.Attribute("name")!;
            OpenXmlPart part = book.GetPartById(xml.Attribute("id")!);
            if (!seen.Add(part))
                throw new XmlException("Two sheets share a part.");
            if (part is WorksheetPart)
                Sheets.Add((name, RowsOf(part)));
            if (Sheets.Count > MostSheets)
                throw new RefusalException("", $"The workbook has more than {MostSheets:N0} sheets.");
        }
    }

    private IEnumerable<GridRow> RowsOf(OpenXmlPart part)
    {
        using XmlPart xml = RefusingDamage(() => new XmlPart(part, _cancellation));
        Func<GridRow?> next = new SheetReader(xml, _strings, _formats).NextRow;
        while (RefusingDamage(next) is { } row)
            yield return row;
    }
}
