using System.Text;
using Google.Protobuf;
using RcAnalysis.Analyses.Beams;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Documents.Reports;
using RcAnalysis.Documents.Tables;
using RcAnalysis.Sweeps.Kinds;
using RcAnalysis.Sweeps.Planning;

namespace RcAnalysis.Tests.Beams;

/// <summary>
/// On the tie beam: 300 × 500, cover 40, 4 φ20 in each chord (1256.6 mm², d = 440), φ10 at 200, C30, fyk 500.
/// </summary>
public class RealBeamTests
{
    private static BeamCheckRequest Tie(Code code, string section = "{}", string load = "{}", string options = "{}")
    {
        BeamCheckRequest request = Example<BeamCheckRequest>("beams/tie-beam.check.json");
        request.Rules.Code = code;
        request.Section.MergeFrom(BeamSection.Parser.ParseJson(section.Replace('\'', '"')));
        request.Options = BeamOptions.Parser.ParseJson(options.Replace('\'', '"'));
        request.Loads.Clear();
        request.Loads.Add(BeamLoad.Parser.ParseJson(load.Replace('\'', '"')));
        return request;
    }

    private static BeamCheckResponse Run(BeamCheckRequest request) => BeamCheckAnalysis.Run(request, Token);

    [Theory]
    [InlineData("tee-over-support")]
    [InlineData("edge-beam")]
    [InlineData("box-girder")]
    [InlineData("tie-beam")]
    public void An_example_passes_without_a_finding_and_is_worked_out(string name)
    {
        BeamCheckRequest request = Example<BeamCheckRequest>($"beams/{name}.check.json");
        request.Explain = true;
        BeamCheckResponse reply = Run(request);
        Assert.InRange(reply.Utilization, 0.6, 1);
        Assert.Empty(reply.Findings);
        Assert.All(reply.Results.SelectMany(result => result.Working), line =>
            Assert.True(double.IsFinite(line.AtLoad + line.AtCapacity), line.Symbol)
        );
        Assert.All(reply.Results, result => Near(1, result.Checks.Max(check => check.Demand / check.Resistance), 1e-6));
        Assert.DoesNotContain("NaN", Report.Render(new() { BeamCheck = request }, Wording.Plain, Token).Html);
    }

    [Theory]
    [InlineData(
        Code.Nbr61182023,
        "{'topFlange': {'widthMm': 200, 'thicknessMm': 100}}",
        "{}",
        "{}",
        "section.top_flange.width_mm"
    )]
    [InlineData(
        Code.Nbr61182023,
        "{'topFlange': {'widthMm': 900, 'thicknessMm': 12}}",
        "{}",
        "{}",
        "section.top_flange.thickness_mm"
    )]
    [InlineData(
        Code.Nbr61182023,
        "{'hollow': {'webMm': 150, 'topMm': 90, 'bottomMm': 90}}",
        "{}",
        "{}",
        "section.hollow.web_mm"
    )]
    [InlineData(
        Code.Nbr61182023,
        "{'hollow': {'webMm': 90, 'topMm': 300, 'bottomMm': 200}}",
        "{}",
        "{}",
        "section.hollow.top_mm"
    )]
    [InlineData(
        Code.Nbr61182023,
        "{'hollow': {'webMm': 90, 'topMm': 90, 'bottomMm': 90}, 'stirrups': {'legs': 3}}",
        "{}",
        "{}",
        "section.stirrups.legs"
    )]
    [InlineData(Code.Nbr61182023, "{'bottom': {'layers': 3}}", "{}", "{}", "section.bottom.layers")]
    [InlineData(
        Code.Nbr61182023,
        "{'heightMm': 200, 'bottom': {'layers': 2}, 'top': {'layers': 2}}",
        "{}",
        "{}",
        "section.bottom.layers"
    )]
    [InlineData(Code.Nbr61182023, "{'side': {'count': 2}}", "{}", "{}", "section.side.diameter_mm")]
    [InlineData(Code.Nbr61182023, "{}", "{'momentKnm': -50, 'peakMomentKnm': 40}", "{}", "loads[0].peak_moment_knm")]
    [InlineData(Code.Nbr61182023, "{}", "{'momentKnm': -50, 'peakMomentKnm': -50}", "{}", "loads[0].peak_moment_knm")]
    [InlineData(Code.Nbr61182023, "{}", "{'axialKn': 'NaN'}", "{}", "loads[0].axial_kn")]
    [InlineData(Code.Ec22004, "{}", "{}", "{'neglectSmallTorsion': true}", "options.neglect_small_torsion")]
    [InlineData(Code.Ec22004, "{}", "{}", "{'wallThicknessMm': 120}", "options.wall_thickness_mm")]
    [InlineData(Code.Ec22004, "{}", "{}", "{'strutAngleDeg': 21.7}", "options.strut_angle_deg")]
    [InlineData(Code.Aci31819, "{}", "{}", "{'shearModel': 'SHEAR_MODEL_I'}", "options.shear_model")]
    [InlineData(Code.AashtoLrfd2020, "{}", "{}", "{'formulation': 'FORMULATION_RESEARCH'}", "options.formulation")]
    public void A_fault_names_its_field(Code code, string section, string load, string options, string field)
    {
        BeamCheckRequest request = Tie(code, section, load, options);
        Assert.Equal(field, Assert.Single(Assert.Throws<RefusalException>(() => Run(request)).Faults).Field);
    }

