using System.IO.Compression;
using ClosedXML.Excel;
using Google.Protobuf;
using RcAnalysis.Documents.Tables;

namespace RcAnalysis.Tests.Input;

public class WorkbookTests
{
    private const string Table =
        """<row><c t="inlineStr"><is><r><t>M</t></r><rPh><t>emu</t></rPh></is></c></row><row><c><v>7</v></c></row>""";

    [Theory]
    [InlineData("", """<hyperlinks><hyperlink ref="E1:E1048576" location="S!A1"/></hyperlinks>""")]
    [InlineData("", """<mergeCells><mergeCell ref="C1:XFD1048576"/></mergeCells>""")]
    [InlineData("""<row r="1048576"><c r="XFD1048576" s="0"/></row>""", "")]
    public void Ranges_cost_nothing_however_large(string moreRows, string afterRows)
    {
        byte[] workbook = WithSheet(Table + moreRows, afterRows);
        Assert.Equal(7, Tables.Of(workbook).BeamLoads.Single().MomentKnm);
        Assert.InRange(AllocatedBy(workbook), 0, 2 << 20);
    }

    [Fact]
    public void Memory_follows_the_cells_that_hold_values()
    {
        string emptyRow = $"<row>{string.Concat(Enumerable.Repeat("<c/>", 1000))}</row>";
        Assert.InRange(AllocatedBy(WithSheet(Table + string.Concat(Enumerable.Repeat(emptyRow, 1000)))), 0, 2 << 20);

        IEnumerable<string> farNotes = Enumerable
            .Range(3, 1000)
            .Select(row => $"""<row><c><v>1</v></c><c r="XFD{row}" t="str"><v>ok</v></c></row>""");
        Assert.InRange(AllocatedBy(WithSheet(Table + string.Concat(farNotes))), 0, 10 << 20);
    }

    [Fact]
    public void Reading_stops_when_it_is_cancelled() =>
        Assert.Throws<OperationCanceledException>(() =>
            TableGrid.Use(WithSheet(Table), grids => grids[0].Rows.Count(), new CancellationToken(canceled: true))
        );

    [Fact]
    public void Cancelling_between_two_rows_stops_the_next()
    {
        using CancellationTokenSource source = new();
        List<int> read = [];
        Assert.Throws<OperationCanceledException>(() =>
            TableGrid.Use(
                WithSheet(Table),
                grids =>
                    grids[0]
                        .Rows.Count(row =>
                        {
                            read.Add(row.Number);
                            source.Cancel();
                            return true;
                        }),
                source.Token
            )
        );
        Assert.Equal([1], read);
    }

    [Theory]
    [InlineData("<row><c><f>A2*2</f></c></row>", "row 3, column A")]
    [InlineData("""<row><c><v>1</v></c><c r="F3"><v>900</v></c></row>""", "row 1, column F")]
    [InlineData("""<row r="2"><c><v>900</v></c></row>""", "")]
    [InlineData("""<row><c t="s"><v>99</v></c></row>""", "")]
    public void A_value_that_cannot_be_placed_is_refused(string row, string place) =>
        Refused(place, () => Tables.Of(WithSheet(Table + row)));

    [Fact]
    public void A_unit_in_a_format_or_a_sheets_name_is_not_lost()
    {
        static byte[] Book(string name, string header, string format) =>
            Tables.Workbook(book =>
            {
                IXLWorksheet sheet = book.AddWorksheet(name);
                sheet.Cell("A1").Value = header;
                sheet.Cell("A2").SetValue(2).Style.NumberFormat.Format = format;
            });
        Assert.Contains(
            "formatted in tf",
            Refused("row 2, column A", () => Tables.Of(Book("S", "V", "0.0 \"tf\""))),
            StringComparison.Ordinal
        );
        Close(2 * 9.80665, Tables.Of(Book("S", "V (tf)", "0.0 \"tf\"")).BeamLoads[0].ShearKn, 1e-12);
        Close(2 * 9.80665, Tables.Of(Book("Esforços (tf)", "V", "0.0")).BeamLoads[0].ShearKn, 1e-12);
        Assert.Equal(2, Tables.Of(Book("S", "V", "0.0 \"kN\"")).BeamLoads[0].ShearKn);
    }

    [Fact]
    public void Our_table_is_read_beside_an_export_and_the_export_is_not()
    {
        byte[] workbook = Tables.Workbook(book =>
        {
            book.AddWorksheet("Export")
                .Cell("A1")
                .InsertData(
                    (object[][])
                        [
                            ["Output Case", "P", "T", "M3"],
                            ["ULS", 1, 2, 3],
                        ]
                );
            book.AddWorksheet("Ours")
                .Cell("A1")
                .InsertData(
                    (object[][])
                        [
                            ["M"],
                            [5],
                        ]
                );
        });
        Assert.Contains("Sheets that were not read: Export.", Tables.Of(workbook).Notes);
        ReadTableRequest export = new()
        {
            Content = ByteString.CopyFrom(workbook),
            Kind = TableKind.BeamLoads,
            Sheet = "Export",
        };
        Assert.Contains(
            "ETABS",
            Refused("row 1", () => TableReader.Read(export, cancellation: Token)),
            StringComparison.Ordinal
        );
    }

    private static long AllocatedBy(byte[] workbook)
    {
        Tables.Of(workbook);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Tables.Of(workbook);
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    private static byte[] WithSheet(string rows, string afterRows = "")
    {
        using MemoryStream stream = new();
        stream.Write(Tables.Workbook(book => book.AddWorksheet("S")));
        using (ZipArchive zip = new(stream, ZipArchiveMode.Update, leaveOpen: true))
        {
            zip.GetEntry("xl/worksheets/sheet1.xml")!.Delete();
            using StreamWriter sheet = new(zip.CreateEntry("xl/worksheets/sheet1.xml").Open());
            sheet.Write(
                $"""<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>{rows}</sheetData>{afterRows}</worksheet>"""
            );
        }
        return stream.ToArray();
    }
}
