using System.Text;
using ClosedXML.Excel;
using Google.Protobuf;
using RcAnalysis.Documents.Tables;

namespace RcAnalysis.Tests.Input;

/// <summary>Short ways to read a table.</summary>
internal static class Tables
{
    public static ReadTableResponse Beam(string text, params string[] ignored) =>
        Of(Encoding.UTF8.GetBytes(text), TableKind.BeamLoads, ignored);

    public static ReadTableResponse Section(string text, params string[] ignored) =>
        Of(Encoding.UTF8.GetBytes(text), TableKind.SectionLoads, ignored);

    public static ReadTableResponse Of(byte[] content, TableKind kind = TableKind.BeamLoads, params string[] ignored) =>
        TableReader.Read(
            new()
            {
                Content = ByteString.CopyFrom(content),
                Kind = kind,
                IgnoreColumns = { ignored },
            },
            cancellation: Token
        );

    public static byte[] Workbook(Action<XLWorkbook> fill)
    {
        using XLWorkbook book = new();
        using MemoryStream stream = new();
        fill(book);
        book.SaveAs(stream);
        return stream.ToArray();
    }
}