    [Theory]
    // Eurocode 2: 0.08·√30/500; 0.75·440; u/8; 0.26·2.8965/500·300·450; 4 % of 150,000.
    [InlineData(Code.Ec22004, "{'stirrups': {'spacingMm': 700}}", 0, DetailingRule.MinimumStirrups, 0.00087636)]
    [InlineData(Code.Ec22004, "{'stirrups': {'spacingMm': 400}}", 0, DetailingRule.StirrupSpacing, 330)]
    [InlineData(Code.Ec22004, "{'stirrups': {'spacingMm': 250}}", 20, DetailingRule.StirrupSpacingInTorsion, 200)]
    [InlineData(
        Code.Ec22004,
        "{'bottom': {'diameterMm': 6, 'axisDistanceMm': 50}}",
        0,
        DetailingRule.MinimumBottomSteel,
        203.33
    )]
    [InlineData(Code.Ec22004, "{'bottom': {'diameterMm': 50}}", 0, DetailingRule.MaximumChordSteel, 6000)]
    [InlineData(
        Code.Ec22004,
        "{'heightMm': 1000, 'side': {'count': 1, 'diameterMm': 12}}",
        0,
        DetailingRule.SkinBarSpacing,
        300
    )]
    // ACI 318M: 0.35/420; d/2; ph/8 with ph = 1240; 1.4·300·450/500; εy + 0.003; 0.42·√30·150,000/500.
    [InlineData(Code.Aci318M19, "{'stirrups': {'spacingMm': 700}}", 0, DetailingRule.MinimumStirrups, 0.00083333)]
    [InlineData(Code.Aci318M19, "{'stirrups': {'spacingMm': 250}}", 0, DetailingRule.StirrupSpacing, 220)]
    [InlineData(Code.Aci318M19, "{}", 20, DetailingRule.StirrupSpacingInTorsion, 155)]
    [InlineData(Code.Aci318M19, "{}", 20, DetailingRule.SideBars, 300)]
    [InlineData(
        Code.Aci318M19,
        "{'bottom': {'diameterMm': 8, 'axisDistanceMm': 50}}",
        0,
        DetailingRule.MinimumBottomSteel,
        378
    )]
    [InlineData(Code.Aci318M19, "{'bottom': {'diameterMm': 32}}", 0, DetailingRule.MinimumSteelStrain, 0.0055)]
    [InlineData(
        Code.Aci318M19,
        "{'bottom': {'diameterMm': 8}, 'top': {'diameterMm': 8}}",
        6,
        DetailingRule.MinimumTorsionBars,
        690.13
    )]
    // NBR: 0.001·300·700; min(640/3, 200); the 350 mm across a wide beam; 300 − 2·50 inside the stirrup.
    [InlineData(Code.Nbr61182023, "{'heightMm': 700}", 0, DetailingRule.MinimumSkinBars, 210)]
    [InlineData(Code.Nbr61182023, "{'heightMm': 700}", 0, DetailingRule.SkinBarSpacing, 200)]
    [InlineData(Code.Nbr61182023, "{'widthMm': 600, 'top': {'count': 2}}", 30, DetailingRule.ChordBarSpacing, 350)]
    [InlineData(Code.Nbr61182023, "{'bottom': {'count': 11, 'layers': 2}}", 0, DetailingRule.BottomBarsFit, 200)]
    public void A_breach_is_found_with_its_limit(
        Code code,
        string section,
        int torsion,
        DetailingRule rule,
        double limit
    )
    {
        BeamCheckResponse reply = Run(Tie(code, section, $"{{'momentKnm': 10, 'torsionKnm': {torsion}}}"));
        Close(limit, Assert.Single(reply.Findings, finding => finding.Rule == rule).Limit, 1e-4);
    }

