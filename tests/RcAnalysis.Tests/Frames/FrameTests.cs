using RcAnalysis.Analyses.Beams;
using RcAnalysis.Analyses.Columns;
using static RcAnalysis.Tests.Frames.Building;

namespace RcAnalysis.Tests.Frames;

/// <summary>A row is: case, station in m, N, Mx, My, T, V, Vx.</summary>
public class FrameTests
{
    [Fact]
    public void The_peak_between_two_stations_is_found_from_the_shear()
    {
        // w = 60 kN/m over 6 m: wL²/8 = 270 kN·m, which no row shows.
        MemberResult result = Check(BeamFrame(), "U,0,0,0,0,0,180,0; U,2,0,240,0,0,60,0; U,6,0,0,0,0,-180,0");
        Assert.Equal((Verdict.Fails, 3000), (result.Verdict, result.StationMm));
        Close(Direct(new BeamLoad { MomentKnm = 270 }), result.Utilization, 1e-9);
    }

    [Theory]
    [InlineData("U,0,0,0,0,0,0,60; U,6,0,0,0,0,0,-60", "U,0,0,0,90,0,0,0; U,6,0,0,90,0,0,0")]
    [InlineData(
        "E max,2,0,240,0,0,60,0; E max,4,0,240,0,0,-20,0; E min,2,0,80,0,0,20,0; E min,4,0,80,0,0,-60,0; U,0,0,0,0,0,9,0; U,6,0,54,0,0,9,0",
        "U,0,0,270,0,0,0,0; U,6,0,270,0,0,0,0"
    )]
    public void So_is_that_of_the_weak_axis_and_that_of_an_envelope(string rows, string peak) =>
        Close(Check(BeamFrame(), peak).Utilization, Check(BeamFrame(), rows).Utilization, 1e-9);

    [Fact]
    public void So_is_that_of_a_column_in_the_wind()
    {
        // Nothing shows which way the load acts, so the weak way counts.
        MemberResult result = Check(ColumnFrame(), "U,0,100,0,0,0,100,0; U,8,100,0,0,0,-100,0");
        Close(Check(ColumnFrame(), "U,0,100,-200,0,0,0,0; U,8,100,-200,0,0,0,0").Utilization, result.Utilization, 1e-9);
        Assert.Equal(Verdict.Incomplete, Check(ColumnFrame(), "U,I,100,0,0,0,100,0; U,J,100,0,0,0,-100,0").Verdict);
        Assert.Equal(Verdict.Incomplete, Check(ColumnFrame(), "U,I,100,0,0,0,0,0; U,1/4,100,0,0,0,0,0").Verdict);
    }

    [Fact]
    public void Where_the_sections_meet_the_moment_follows_its_parabola()
    {
        // 28 kN/m over 8 m gives 168 kN·m at a quarter of the span, where a straight line gives 112.
        FrameRequest frame = BeamFrame($"\"endSection\": {BeamJson}");
        frame.Sections[0].Beam.EndSection.Bottom.Count = 2;
        MemberResult result = Check(frame, "U,0,0,0,0,0,112,0; U,4,0,224,0,0,0,0; U,8,0,0,0,0,-112,0");
        Assert.Equal((Verdict.Fails, MemberCheck.BeamEnd), (result.Verdict, result.Check));
        Close(
            Check(frame, "U,0,0,0,0,0,112,0; U,2,0,168,0,0,56,0; U,6,0,168,0,0,-56,0; U,8,0,0,0,0,-112,0").Utilization,
            result.Utilization,
            1e-9
        );
    }

    [Fact]
    public void Both_sections_are_checked_where_they_meet()
    {
        // M falls from 0 to −100, so the span's light top bars meet −75 at three quarters of the length.
        FrameRequest frame = BeamFrame($"\"endSection\": {BeamJson}");
        frame.Sections[0].Beam.EndSection.Top = new() { Count = 4, DiameterMm = 20 };
        MemberResult result = Check(frame, "U,0,0,0,0,0,-25,0; U,4,0,-100,0,0,-25,0");
        Assert.Equal((Verdict.Fails, MemberCheck.Beam, 3000), (result.Verdict, result.Check, result.StationMm));
        Close(Direct(new BeamLoad { MomentKnm = -75, ShearKn = 25 }), result.Utilization, 1e-9);
    }

    [Fact]
    public void An_envelope_is_every_combination_of_its_extremes()
    {
        const string Max = "E max,0,300,250,0,0,0,0; E max,2,300,250,0,0,0,0";
        MemberResult result = Check(BeamFrame(), Max + "; E min,0,-300,0,0,0,0,0; E min,2,-300,0,0,0,0,0");
        Assert.True(result.HasEnvelope);
        Close(
            Direct(new BeamLoad { MomentKnm = 250, AxialKn = -300 }, new BeamLoad { AxialKn = -300 }),
            result.Utilization,
            1e-9
        );
        Assert.Equal(UncheckedAction.HalfEnvelope, Check(BeamFrame(), Max).Unchecked.Single().Action);
        Assert.Equal(Verdict.Fails, Check(BeamFrame(), "E(all),0,0,100,0,0,0,0; E(all),2,0,100,0,0,0,0").Verdict);
    }

    [Fact]
    public void A_beam_can_fail_about_its_weak_axis()
    {
        MemberResult result = Check(BeamFrame(), "U,0,0,100,120,0,0,0; U,2,0,100,120,0,0,0");
        Assert.Equal((Verdict.Fails, MemberCheck.WeakAxis), (result.Verdict, result.Check));
    }

