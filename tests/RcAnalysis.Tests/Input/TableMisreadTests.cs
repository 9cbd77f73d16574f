using System.Text.Json.Nodes;

namespace RcAnalysis.Tests.Input;

/// <summary>Tables that would pass a failing member if they were read by their names alone.</summary>
public class TableMisreadTests
{
    private const double Tf = 9.80665;

    [Theory]
    [InlineData("P")]
    [InlineData("M2")]
    [InlineData("Mz")]
    [InlineData("FY")]
    [InlineData("Pu")]
    [InlineData("Q")]
    [InlineData("V_k")]
    [InlineData("M_x")]
    [InlineData("Fxmax")]
    [InlineData("Axail")]
    [InlineData("Mleft")]
    [InlineData("MxPile")]
    [InlineData("Mytopo")]
    [InlineData("Querkraft")]
    [InlineData("Esforço horizontal")]
    [InlineData("轴力")]
    [InlineData("Station (kN)")]
    [InlineData("Extra [tonf-m]")]
    [InlineData("Extra (kN/m)")]
    [InlineData("Extra (t)")]
    public void A_column_that_may_hold_a_force_is_refused_until_it_is_set_aside(string header)
    {
        foreach (
            (string ours, Func<string, string[], ReadTableResponse> read) in new (
                string,
                Func<string, string[], ReadTableResponse>
            )[]
            {
                ("M,T,V", Tables.Beam),
                ("N,Mx,My", Tables.Section),
            }
        )
        {
            if (header == "M_x" && ours[0] == 'N')
                continue;
            string table = $"{ours},{header}\n1,2,3,0\n1,2,3,-400";
            string refusal = Refused("row 1, column D", () => read(table, []));
            Assert.Contains("ignore_columns", refusal, StringComparison.Ordinal);
            Assert.DoesNotMatch("(?i)rename|call it", refusal);
            Assert.Contains($"Column D \"{header}\": LEFT OUT, as asked", read(table, [header]).Account);
            Assert.True(read(table, ["d"]).Columns[3].Ignored);
            Assert.Equal("", read($"{ours},{header}\n1,2,3,0", []).Columns[3].Field);
        }
    }

    [Theory]
    [InlineData("M (kip-ft),T (kip-ft),V (kip),N")]
    [InlineData("M (tf.m),N (tf),V (tf),T")]
    [InlineData("M (kN.cm),N (kN),V (kN),T")]
    [InlineData("V (kip),N (kip),T (kip-ft),Mp")]
    public void A_column_without_a_unit_is_refused_beside_foreign_ones(string header) =>
        Assert.Contains("has no unit", Refused("row 1, column D", () => Tables.Beam($"{header}\n1,2,3,4")));

    [Fact]
    public void A_force_without_a_unit_is_in_kilonewtons_beside_kilonewton_centimetres() =>
        Assert.Equal(30, Tables.Beam("M (kN.cm),T (kN.cm),V\n1,2,30").BeamLoads[0].ShearKn);

    [Theory]
    [InlineData("Tensile forces are positive")]
    [InlineData("Positive axial force is tension")]
    [InlineData("N > 0 tension")]
    [InlineData("Sign: N>0 = tension")]
    [InlineData("N: + tension")]
    [InlineData("N>0: tração")]
    [InlineData("Negative N = compression")]
    [InlineData("Axial: +T / -C")]
    public void A_title_that_makes_tension_positive_is_refused(string title) =>
        Assert.Contains("opposite sign", Refused("row 2, column D", () => Tables.Beam($"{title}\nM,T,V,N\n1,2,3,4")));

    [Theory]
    [InlineData("Compression is positive")]
    [InlineData("N > 0 compression")]
    [InlineData("Tension is negative and compression positive")]
    [InlineData("Bending + tension")]
    public void A_title_with_our_own_signs_is_read(string title) =>
        Assert.Equal(4, Tables.Beam($"{title}\nM,T,V,N\n1,2,3,4").BeamLoads[0].AxialKn);

