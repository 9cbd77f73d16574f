using System.Text;
using RcAnalysis.Analyses.Input;
using static RcAnalysis.Tests.Frames.Building;

namespace RcAnalysis.Tests.Frames;

public class ExportTests
{
    private const string CsiHeader =
        "Story;Beam;Output Case;Case Type;Step Type;Station;P;V2;V3;T;M2;M3\n;;;;;m;kN;kN;kN;kN-m;kN-m;kN-m\n";

    public static TheoryData<string> Layouts => ["etabs", "sap2000", "s2k", "saf", "rfem5", "rfem6", "midas", "robot"];

    [Theory, MemberData(nameof(Layouts))]
    public void An_unsymmetrical_beam_passes_only_if_every_sign_is_right(string layout)
    {
        MemberResult Beam(double axial, double moment) =>
            Check(BeamFrame(), Read(Export(layout, axial, moment, 4))).Single();
        MemberResult read = Beam(300, 250);
        Assert.Equal(Verdict.Passes, read.Verdict);
        Close(Check(BeamFrame(), Typed(300, 250, 4)).Utilization, read.Utilization, 1e-9);
        Assert.Equal(Verdict.Fails, Beam(-300, 250).Verdict);
        Assert.Equal(Verdict.Fails, Beam(300, -250).Verdict);
    }

    [Theory, MemberData(nameof(Layouts))]
    public void An_unsymmetrical_column_passes_only_if_every_sign_is_right_and_confirmed(string layout)
    {
        MemberResult Column(double axial, double aboutX, double aboutY) =>
            Check(ColumnFrame(), Read(Export(layout, axial, aboutX, aboutY))).Single();
        double[] aboutX = layout is "rfem5" or "rfem6" ? [240, -240] : [240];
        double[] aboutY = layout is "etabs" or "sap2000" or "s2k" or "robot" ? [240] : [240, -240];
        MemberResult read = Column(700, 240, 240);
        Close(
            aboutX.SelectMany(x => aboutY.Select(y => Check(ColumnFrame(), Typed(700, x, y)).Utilization)).Max(),
            read.Utilization,
            1e-9
        );
        Assert.Equal(aboutY.Length == 1 ? Verdict.Passes : Verdict.Fails, read.Verdict);
        Assert.All([Column(-700, 240, 240), Column(700, -240, 240), Column(700, 240, -240)], wrong =>
            Assert.Equal(Verdict.Fails, wrong.Verdict)
        );
    }

    [Theory]
    [InlineData("tonf,m", 9.80665, 9.80665, 1000)]
    [InlineData("kip,kip-in,ft", 4.4482216, 0.11298483, 304.8)]
    [InlineData("N,mm", 1e-3, 1e-6, 1)]
    public void An_export_without_units_needs_them(string units, double force, double moment, double length)
    {
        const string Old = "Story\tColumn\tLoad\tLoc\tP\tV2\tV3\tT\tM2\tM3\n2F\tC3\tU\t2\t-1\t0\t0\t0\t0\t1";
        Refused("units", () => Read(Old));
        FrameCase rows = Read(Old, units: units).Members.Single().Cases.Single();
        Close(force, rows.AxialKn[0], 1e-7);
        Close(moment, rows.MomentXKnm[0], 1e-7);
        Close(2 * length, rows.StationMm[0], 1e-7);
    }

    [Fact]
    public void Only_combinations_are_used_unless_cases_are_chosen()
    {
        const string Table =
            CsiHeader
            + "L1;B1;Dead;LinStatic;;0;0;0;0;0;0;1\nL1;B1;ULS1;Combination;;0;0;0;0;0;0;2\nL1;B1;SLS1;Combination;;0;0;0;0;0;0;3";
        Assert.Equal(["ULS1", "SLS1"], Read(Table, "").Members.Single().Cases.Select(rows => rows.Name));
        Assert.Contains("Cases LEFT OUT: Dead, SLS1.", Read(Table, "uls*").Account);
        Refused("cases", () => Read(Table, "ULS*,SEIS"));
        Refused("cases", () => Read(Export("midas", 1, 1, 1), ""));
    }

    [Fact]
    public void A_member_whose_rows_are_scattered_keeps_them_all()
    {
        ReadForcesResponse read = Read(OwnHeader + "A,1,0,0,1,0,0,0,0\nB,1,0,0,2,0,0,0,0\nA,2,0,0,3,0,0,0,0");
        Assert.Equal(
            ["A: 1 3", "B: 2"],
            read.Members.Select(member =>
                $"{member.Name}: {string.Join(' ', member.Cases.SelectMany(rows => rows.MomentXKnm))}"
            )
        );
    }

