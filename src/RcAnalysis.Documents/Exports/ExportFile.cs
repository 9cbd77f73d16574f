using System.Text;
using System.Text.Unicode;
using RcAnalysis.Documents.Tables;

namespace RcAnalysis.Documents.Exports;

/// <summary>A sheet of a workbook, or all of a text file, whose name is then empty.</summary>
internal sealed record ExportSheet(string Name, char? Delimiter, Func<RowCursor> Open);

/// <summary>An export as sheets of rows. It is read as a stream, as often as is needed.</summary>
internal sealed class ExportFile : IDisposable
{
    private const int SampleLength = 1 << 16;

    private readonly Stream _stream;
    private readonly Workbook? _workbook;

    /// <summary>The stream must be able to seek, and stays the caller's.</summary>
    public ExportFile(Stream stream, long mostUnzipped, CancellationToken cancellation)
    {
        _stream = stream;
        Cancellation = cancellation;
        stream.Position = 0;
        byte[] start = new byte[4];
        stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        if (Workbook.Begins(start))
        {
            _workbook = Workbook.Open(stream, mostUnzipped, cancellation);
            Sheets =
            [
                .. _workbook.Sheets.Select(sheet => new ExportSheet(sheet.Name, null, () =>
                    new GridCursor(sheet.Rows)
                )),
            ];
            return;
        }
        Sheets = SheetsOfText(EncodingOf(start));
    }

    public ExportSheet[] Sheets { get; }

    public CancellationToken Cancellation { get; }

    /// <summary>Roughly how much has been read, from 0 to 1. Ask on the thread that reads.</summary>
    public double Progress => _stream.Position / Math.Max(_stream.Length, 1.0);

    public void Dispose() => _workbook?.Dispose();

    private ExportSheet[] SheetsOfText(Encoding encoding)
    {
        StreamReader Open()
        {
            _stream.Position = 0;
            return new(_stream, encoding, detectEncodingFromByteOrderMarks: true, SampleLength, leaveOpen: true);
        }

        char[] buffer = new char[SampleLength];
        using StreamReader reader = Open();
        string sample = new(buffer, 0, reader.ReadBlock(buffer));
        if (S2kTables.IsOne(sample))
            return
            [
                .. S2kTables.Names.Select(name => new ExportSheet(name, null, () =>
                    new GridCursor(S2kTables.Rows(Open, name))
                )),
            ];

        // A comma counts half, since it may be the decimal mark.
        string[] lines = sample.Split('\n', '\r');
        int Score(char mark) => lines.Sum(line => Math.Min(line.Count(c => c == mark), 12));
        char delimiter = "\t;|,".MaxBy(mark => Score(mark) * (mark == ',' ? 1 : 2));
        return [new("", delimiter, () => new DelimitedCursor(Open(), delimiter))];
    }

    private Encoding EncodingOf(byte[] start) =>
        start switch
        {
            [0xEF, 0xBB, 0xBF, _] or [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] => Encoding.UTF8,
            [not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => IsUtf8() ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
        };

    /// <summary>Of the whole file: names that differ only in a damaged letter would become one member.</summary>
    private bool IsUtf8()
    {
        _stream.Position = 0;
        byte[] buffer = new byte[SampleLength];
        for (int kept = 0; ; )
        {
            int length =
                kept + _stream.ReadAtLeast(buffer.AsSpan(kept), buffer.Length - kept, throwOnEndOfStream: false);
            if (length < buffer.Length)
                return Utf8.IsValid(buffer.AsSpan(0, length));
            int whole = buffer.AsSpan().LastIndexOfAnyInRange((byte)0, (byte)127) + 1;
            if (whole == 0 || !Utf8.IsValid(buffer.AsSpan(0, whole)))
                return false;
            kept = length - whole;
            buffer.AsSpan(whole).CopyTo(buffer);
        }
    }
}