    [Fact]
    public void Layers_move_the_centroid_and_not_the_corner()
    {
        // 3 bars at 60 mm, and 2 at 60 + 20 + 25.
        Core.Beams.Beam beam = BeamCheckAnalysis.Read(Tie(Code.Ec22004, "{'bottom': {'count': 5, 'layers': 2}}")).Beam;
        Close(78, beam.Bottom.AxisDistance, 1e-12);
        Close(60, beam.Corner, 1e-12);
    }

    [Theory]
    // ACI 318M: 0.75·0.083·√30·150,000²/1600. AASHTO: 0.25·0.9·0.33·√30 times the same.
    [InlineData(Code.Aci318M19, 4.7947)]
    [InlineData(Code.AashtoLrfd2020, 5.7190)]
    public void Torsion_below_the_threshold_is_neglected_and_the_result_says_so(Code code, double threshold)
    {
        BeamCheckResult Check(double torsion) =>
            Run(
                Tie(code, "{}", $"{{'shearKn': 150, 'torsionKnm': {torsion}}}", "{'neglectSmallTorsion': true}")
            ).Results[0];
        Assert.Equal([Remark.TorsionNeglected], Check(0.999 * threshold).Remarks);
        Assert.Equal(Check(0).Utilization, Check(0.999 * threshold).Utilization);
        Assert.Empty(Check(1.001 * threshold).Remarks);
        Assert.True(Check(1.001 * threshold).Utilization > 1.05 * Check(0).Utilization);
    }

    [Fact]
    public void Axial_force_alone_is_limited_by_the_bars_and_by_a_quarter_of_the_concrete()
    {
        Close(
            -2 * 1256.64 * 0.5 / 1.15,
            Run(Tie(Code.Ec22004, "{}", "{'axialKn': -100}")).Results[0].Capacity.AxialKn,
            1e-5
        );
        BeamCheckResult pushed = Run(Tie(Code.Ec22004, "{}", "{'axialKn': 1200}")).Results[0];
        Close(1125, pushed.Capacity.AxialKn, 1e-9);
        Assert.Equal([Remark.AxialForceOfAColumn], pushed.Remarks);

        BeamCheckRequest tie = Tie(Code.Ec22004);
        BeamSurfaceRequest surface = new()
        {
            Section = tie.Section,
            Rules = tie.Rules,
            AxialKn = -1100,
        };
        Fault fault = Assert.Single(Assert.Throws<RefusalException>(() => BeamSurfaceAnalysis.Read(surface)).Faults);
        Assert.Equal("axial_kn", fault.Field);
        Assert.Contains("-1092.73 to 1125 kN", fault.Description);
    }