    [Fact]
    public void Bars_in_a_comment_are_not_taken_for_the_delimiter() =>
        Assert.Single(
            Read(
                "Member No.,Location,Forces [kN],,,Moments [kNm],,,\n,x [m],N,V_y,V_z,M_T,M_y,M_z,Section | Comment\n3,0,1,2,3,4,5,6,Beam | 1 | C30 | 3 m"
            ).Members
        );

    [Fact]
    public void Rows_never_join_the_case_before_their_heading()
    {
        const string Header = "Member No.;Location;Forces [kN];;;Moments [kNm];;\n;x [m];N;V_y;V_z;M_T;M_y;M_z\n";
        const string Row = "\n3;0;1;2;3;4;5;6\n";
        ReadForcesResponse read = Read($"{Header}CO1 - 1.35*LC1{Row}LC2 - Live{Row};DS1;CO2 - 1.5*LC2{Row}", "");
        Assert.Equal(["CO1", "CO2"], read.Members.Single().Cases.Select(rows => rows.Name));
        Refused("cases", () => Read($"{Header}CO1{Row}LC2{Row}Wind{Row}", ""));
    }

    [Fact]
    public void What_an_export_says_against_the_request_is_not_dropped()
    {
        Refused("units", () => Read(Export("saf", 1, 1, 1), units: "tonf,m"));
        string columns = CsiHeader.Replace("Beam", "Column", StringComparison.Ordinal);
        ReadForcesResponse read = Read(
            $"{columns}L1;C1;U;Combination;;0;-9;0;0;0;0;1\nL1;C1;U;Combination;;3;-9;0;0;0;0;1\nL1;C2;W;Combination;;0;-9;0;0;0;0;1"
        );
        Assert.Equal(UncheckedAction.Slenderness, Check(BeamFrame(), read)[0].Unchecked.Single().Action);
        Assert.Contains("Members that have NO ROWS in some of the cases used: L1/C1, L1/C2.", read.Account);
        string robot =
            "Bar/Node/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)\n3/1/ACC+;1;1;1;1;1;1\n3/1/ACC-;0;0;0;0;0;0";
        Assert.Equal([RowKind.Max, RowKind.Min], Read(robot, "").Members.Single().Cases.Select(rows => rows.Kind));
    }

    [Fact]
    public void A_space_that_does_not_break_names_the_same_member()
    {
        ReadForcesResponse read = Read("Member,Case,M\nB 1,U 1,5\nB\u00A01,U\u00A01,6");
        Assert.Equal([5, 6], read.Members.Single().Cases.Single().MomentXKnm);
        Assert.Contains("No column gives T, so it is 0.", read.Account);
    }

    [Theory]
    [InlineData("Beam\tL/C\tNode\tFx kN\tFy kN\tFz kN\tMx kN-m\tMy kN-m\tMz kN-m\n3\t1\t1\t1\t1\t1\t1\t1\t1", "STAAD")]
    [InlineData(
        "Member,Case,x [m],N [kN],Vy [kN],Vz [kN],Mx [kNm],My [kNm],Mz [kNm]\n1,1,0,1,1,1,1,1,1",
        "program: is required"
    )]
    [InlineData(
        "Member,Case,x [m],FX [kN],FY [kN],FZ [kN],MX [kNm],MY [kNm],MZ [kNm]\n1,1,0,1,1,1,1,1,1",
        "program: is required"
    )]
    [InlineData(CsiHeader + "L1;B1;U;Combination;;0;0;0;0;0;0;", "is empty")]
    [InlineData(
        CsiHeader + "L1;B1;U;Combination;;0;1;0;0;0;0;1\nL1;B1;U;Combination;;0;#N/A;0;0;0;0;1",
        "is not a number"
    )]
    [InlineData(CsiHeader + "L1;B1;U;Combination;;0;0;0;0;0;0;1.500", "Give the decimal mark")]
    [InlineData(CsiHeader + ";B1;U;Combination;;0;0;0;0;0;0;1", "whole name")]
    [InlineData(OwnHeader + "A,1,0,0,1,5,0,0,0,7", "cells past")]
    [InlineData("Member,Case,Station,M\nA,1,6,1", "too small to be in mm")]
    [InlineData("Member,Case,Station (m),M,Mz\nA,1,6,1,1", "Mz")]
    public void What_could_be_misread_is_refused(string table, string reason) =>
        Assert.Contains(reason, Assert.Throws<RefusalException>(() => Read(table)).Message, StringComparison.Ordinal);

