using System.Text.Json.Nodes;
using Google.Protobuf;
using RcAnalysis.Analyses.Beams;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Beams.Design;
using RcAnalysis.Documents.Reports;

namespace RcAnalysis.Tests.Beams;

/// <summary>BeamService.Design, from request to reply.</summary>
public class BeamDesignTests
{
    private static BeamDesignRequest Spandrel => Example<BeamDesignRequest>("beams/spandrel.design.json");

    [Fact]
    public void Each_design_passes_CheckLoads_with_no_curable_finding()
    {
        int designs = 0;
        for (int seed = 0; seed < 140 * Effort; seed++)
        {
            BeamDesignRequest request = RequestOf(RandomBrief.Create(seed, 8));
            BeamDesignResponse reply = BeamDesignAnalysis.Run(request, Token);
            Assert.Equal(reply.Passes, reply.Obstacle is null);
            double lighter = 0;
            foreach (BeamDesign design in reply.Designs)
            {
                BeamCheckResponse check = BeamCheckAnalysis.Run(
                    BeamDesignAnalysis.CheckOf(design.Section, request),
                    Token
                );
                Assert.True(check.Passes, $"Seed {seed}");
                Assert.Empty(check.Findings);
                Assert.Equal(check.Utilization, design.Utilization);
                Assert.Equal(check.Results[design.GoverningLoad].Governing, design.Governing);
                Assert.True(design.SteelKgPerM >= lighter - 1e-5, $"Seed {seed}");
                Assert.True(reply.Required.SteelKgPerM <= design.SteelKgPerM * 1.0001, $"Seed {seed}");
                lighter = design.SteelKgPerM;
                designs++;
            }
            Assert.Distinct(
                reply.Designs.Select(design => (design.Labels.Bottom, design.Labels.Top, design.Labels.Side))
            );
        }
        Assert.True(designs > 600);
    }

    /// <summary>
    /// Each example fixes the steel that it designs and its depths. A catalogue of one bar and one stirrup, with a cover
    /// to suit, puts the design's bars there.
    /// </summary>
    [Theory]
    [InlineData("ACI shear", "stirrups", 32, null)]
    [InlineData("ACI shear with compression", "stirrups", 15.9, null)]
    [InlineData("ACI torsion and shear, stirrups", "stirrups", 25.4, null)]
    [InlineData("ACI torsion, side bars", "with the sides", 25.4, null)]
    [InlineData("ACI tee, block in the web", "bottom", 32.3, null, 2)]
    [InlineData("EC2 shear, stirrups", "stirrups", 20, 21.8)]
    [InlineData("EC2 shear, the struts set the angle", "stirrups", 20, null)]
    [InlineData("EC2 torsion, bars", "bottom", 20, null)]
    [InlineData("EC2 box, bars", "bottom", 25, null)]
    [InlineData("EC2 tee", "bottom", 45, null)]
    [InlineData("NBR tee, block in the web", "bottom", 30, null)]
    [InlineData("NBR doubly reinforced", "both", 32, null)]
    public void The_required_areas_are_the_published_ones(
        string name,
        string part,
        double bar,
        double? angle,
        int layers = 1
    )
    {
        JsonNode example = JsonNode
            .Parse(File.ReadAllText(DataPath("real-beams.json")))!
            .AsArray()
            .Single(one => (string?)one!["name"] == name)!;
        BeamCheckRequest published = Parse<BeamCheckRequest>(example["request"]!.ToJsonString());
        BeamSection section = published.Section;
        const double Stirrup = 12.7;
        BeamDesignRequest request = new()
        {
            Section = section.Clone(),
            Rules = published.Rules,
            Options = published.Options,
            Loads = { published.Loads },
            Catalogue = new()
            {
                BarDiametersMm = { bar },
                StirrupDiametersMm = { Stirrup },
                MostLayers = layers,
                LeastSpacingMm = 20,
            },
        };
        (request.Section.Bottom, request.Section.Top, request.Section.Side, request.Section.Stirrups) = (
            null,
            null,
            null,
            null
        );
        request.Section.ClearCornerAxisDistanceMm();
        request.Section.CoverMm = section.Bottom.AxisDistanceMm - Stirrup - bar / 2 - (layers - 1) * bar;
        if (angle is double fixedAngle)
            request.Options.StrutAngleDeg = fixedAngle;

        SteelAreas areas = part == "both" ? AtPublishedDepths(request, published) : ByRequest(request);
        if (part == "stirrups")
            Close(section.Stirrups.LegAreaMm2 / section.Stirrups.SpacingMm, areas.LegPerLength, 0.01);
        else
            Close(section.Bottom.AreaMm2 + (section.Side?.AreaMm2 / 2 ?? 0), areas.Bottom + areas.Side / 2, 0.01);

        // That example lets the compressed bars and the block share their space. We take the block's stress off theirs.
        if (part == "both")
            Close(section.Top.AreaMm2, areas.Top * (1 - 0.85 * 25 / 1.4 / (500 / 1.15)), 0.01);
    }