    [Theory]
    [InlineData(99, Verdict.Passes)]
    [InlineData(102, Verdict.Incomplete)]
    public void A_weak_shear_is_negligible_only_below_its_limit(double shear, Verdict verdict)
    {
        // 0.6 · 180,000 mm² · 0.17·√30 = 100.6 kN.
        string rows = $"U,0,0,10,0,0,0,{shear}; U,2,0,10,0,0,0,{shear}";
        Assert.Equal(verdict, Check(BeamFrame(), rows).Verdict);
        MemberResult waived = Check(BeamFrame("\"checkedElsewhere\": [\"UNCHECKED_ACTION_SHEAR\"]"), rows);
        Assert.Equal((Verdict.Passes, verdict == Verdict.Passes ? 0 : 1), (waived.Verdict, waived.Waived.Count));
    }

    [Theory]
    [InlineData("\"lengthMm\": 2000", 0, UncheckedAction.Sway)]
    [InlineData("\"lengthMm\": 4000, \"braced\": true", 0, UncheckedAction.Slenderness)]
    [InlineData("\"lengthFromStations\": true, \"braced\": true", 80, UncheckedAction.Torsion)]
    public void A_column_that_is_not_wholly_checked_is_incomplete(string fields, double torsion, UncheckedAction action)
    {
        MemberResult result = Check(ColumnFrame(fields), $"U,0,500,10,0,{torsion},0,0; U,2,500,10,0,{torsion},0,0");
        Assert.Equal((Verdict.Incomplete, action), (result.Verdict, result.Unchecked.Single().Action));
    }

    [Fact]
    public void A_columns_inner_moment_acts_uniformly_through_its_method()
    {
        FrameRequest frame = ColumnFrame("\"lengthFromStations\": true, \"braced\": true", "CODE_ACI_318M_19");
        ColumnRequest direct = new()
        {
            Section = frame.Sections[0].Column.Section,
            Rules = frame.Rules,
            LengthMm = 8000,
            Load = new()
            {
                AxialKn = 1500,
                Bottom = new() { MomentXKnm = 150 },
                Top = new() { MomentXKnm = 150 },
            },
        };
        MemberResult result = Check(frame, "U,0,1500,20,0,0,0,0; U,4,1490,150,0,0,0,0; U,8,1480,-20,0,0,0,0");
        Assert.Equal(MemberCheck.Column, result.Check);
        Assert.InRange(result.Utilization, ColumnAnalysis.Run(direct, Token).Utilization, 1);
    }

    [Fact]
    public void One_members_trouble_does_not_stop_the_others()
    {
        FrameRequest frame = BeamFrame();
        frame.Sections[0].Members[0] = "B?";
        frame.Sections.Add(
            new FrameSection
            {
                Name = "No bars",
                Members = { "E" },
                Beam = new() { Section = new() },
            }
        );
        frame.Skip.Add("brace*");
        string Rows(string member, string name = "U") =>
            $"{member},{name},0,0,9,0,0,0,0\n{member},{name},2,0,9,0,0,0,0\n";
        string table =
            OwnHeader
            + Rows("E")
            + Rows("X")
            + Rows("Brace 1")
            + Rows("B1", "Dead")
            + "B2,U,0,0,9,0,0,0,0\n"
            + Rows("B3");
        MemberResult[] results = Check(frame, Read(table, "U"));
        Assert.Equal(
            [Verdict.Refused, Verdict.Unassigned, Verdict.Skipped, Verdict.Refused, Verdict.Incomplete, Verdict.Passes],
            results.Select(member => member.Verdict)
        );
        Assert.StartsWith("sections[1].beam.section.", results[0].Problem, StringComparison.Ordinal);
    }

    [Fact]
    public void The_loads_that_are_skipped_as_harmless_never_govern()
    {
        Random random = new(16);
        FrameRequest quick = BeamFrame();
        FrameRequest whole = BeamFrame();
        whole.Detail = true;
        int weak = 0;
        for (int i = 0; i < 150 * Effort; i++)
        {
            quick.Rules.Code = whole.Rules.Code = random.Pick(
                Code.Aci318M19,
                Code.Nbr61182023,
                Code.Ec22004,
                Code.AashtoLrfd2020
            );
            string Row(int x) =>
                $"U,{x},{random.Between(-100, 900)},{random.Between(-40, 200)},{random.LogBetween(0.1, 60)},{random.Between(0, 5)},{random.Between(10, 90)},0";
            string rows = string.Join(';', Enumerable.Range(0, 8).Select(Row));
            MemberResult expected = Check(whole, rows);
            Close(expected.Utilization, Check(quick, rows).Utilization, 1e-9, rows);
            Assert.Equal(expected.Utilization, expected.Diagram.Max(station => station.Utilization));
            weak += expected.Check == MemberCheck.WeakAxis ? 1 : 0;
        }
        Assert.InRange(weak, 15 * Effort, 135 * Effort);
    }

    private static double Direct(params BeamLoad[] loads) =>
        BeamCheckAnalysis
            .Run(
                new()
                {
                    Section = Parse<BeamSection>(BeamJson),
                    Rules = BeamFrame().Rules,
                    Loads = { loads },
                }
            )
            .Utilization;
}
