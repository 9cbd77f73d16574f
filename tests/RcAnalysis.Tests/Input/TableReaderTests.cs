using System.Text;
using ClosedXML.Excel;
using Google.Protobuf;
using RcAnalysis.Documents.Tables;

namespace RcAnalysis.Tests.Input;

public class TableReaderTests
{
    private static readonly BeamLoad[] Clean =
    [
        new()
        {
            Name = "Vão",
            MomentKnm = 1234.5,
            TorsionKnm = -2,
            ShearKn = 30,
        },
        new() { Name = "B", ShearKn = 0.25 },
    ];

    static TableReaderTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    private static ReadTableResponse Read(
        byte[] bytes,
        TableKind kind = TableKind.BeamLoads,
        DecimalMark mark = default,
        string sheet = ""
    ) =>
        TableReader.Read(
            new()
            {
                Content = ByteString.CopyFrom(bytes),
                Kind = kind,
                DecimalMark = mark,
                Sheet = sheet,
            }
        );

    private static ReadTableResponse Read(
        string text,
        TableKind kind = TableKind.BeamLoads,
        DecimalMark mark = default
    ) => Read(Encoding.UTF8.GetBytes(text), kind, mark);

    [Theory]
    [InlineData("name,moment_knm,torsion_knm,shear_kn\nVão,1234.5,-2,30\nB,0,0,0.25")]
    [InlineData("VSD;nome;msd;Tsd\r\n30;Vão;1.234,5;-2\r\n0,25;B;0;0\r\n")]
    [InlineData("Case\tMu [kN·m]\tTu (kN.m)\tVu kN\nVão\t1,234.5\t−2\t30\nB\t0\t0\t2.5E-1")]
    [InlineData("Name,M,T,V\nVão,\"1,234.5\",(2),30\nB,0,0,.25")]
    [InlineData("Name,M,T,V\nVão,\"1234,5\",-2,30\nB,0,0,\"0,25\"")]
    [InlineData(
        "sep=;\nViga V12, \"térreo\";;;\n\n;;;\nCombinação;Momento;Torção;Cortante;Obs\nVão;1 234,5;-2;30;ok\n\n# checked\nB;0;0;0,25;\n;;;;\n"
    )]
    [InlineData("Name,M,T,V\n,kN-m,kN-m,kN\nVão,1234.5,-2,30\nName,M,T,V\nB,0,0,0.25")]
    public void Every_form_gives_the_clean_files_loads_in_every_encoding(string text)
    {
        foreach (
            Encoding encoding in (Encoding[])
                [
                    new UTF8Encoding(false),
                    Encoding.UTF8,
                    Encoding.Unicode,
                    Encoding.BigEndianUnicode,
                    Encoding.GetEncoding(1252),
                ]
        )
        {
            Assert.Equal(
                Clean,
                Read([
                    .. encoding.GetPreamble(),
                    .. encoding.GetBytes(encoding.IsSingleByte ? text.Replace('−', '-') : text),
                ]).BeamLoads
            );
        }
    }

    [Theory]
    [InlineData("M [kN·cm]", 0.01)]
    [InlineData("M (tf.m)", 9.80665)]
    [InlineData("M (kip-ft)", 1.355817948)]
    [InlineData("M (in·kip)", 0.112984829)]
    [InlineData("M_Nmm", 1e-6)]
    [InlineData("V N", 0.001)]
    [InlineData("V (tf)", 9.80665)]
    [InlineData("V [kip]", 4.448221615)]
    public void A_unit_is_converted(string header, double expected)
    {
        BeamLoad load = Read($"Name,{header}\nA,1").BeamLoads[0];
        Close(expected, load.MomentKnm + load.ShearKn, 1e-9);
    }

    [Theory]
    [InlineData("M (furlong)\n1", "row 1, column A", "unknown unit")]
    [InlineData("M,V (kN/m)\n1,2", "row 1, column B", "unknown unit")]
    [InlineData("M (kN)\n1", "row 1, column A", "not a unit for")]
    [InlineData("moment_knm (tf.m)\n1", "row 1, column A", "two units")]
    [InlineData("M,Msd\n1,2", "row 1, column B", "already")]
    [InlineData("M,Torsoin,V\n1,2,3", "row 1, column B", "no column gives torsion_knm")]
    [InlineData("M,Tx,V\n1,2,3", "row 1, column B", "no column gives torsion_knm")]
    [InlineData("M,Drall (kN.m),V\n1,2,3", "row 1, column B", "no column gives torsion_knm")]
    [InlineData("M,Q\n1,900", "row 1, column B", "shear_kn (V)")]
    [InlineData("M,Beam load\n1,900", "row 1, column B", "unknown name")]
    [InlineData("M,,V\n1,900,3", "row 1, column B", "unknown name")]
    [InlineData("M,T,V,P\n1,2,3,0\n1,2,3,-3000", "row 1, column D", "of unknown sign")]
    [InlineData("M,T,V\n1,,3", "row 2, column B", "empty")]
    [InlineData("M,T,V\n\n1,2", "row 3, column C", "empty")]
    [InlineData("M,T,V\n1,n/a,3", "row 2, column B", "not a number")]
    [InlineData("M,T,V\n1,NaN,3", "row 2, column B", "not a number")]
    [InlineData("M\n1\n#DIV/0!", "row 3, column A", "not a number")]
    [InlineData("M,T,V\n1,5,2,3", "row 2, column D", "quotes")]
    [InlineData("M;T;V\n1.234;2;3", "row 2, column A", "1.234 or 1234")]
    [InlineData("M;T;V\n1.5;2,5;3", "row 2, column B", "row 2, column A has a decimal point")]
    [InlineData("M,T,V,Name\n1,2,3,\"open\n900,2,3,b\n", "row 2, column D", "closing quote")]
    [InlineData("1,2,3\n4,5,6", "", "No header")]
    [InlineData("M,T,V\n", "", "0 rows")]
    public void What_cannot_be_known_is_refused_with_its_place(string text, string place, string advice) =>
        Assert.Contains(advice, Refused(place, () => Read(text)), StringComparison.Ordinal);