    /// <summary>
    /// d = 550 − 30 − 6.3 − 8 = 505.7. With fcd = 17.86, M = 0.68·fcd·b·x·(d − 0.4x) gives x = 87.5 and
    /// As = M/((d − 0.4x)·fyd) = 488.6 mm², so three φ16. The least stirrups are 0.2·2.565/500·200 = 0.205 mm²/mm, which
    /// φ6.3 gives at up to 303, and 18.3.3.2 allows 300. One set is 2·(133.7 + 483.7) long.
    /// </summary>
    [Fact]
    public void A_beam_in_bending_gets_the_steel_of_a_hand_calculation()
    {
        BeamDesignResponse reply = BeamDesignAnalysis.Run(
            Parse<BeamDesignRequest>(
                """
                { "section": { "widthMm": 200, "heightMm": 550, "coverMm": 30, "concrete": { "fckMpa": 25 }, "steel": { "fykMpa": 500 } },
                  "rules": { "code": "CODE_NBR_6118_2014" }, "loads": [{ "momentKnm": 100 }],
                  "catalogue": { "barDiametersMm": [16], "stirrupDiametersMm": [6.3] }, "designCount": 2 }
                """
            ),
            Token
        );
        Assert.Equal(
            new BarLabels
            {
                Bottom = "3 φ16",
                Top = "2 φ16",
                Stirrups = "φ6.3 at 300",
            },
            reply.Designs[0].Labels
        );
        Close((5 * 201.06 + 31.172 * 1234.8 / 300) * 7.85e-3, reply.Designs[0].SteelKgPerM, 1e-4);
        Close(488.6, reply.Required.BottomMm2, 1e-3);
        Assert.Equal(
            [0, 0, 0],
            new[] { reply.Required.TopMm2, reply.Required.SideMm2, reply.Required.StirrupsMm2PerM }
        );
        Assert.Equal(2, reply.Designs.Count);
    }

    [Fact]
    public void American_bars_have_their_numbers_nominal_areas_and_inches()
    {
        BeamDesign design = BeamDesignAnalysis
            .Run(Example<BeamDesignRequest>("beams/edge-beam.design.json"), Token)
            .Designs[0];
        Assert.Matches(@"^#[345] @ \d+ in", design.Labels.Stirrups);
        Dictionary<string, double> squareInches = new()
        {
            ["#4"] = 0.2,
            ["#5"] = 0.31,
            ["#6"] = 0.44,
            ["#7"] = 0.6,
            ["#8"] = 0.79,
        };
        Close(
            squareInches[design.Labels.Bottom.Split(' ')[1]] * 645.16,
            Math.PI * Math.Pow(design.Section.Bottom.DiameterMm, 2) / 4,
            2e-5
        );
        Near(0, Math.IEEERemainder(design.Section.Stirrups.SpacingMm, 25.4), 1e-9);
    }

    /// <summary>VRd2 = 0.27·0.88·21.43·b·d is 900 kN for b·d = 176,770 mm², and d is 40 to 65 mm less than h.</summary>
    [Fact]
    public async Task A_load_that_no_steel_carries_is_a_result_with_its_cause_and_the_sizes_that_would_do()
    {
        BeamDesignRequest request = Spandrel;
        request.Section.WidthMm = 250;
        request.Loads.Add(new BeamLoad { ShearKn = 900 });
        BeamDesignResponse reply = BeamDesignAnalysis.Run(request, Token);
        Assert.False(reply.Passes);
        Assert.Empty(reply.Designs);
        Assert.Null(reply.Required);
        Assert.Equal((Constraint.Strut, 3), (reply.Obstacle.Constraint, reply.Obstacle.LoadIndex));
        Assert.InRange(reply.Obstacle.Utilization, 176_770.0 / 250 / 560, 176_770.0 / 250 / 535);
        Assert.Equal((800, 350), (reply.Obstacle.LeastHeightMm, reply.Obstacle.LeastWidthMm));

        using TempFolder folder = new();
        string file = folder.Write("beam.json", JsonFormatter.Default.Format(request));
        foreach (string format in (string[])["table", "csv"])
        {
            var run = await RunCli("beam", "design", file, "--format", format);
            Assert.Equal(1, run.Code);
            Assert.Matches("NO DESIGN.*load 4.*struts crush.*250 × 800 mm or 350 × 600 mm", run.Output + run.Error);
        }
        Assert.Contains("NO DESIGN", Report.Render(AnalysisRequests.Wrap(request), Wording.Plain, Token).Html);
    }