    [Theory]
    [InlineData("T/C", "T")]
    [InlineData("Note", "Tension")]
    public void A_positive_force_that_is_marked_as_a_tension_is_refused(string header, string mark)
    {
        Refused("row 2, column D", () => Tables.Beam($"M,T,V,N,{header}\n1,2,3,900,{mark}"));
        Assert.Equal(-900, Tables.Beam($"M,T,V,N,{header}\n1,2,3,-900,{mark}").BeamLoads[0].AxialKn);
    }

    [Fact]
    public void A_row_number_is_no_axial_force() =>
        Assert.Equal(0, Tables.Beam("N°,M,T,V\n7,1,2,3").BeamLoads[0].AxialKn);

    [Theory]
    [InlineData("1500 kN")]
    [InlineData("±20")]
    [InlineData("=A2*2")]
    public void A_force_that_is_not_a_plain_number_still_counts(string cell) =>
        Refused("row 1, column D", () => Tables.Beam($"M,T,V,P\n1,2,3,{cell}"));

    [Theory]
    [InlineData("Station")]
    [InlineData("Load factor")]
    [InlineData("Shear span (m)")]
    [InlineData("Utilization")]
    [InlineData("Cost")]
    [InlineData("Rev")]
    [InlineData("fck (MPa)")]
    public void A_column_that_is_no_force_may_go_unused(string header) =>
        Assert.Equal(
            new BeamLoad
            {
                MomentKnm = 1,
                TorsionKnm = 2,
                ShearKn = 3,
            },
            Tables.Beam($"M,T,V,{header}\n1,2,3,4").BeamLoads.Single()
        );

    [Theory]
    [InlineData("M,T,P\n1,2,900", true)]
    [InlineData("N,Torsion,My\n1,900,3", false)]
    [InlineData("N,Mz (kNm),My\n1,900,3", false)]
    public void Another_action_is_not_offered_the_missing_ones_name(string table, bool isBeam)
    {
        string refusal = Assert
            .Throws<Analyses.Input.RefusalException>(() => isBeam ? Tables.Beam(table) : Tables.Section(table))
            .Message;
        Assert.Contains(isBeam ? "of unknown sign" : "does not cover", refusal, StringComparison.Ordinal);
        Assert.DoesNotMatch(@"\b(V|Mx|shear_kn|moment_x_knm)\b", refusal);
    }

    [Fact]
    public void Setting_aside_needs_a_real_column_and_leaves_one_to_read()
    {
        Assert.Contains(
            "\"Pp\" is no column",
            Refused("ignore_columns", () => Tables.Beam("M,P\n1,2", "Pp")),
            StringComparison.Ordinal
        );
        Refused("ignore_columns", () => Tables.Beam("M,P\n1,2", "M", "P"));
        Assert.Contains("No column gives torsion_knm, so it is 0.", Tables.Beam("M,T,V\n1,2,3", "T").Notes);
    }