    [Fact]
    public void The_workbooks_own_tables_give_each_member_its_section()
    {
        ReadForcesResponse read = Read(File.ReadAllBytes(ExamplePath("frames/office.xlsx")));
        Assert.Equal("B35x65", read.Members.Single(member => member.Name == "Level 2/B3").Section);
        Assert.Equal(
            (350, 650),
            read.Sections.Select(section => section.Beam?.Section)
                .Select(size => (size?.WidthMm, size?.HeightMm))
                .ElementAt(1)
        );
        Assert.Equal(400, read.Sections[2].Column.Section.Regions[0].Rectangle.WidthMm);
    }

    private static string Typed(double axial, double aboutX, double aboutY) =>
        $"U,0,{axial},{aboutX},{aboutY},2,10,5; U,2,{axial},{aboutX},{aboutY},2,10,5";

    /// <summary>Our N, Mx and My, as each program would write them.</summary>
    internal static byte[] Export(string layout, double n, double mx, double my)
    {
        static string Rows(Func<int, string> at) => $"{at(0)}\n{at(2)}";
        string csi = $"{-n};-10;5;2;{my};{mx}";
        string european = $"{-n};5;10;2;{mx};{my}";
        return layout switch
        {
            "etabs" => Workbook(
                ("Beams", $"TABLE:  Element Forces - Beams\n{CsiHeader}" + Rows(x => $"L1;B1;U;Combination;;{x};{csi}"))
            ),
            "sap2000" => Workbook(
                (
                    "Frames",
                    "TABLE:  Element Forces - Frames\nFrame;Station;OutputCase;CaseType;P;V2;V3;T;M2;M3\nText;m;Text;Text;KN;KN;KN;KN-m;KN-m;KN-m\n"
                        + Rows(x => $"4;{x};U;Combination;{csi}")
                )
            ),
            "s2k" => Encoding.UTF8.GetBytes(
                "TABLE:  \"PROGRAM CONTROL\"\n ProgramName=SAP2000 CurrUnits=\"KN, m, C\"\n\nTABLE:  \"ELEMENT FORCES - FRAMES\"\n"
                    + Rows(x =>
                        $" Frame=4 Station={x} OutputCase=U CaseType=Combination P={-n} V2=-10 V3=5 _\n T=2 M2={my} M3={mx}"
                    )
            ),
            "saf" => Workbook(
                ("Model", "System of units;Metric"),
                (
                    "ResultInternalForce1D",
                    "Result on;Member;Result for;Load combination;Section at;N;Vy;Vz;Mx;My;Mz\n"
                        + Rows(x => $"On beam;B1;Load combination;CO1;{x};{european}")
                )
            ),
            "rfem5" => Workbook(
                (
                    "CO1 - 4.1 Members",
                    $"Member;Location;Forces [kN];;;Moments [kNcm]\nNo.;x [mm];N;Vy;Vz;MT;My;Mz\n"
                        + Rows(x => $"{(x == 0 ? "4" : "")};{1000 * x};{-n};5;10;200;{100 * mx};{100 * my}")
                )
            ),
            "rfem6" => Encoding.UTF8.GetBytes(
                "Member No.;Location;Forces [kN];;;Moments [kNm];;\n;x [m];N;V_y;V_z;M_T;M_y;M_z\n"
                    + Rows(x => $"4;{x};{european}")
                    + $"\nExtremes;0;{european}\n4;2;{european}"
            ),
            "midas" => Workbook(
                (
                    "Sheet1",
                    "\n;Elem;Load;Part;Axial (kN);Shear-y (kN);Shear-z (kN);Torsion (kN*m);Moment-y (kN*m);Moment-z (kN*m)\n"
                        + Rows(x => $";4;cLCB1;{(x == 0 ? "I[1]" : "J[2]")};{european}")
                )
            ),
            _ =>
            [
                0xFF,
                0xFE,
                .. Encoding.Unicode.GetBytes(
                    "Bar/Node/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)\n"
                        + Rows(x => $"4/{x}/101 (C);{n},00;5,00;10,00;2,00;{mx},00;{-my},00")
                ),
            ],
        };
    }
}