    [Fact]
    public void A_rule_that_no_candidate_meets_is_named()
    {
        BeamDesignRequest request = Spandrel;
        request.Catalogue = new() { LeastSpacingMm = 320 };
        request.Loads.Clear();
        request.Loads.Add(new BeamLoad { MomentKnm = 50 });
        DesignObstacle obstacle = BeamDesignAnalysis.Run(request, Token).Obstacle;
        Assert.Equal(DetailingRule.StirrupSpacing, obstacle.Rule);
        Assert.False(obstacle.HasLeastHeightMm || obstacle.HasLeastWidthMm || obstacle.HasLoadIndex);
    }

    [Fact]
    public void A_finding_that_steel_cannot_cure_is_reported_with_the_designs()
    {
        BeamDesignRequest request = Spandrel;
        request.Section.Concrete.FckMpa = 18;
        BeamDesignResponse reply = BeamDesignAnalysis.Run(request, Token);
        Assert.True(reply.Passes);
        Assert.Equal(DetailingRule.MinimumConcreteStrength, Assert.Single(reply.Findings).Rule);
    }

    [Fact]
    public void A_fixed_wall_and_the_stirrups_own_steel_carry_over_to_the_check()
    {
        BeamDesignRequest request = Spandrel;
        request.Options = new() { WallThicknessMm = 90, StrutAngleDeg = 45 };
        request.Catalogue = new() { StirrupFykMpa = 250 };
        foreach (BeamDesign design in BeamDesignAnalysis.Run(request, Token).Designs.DefaultIfEmpty(new()))
        {
            Assert.Equal(250, design.Section.Stirrups.FykMpa);
            Assert.True(BeamCheckAnalysis.Run(BeamDesignAnalysis.CheckOf(design.Section, request), Token).Passes);
        }
    }

    [Theory]
    [InlineData("section.bottom", """{ "section": { "bottom": { "count": 2, "diameterMm": 20 } } }""")]
    [InlineData("section.stirrups", """{ "section": { "stirrups": { "fykMpa": 600 } } }""")]
    [InlineData("section.corner_axis_distance_mm", """{ "section": { "cornerAxisDistanceMm": 40 } }""")]
    [InlineData("section.cover_mm", """{ "section": { "coverMm": 200 } }""")]
    [InlineData("section.width_mm", """{ "section": { "widthMm": 35 } }""")]
    [InlineData("catalogue.standard", """{ "catalogue": { "standard": "BAR_STANDARD_US", "barDiametersMm": [20] } }""")]
    [InlineData("catalogue.bar_diameters_mm[1]", """{ "catalogue": { "barDiametersMm": [20, 2.5] } }""")]
    [InlineData("catalogue.stirrup_diameters_mm[0]", """{ "catalogue": { "stirrupDiametersMm": ["NaN"] } }""")]
    [InlineData("catalogue.spacing_step_mm", """{ "catalogue": { "spacingStepMm": 0 } }""")]
    [InlineData("catalogue.least_spacing_mm", """{ "catalogue": { "leastSpacingMm": 5 } }""")]
    [InlineData("catalogue.most_layers", """{ "catalogue": { "mostLayers": 5 } }""")]
    [InlineData("design_count", """{ "designCount": 0 }""")]
    [InlineData("options.solver", """{ "options": { "solver": "SOLVER_SQP" } }""")]
    [InlineData(
        "options.formulation",
        """{ "options": { "formulation": "FORMULATION_RESEARCH" }, "rules": { "basis": "BASIS_NOMINAL" } }"""
    )]
    [InlineData("options.wall_thickness_mm", """{ "options": { "wallThicknessMm": 50 } }""")]
    [InlineData("options.neglect_small_torsion", """{ "options": { "neglectSmallTorsion": true } }""")]
    [InlineData("loads[3].peak_moment_knm", """{ "loads": [{ "momentKnm": 90, "peakMomentKnm": 50 }] }""")]
    public void Bad_input_is_refused_at_its_field(string field, string change)
    {
        BeamDesignRequest request = Spandrel;
        request.MergeFrom(JsonParser.Default.Parse<BeamDesignRequest>(change));
        Assert.NotEmpty(Refused(field, () => BeamDesignAnalysis.Run(request, Token)));
    }