    [Theory]
    [InlineData("'stirrups': {'legs': 8}", DetailingRule.StirrupLegsFit, 150, 100)]
    [InlineData("'bottom': {'axisDistanceMm': 120}", DetailingRule.BottomBarsFit, 128, 100)]
    public void Steel_must_fit_beside_a_void(string change, DetailingRule rule, double needed, double room)
    {
        // Legs: 2 × 45 + 3 × 20. Bars: two of 20 mm and a gap of 24 in each web, which leaves 100 − 40 − 10.
        const string Box = "'hollow': {'webMm': 100, 'topMm': 100, 'bottomMm': 100}";
        Assert.DoesNotContain(Run(Tie(Code.Ec22004, $"{{{Box}}}")).Findings, found => found.Rule == rule);
        Finding finding = Run(Tie(Code.Ec22004, $"{{{Box}, {change}}}")).Findings.Single(found => found.Rule == rule);
        Near(needed, finding.Value, 1e-9);
        Near(room, finding.Limit, 1e-9);
    }

    [Fact]
    public async Task Neglected_torsion_is_remarked_in_a_sweep_and_beside_CSV()
    {
        BeamCheckRequest request = Tie(
            Code.Aci318M19,
            load: "{'torsionKnm': 1, 'momentKnm': 50}",
            options: "{'neglectSmallTorsion': true}"
        );
        Assert.Equal([Remark.TorsionNeglected], new BeamCheckKind().Solve(request, Token).Remarks);
        using TempFolder folder = new();
        string path = Path.Combine(folder.Path, "beam.json");
        await File.WriteAllTextAsync(path, request.ToString(), Token);
        Assert.Contains("is neglected", (await RunCli("beam", "check", path, "--format", "csv")).Error);
    }

    [Fact]
    public void A_schedule_cannot_inherit_the_templates_peak_moment()
    {
        CreateSweepRequest sweep = new()
        {
            BeamCheck = Tie(Code.Ec22004, load: "{'momentKnm': 50, 'peakMomentKnm': 60}"),
            RowFields = { "loads[0].moment_knm" },
            Rows = { new SweepRow { Values = { Google.Protobuf.WellKnownTypes.Value.ForNumber(55) } } },
        };
        Assert.Contains("peak_moment_knm", Refused("row_fields", () => SweepAdmission.Admit(sweep)));
    }

    [Fact]
    public void A_table_gives_N_and_the_peak_moment()
    {
        byte[] csv = Encoding.UTF8.GetBytes("case,N (tf),M (kNm),T (kNm),V (kN),Mp (kNm)\nA,-10,-50,1,80,60\n");
        ReadTableResponse table = TableReader.Read(
            new() { Kind = TableKind.BeamLoads, Content = ByteString.CopyFrom(csv) },
            cancellation: Token
        );
        Close(-98.0665, table.BeamLoads[0].AxialKn, 1e-12);
        Assert.Equal(60, table.BeamLoads[0].PeakMomentKnm);
    }

    [Fact]
    public void A_sweep_counts_the_flange_the_void_and_the_side_bars()
    {
        const string Box =
            "{'hollow': {'webMm': 100, 'topMm': 100, 'bottomMm': 100}, 'topFlange': {'widthMm': 900, 'thicknessMm': 100}, 'side': {'areaMm2': 400}}";
        Quantities quantities = new BeamCheckKind().Solve(Tie(Code.Ec22004, Box), Token).Quantities;

        // 150,000 + 60,000 − 30,000 mm². 2513.3 + 400 + 78.54·1240/200 mm². 300 + 1000 + 600 + 800 mm.
        Close(0.18, quantities.ConcreteM3PerM, 1e-9);
        Close(3400.2e-6 * 7850, quantities.SteelKgPerM, 1e-4);
        Close(2.7, quantities.FormworkM2PerM, 1e-9);
    }
}