    [Fact]
    public void It_says_how_each_column_was_understood()
    {
        ReadTableResponse table = Read(
            "Pilar;Nd (tf);Mx (tf.m)\nP1;1.234;2",
            TableKind.SectionLoads,
            DecimalMark.Comma
        );
        Close(1234 * 9.80665, table.SectionLoads[0].AxialKn, 1e-12);
        Assert.Equal(
            [
                "No column gives moment_y_knm, so it is 0.",
                "Column A \"Pilar\": not used",
                "Column B \"Nd (tf)\": axial_kn, from tf (× 9.80665), positive in compression",
                "Column C \"Mx (tf.m)\": moment_x_knm, from tf.m (× 9.80665)",
            ],
            TableReader.Account(table).Skip(1)
        );
        Refused("row 1, column B", () => Read("N,M\n1,2", TableKind.SectionLoads));
        Refused("row 1, column A", () => Read("Pu,Mux,Muy\n9000,50,10", TableKind.SectionLoads));
    }

    [Fact]
    public void Labels_lengths_text_and_zeros_may_go_unused() =>
        Assert.Equal(
            new BeamLoad { MomentKnm = 5 },
            Read(",Element No,Station,Dist (m),Remark,N,M\n1,7,2,2.5,ok,0,5").BeamLoads.Single()
        );

    [Theory]
    [InlineData("b,M,Torsoin,V", "row 1, column C")]
    [InlineData("b,M3,T,V", "row 1, column B")]
    [InlineData("widht (cm),M,T,V", "row 1, column A")]
    public void A_sweep_does_not_fall_back_on_its_template_for_a_misspelt_column(string header, string place) =>
        Refused(place, () => TableReader.Read(
                new()
                {
                    Content = ByteString.CopyFromUtf8($"{header}\n20,50,900,15"),
                    Kind = TableKind.SweepRows,
                    Sweep = Example<CreateSweepRequest>("sweeps/schedule.sweep.json"),
                }
            ));

    [Fact]
    public void A_workbook_is_read_by_its_own_numbers()
    {
        using XLWorkbook book = new();
        byte[] Saved()
        {
            MemoryStream stream = new();
            book.SaveAs(stream);
            return stream.ToArray();
        }
        book.AddWorksheet("Cover").Cell("A1").Value = "Project 7";
        IXLWorksheet sheet = book.AddWorksheet("Loads");
        sheet.Cell("A1").Value = "Beam V12";
        sheet
            .Cell("B3")
            .InsertData(
                (object[][])
                    [
                        ["Nome", "M (kN.m)", "T", "V"],
                        ["Vão", 1234.5, -2, 30],
                        ["B", 0, 0, "0,25"],
                    ]
            );
        Assert.Equal(Clean, Read(Saved()).BeamLoads);

        sheet.CopyTo("Other").Cell("D4").Value = new DateTime(2026, 1, 2);
        Assert.Contains("Loads, Other", Refused("sheet", () => Read(Saved())), StringComparison.Ordinal);
        Assert.Contains(
            "2026-01-02",
            Refused("row 4, column D", () => Read(Saved(), sheet: "other")),
            StringComparison.Ordinal
        );
        sheet.Cell("C6").Value = XLError.CellReference;
        Assert.Contains(
            "#REF!",
            Refused("row 6, column C", () => Read(Saved(), sheet: "Loads")),
            StringComparison.Ordinal
        );
        Refused("", () => Read(Saved()[..300]));
    }

    [Fact]
    public async Task The_command_line_reads_loads_and_rows()
    {
        var check = await RunCli(
            "beam",
            "check",
            ExamplePath("beams/spandrel.check.json"),
            "--loads",
            ExamplePath("beams/spandrel-loads.csv"),
            "--format",
            "csv"
        );
        Assert.Contains("\nSupport,-45.2,32,140.75,", check.Output, StringComparison.Ordinal);
        Assert.Contains("Loads: 3, in place of the request's 3", check.Error, StringComparison.Ordinal);

        string[] run = ["sweep", "run", ExamplePath("sweeps/schedule.sweep.json"), "--format", "csv"];
        Assert.Equal(
            (await RunCli(run)).Output,
            (await RunCli([.. run, "--rows", ExamplePath("sweeps/schedule-rows.csv")])).Output
        );
    }
}