    [Fact]
    public void A_file_without_steel_is_read_as_a_design()
    {
        AnalysisRequest Read(string name) =>
            AnalysisRequests.Read(new() { Content = ByteString.CopyFrom(File.ReadAllBytes(ExamplePath(name))) });
        Assert.Equal(Spandrel, Read("beams/spandrel.design.json").BeamDesign);
        Assert.NotNull(Read("beams/spandrel.check.json").BeamCheck);
    }

    [Fact]
    public async Task The_command_takes_a_table_and_writes_a_report_with_drawings_and_working()
    {
        using TempFolder folder = new();
        string report = Path.Combine(folder.Path, "design.html");
        var run = await RunCli(
            "beam",
            "design",
            ExamplePath("beams/spandrel.design.json"),
            "--loads",
            ExamplePath("beams/spandrel-loads.csv"),
            "--report",
            report
        );
        Assert.True(run.Code == 0, run.Error);
        Assert.Matches(@"Use \d+ φ.* at the bottom", run.Output);
        Assert.Matches(
            "(?s)How the loads were read.*Design 5:.*worked out",
            await File.ReadAllTextAsync(report, Token)
        );
    }

    [Fact]
    public async Task A_sweep_finds_the_cheapest_size()
    {
        CreateSweepRequest sweep = Example<CreateSweepRequest>("sweeps/cheapest-size.sweep.json");
        List<(double Cost, string Bottom)> beams = [];
        for (double b = 200; b <= 450; b += 50)
        {
            for (double h = 400; h <= 800; h += 50)
            {
                foreach (double fck in sweep.Axes[2].Values.Select(value => value.NumberValue))
                {
                    BeamDesignRequest request = sweep.BeamDesign.Clone();
                    (request.Section.WidthMm, request.Section.HeightMm, request.Section.Concrete.FckMpa) = (b, h, fck);
                    if (BeamDesignAnalysis.Run(request, Token).Designs is [var design, ..])
                        beams.Add(
                            (
                                140 * b * h / 1e6 + 1.6 * design.SteelKgPerM + 35 * (b + 2 * h) / 1e3,
                                design.Labels.Bottom
                            )
                        );
                }
            }
        }
        var run = await RunCli(
            "sweep",
            "run",
            ExamplePath("sweeps/cheapest-size.sweep.json"),
            "--cheapest",
            "1",
            "--format",
            "json"
        );
        JsonNode best = JsonNode.Parse(run.Output)!["results"]![0]!;
        Close(beams.Min().Cost, (double)best["cost"]!, 1e-9);
        Assert.Equal(beams.Min().Bottom, (string?)best["bars"]!["bottom"]);
    }

    private static SteelAreas ByRequest(BeamDesignRequest request)
    {
        BeamDesignResponse reply = BeamDesignAnalysis.Run(request, Token);
        Assert.True(reply.Passes, reply.Obstacle?.Message);
        RequiredSteel required = reply.Required;
        return new(required.BottomMm2, required.TopMm2, required.SideMm2, required.StirrupsMm2PerM / 1000 / 2);
    }

    /// <summary>For chords at different depths, which one size of bar cannot give. The search starts from ample steel.</summary>
    private static SteelAreas AtPublishedDepths(BeamDesignRequest request, BeamCheckRequest published)
    {
        DesignBrief brief = BeamDesignReader.Read(request);
        Beam beam = BeamCheckAnalysis.Read(published).Beam;
        Beam ample = beam with { Bottom = beam.Bottom with { Area = 2000 }, Top = beam.Top with { Area = 1000 } };
        return LeastSteel.Find(brief, new(brief.Loads), ample, Token);
    }

    private static BeamDesignRequest RequestOf(DesignBrief brief)
    {
        Beam outline = brief.Outline;
        return new()
        {
            Section = new()
            {
                WidthMm = outline.Width,
                HeightMm = outline.Height,
                CoverMm = brief.Cover,
                Concrete = new() { FckMpa = outline.Fck },
                Steel = new() { FykMpa = outline.Bottom.Fyk },
                TopFlange = outline.TopFlange is { } flange
                    ? new() { WidthMm = flange.Width, ThicknessMm = flange.Thickness }
                    : null,
                Hollow = outline.Hollow is { } box
                    ? new()
                    {
                        WebMm = box.Web,
                        TopMm = box.Top,
                        BottomMm = box.Bottom,
                    }
                    : null,
            },
            Rules = new() { Code = (Code)brief.Rules.Code },
            Options = BeamOptionsMapping.Echo(brief.Options, brief.Rules),
            Loads = { brief.Loads.Select(load => load.ToMessage()) },
        };
    }
}