    [Theory]
    [InlineData("Case,N [kN],Vz [kN],Mx [kNm],My [kNm],Mz [kNm]", "SCIA")]
    [InlineData("N,Vz,My", "SCIA")]
    [InlineData("Member No.;Location;Forces [kN];Moments [kNm]\n;x [m];N;M_y", "RFEM")]
    [InlineData("Story,Beam,Output Case,Station,P,V,V3,T,M2,M", "ETABS")]
    [InlineData("Story\tColumn\tLoad\tLoc\tP\tV2\tT\tM3", "ETABS")]
    [InlineData("TABLE:  Element Forces - Columns\nN,Mx,My", "ETABS")]
    [InlineData("P,M2,M3", "SAP2000")]
    [InlineData("Elem,Load,Part,Axial (kN),Moment-y (kN*m)", "midas")]
    [InlineData("Elem,Load,Part,N,Mx", "midas")]
    [InlineData("Bar/Node/Case;N (kN);MX (kNm);MY (kNm)", "Robot")]
    [InlineData("Beam\tL/C\tNode\tFx kN\tFy kN\tMx kN-m", "STAAD")]
    public void Part_of_a_frame_programs_table_is_refused_by_name_whatever_is_set_aside(string header, string program)
    {
        foreach (
            Func<ReadTableResponse> read in (Func<ReadTableResponse>[])
                [() => Tables.Beam($"{header}\n1"), () => Tables.Section($"{header}\n1", "A", "C")]
        )
        {
            string refusal = Assert.Throws<Analyses.Input.RefusalException>(read).Message;
            Assert.Contains(program, refusal, StringComparison.Ordinal);
            Assert.Contains("signs and axes are not ours", refusal, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void A_members_name_is_no_programs_mark() =>
        Assert.Equal("P", Tables.Beam("Member,Name,M\nM2,P,5").BeamLoads.Single().Name);

    [Theory]
    [InlineData("Esforços em tf e tf.m\nNd;Mxd\n2;3", 2 * Tf, 3 * Tf)]
    [InlineData("Units: N, N mm\nN;Mx\n2000;3000000", 2, 3)]
    [InlineData(";Forces [MN];Moments [MNm];\nName;N;Mx;My\na;2;3;0", 2000, 3000)]
    [InlineData("tonf;tonf-m\nN;Mx\n2;3", 2 * Tf, 3 * Tf)]
    [InlineData("N;Mx\n[k];[k-ft]\n2;3", 8.896443231, 4.067453845)]
    [InlineData("N（MN）;Mx［kN·cm］\n2;3", 2000, 0.03)]
    [InlineData("N;Mx\n2;3\n# all in MN and MN.m", 2000, 3000)]
    [InlineData("N;Mx;Units: tf, tf.m\n2;3", 2 * Tf, 3 * Tf)]
    [InlineData("Units: kN, m\nName,N,Mx\na,2,3", 2, 3)]
    [InlineData("Units: tf, tf.m\nName,N,Mx\na,2,3", 2 * Tf, 3 * Tf)]
    [InlineData("Forces in tf\nN (kN);Mx (kNm)\n2;3", 2, 3)]
    [InlineData("Column P1, N positive in compression, tf = 12 (kN, kN·m)\nN;Mx\n2;3", 2, 3)]
    [InlineData("Under the 10 tf crane, drawn by Dan\nN;Mx\n2;3", 2, 3)]
    public void Units_are_used_wherever_they_are_stated(string table, double axial, double moment)
    {
        SectionLoad load = Tables.Section(table).SectionLoads.Single();
        Close(axial, load.AxialKn, 1e-9);
        Close(moment, load.MomentXKnm, 1e-9);
    }

    [Theory]
    [InlineData("Units: tf, m\nN;Mx\n2;3", "row 2, column B")]
    [InlineData("Loads in t and t.m\nN;Mx\n2;3", "row 2, column A")]
    [InlineData("Forces in 1000 kN\nN;Mx\n2;3", "row 2, column A")]
    [InlineData("In kN (was in tf)\nN;Mx\n2;3", "row 2, column A")]
    [InlineData("Cargas en Tn y Tn.m\nN;Mx\n2;3", "row 2, column A")]
    [InlineData("Forces in meganewtons\nN;Mx\n2;3", "row 2, column A")]
    [InlineData("Column MN\nN;Mx\n2;3", "row 2, column A")]
    [InlineData("N;Mx;My\ntf;tf.m;\n2;3;4", "row 1, column C")]
    [InlineData("N;Unit\n2;tf\n3;kN", "row 1, column A")]
    public void Units_that_are_not_settled_are_refused(string table, string place) =>
        Assert.Contains("has no unit", Refused(place, () => Tables.Section(table)), StringComparison.Ordinal);

    [Theory]
    [InlineData("Tension positive\nN;Mx\n2;3", "row 2, column A", "opposite sign")]
    [InlineData("N;Mx\n2;3\n# compressão negativa", "row 1, column A", "opposite sign")]
    [InlineData("N;ex (mm)\n2;300", "row 1, column B", "eccentricity")]
    public void Another_convention_is_refused(string table, string place, string cause) =>
        Assert.Contains(cause, Refused(place, () => Tables.Section(table)), StringComparison.Ordinal);

    [Fact]
    public void A_row_of_units_is_never_the_header()
    {
        // Metres are spelt like a moment, and here they outnumber the names.
        Assert.Equal(
            new BeamLoad { TorsionKnm = 5 },
            Tables.Beam("Station,Position,T\nm,m,kN-m\n3,3,5").BeamLoads.Single()
        );
        Refused("", () => Tables.Beam("Station,Biegung\nm,kN-m\n3,500"));
        Refused("", () => Tables.Section("Druck,Zug\nN,N\n3,500"));
    }

    [Theory]
    [InlineData("Combo,Step Type,N,Mx\nSEIS,Max,1500,280\nSEIS,Min,100,-20")]
    [InlineData("Combo,N,Mx\nSEIS MAX,1500,280\nSEIS MIN,100,-20")]
    [InlineData("Combo,N,Mx\nSEISmax,1500,280\nSEISmin,100,-20")]
    [InlineData("Id,Combo,N,Mx\n1,SEIS(min),100,-20\n2,SEIS(max),1500,280")]
    public void An_envelope_gives_every_combination_of_its_extremes(string table)
    {
        ReadTableResponse read = Tables.Section(table);
        Assert.Equal(
            [(1500, 280), (1500, -20), (100, 280), (100, -20)],
            read.SectionLoads.Select(load => (load.AxialKn, load.MomentXKnm))
        );
        Assert.Equal("SEIS: N min, Mx max", read.SectionLoads[2].Name);
        Assert.Contains(read.Notes, note => note.Contains("envelope", StringComparison.Ordinal));
    }

    [Fact]
    public void A_beams_envelope_pairs_by_station_and_takes_the_largest_shear_and_torsion()
    {
        ReadTableResponse read = Tables.Beam(
            "Station,Kind,M,T,V\n0,Max,10,1,5\n3,Max,90,7,8\n3,Min,40,-2,-9\n0,Min,-60,-4,2"
        );
        Assert.Equal(
            [(10, -4, 5), (-60, -4, 5), (90, 7, -9), (40, 7, -9)],
            read.BeamLoads.Select(load => (load.MomentKnm, load.TorsionKnm, load.ShearKn))
        );
        Refused("row 2, column B", () => Tables.Beam("Name,Step,M\nE,Max,10"));
        Assert.Equal(3, Tables.Section("Name,N,Mx\nMax N,9,1\nMin N,1,2\nWind (max),5,3").SectionLoads.Count);
    }

    [Theory]
    [InlineData("Name,M\nA,100\nB,60\nTotal,160", "row 4, column A")]
    [InlineData("Viga;M\nV1;100\nSOMA:;100", "row 3, column A")]
    [InlineData("M,V\n900,1\nM,T,V\n1,2,3", "row 1")]
    public void Rows_that_are_not_this_tables_loads_are_refused(string table, string place) =>
        Refused(place, () => Tables.Beam(table));

    [Fact]
    public async Task The_reply_and_the_report_say_what_was_left_out()
    {
        using TempFolder folder = new();
        string table = Path.Combine(folder.Path, "loads.csv");
        string report = Path.Combine(folder.Path, "check.html");
        await File.WriteAllTextAsync(table, "Name,M (tf.m),T (tf.m),V (tf),<P>\nA,5,2,3,40", Token);
        string[] check = ["beam", "check", ExamplePath("beams/spandrel.check.json"), "--loads", table];

        var refused = await RunCli(check);
        Assert.Equal(2, refused.Code);
        Assert.Contains("--ignore-column \"<P>\"", refused.Error, StringComparison.Ordinal);

        var run = await RunCli([.. check, "--ignore-column", "<P>", "--format", "json", "--report", report]);
        string[] account = [.. JsonNode.Parse(run.Output)!["tableAccount"]!.AsArray().Select(line => (string)line!)];
        Assert.Contains("Column B \"M (tf.m)\": moment_knm, from tf.m (× 9.80665)", account);
        Assert.Contains("Column E \"<P>\": LEFT OUT, as asked", account);
        Assert.Contains(
            "&lt;P&gt;&quot;: LEFT OUT",
            await File.ReadAllTextAsync(report, Token),
            StringComparison.Ordinal
        );
    }
}
