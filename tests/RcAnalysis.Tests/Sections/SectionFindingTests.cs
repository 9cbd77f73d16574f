using RcAnalysis.Analyses.Columns;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Analyses.Sections;
using RcAnalysis.Documents.Reports;

namespace RcAnalysis.Tests.Sections;

/// <summary>On a 300 × 600 rectangle of gross C30, with CA-50 bars 50 mm from the faces.</summary>
public class SectionFindingTests
{
    [Fact]
    public void A_deep_neutral_axis_is_found_in_bending_only()
    {
        // As·fyd = 1,304.3 kN = (17/21)·0.85·21.429·300·x, so x = 294.87 and x/d = 0.5361.
        Finding finding = Found(
            Request(3000, 0, new SectionLoad { MomentXKnm = 100 }, new() { MomentXKnm = 10, AxialKn = 541 }),
            DetailingRule.NeutralAxisDepth
        )!;
        Close(0.5361, finding.Value, 2e-4);
        Assert.Equal(0.45, finding.Limit);
        Assert.Equal([0], finding.LoadIndexes);
        Assert.Null(Found(Request(2400, 0, new SectionLoad { MomentXKnm = 100 }), DetailingRule.NeutralAxisDepth));
        Assert.Null(
            Found(Request(3000, 0, new SectionLoad { AxialKn = 300, MomentXKnm = 1 }), DetailingRule.NeutralAxisDepth)
        );
    }

    [Theory]
    // NBR: 0.15 % of Ac. With C50, Md,min = 0.8·18e6·1.3·4.0716 = 76.22 kN·m, a = 16.644 mm, and As =
    // 8454.3·16.644/434.78.
    [InlineData(Code.Nbr61182023, 30, 270)]
    [InlineData(Code.Nbr61182023, 50, 323.64)]
    // EC2: 0.26·2.8965/500·300·550.
    [InlineData(Code.Ec22004, 30, 248.52)]
    public void Steel_on_the_compressed_side_does_not_count_toward_the_least(Code code, double fck, double least)
    {
        SectionCheckRequest request = Request(
            1500,
            100,
            new SectionLoad { MomentXKnm = 50 },
            new() { MomentXKnm = -5, AxialKn = 10 }
        );
        request.Rules.Code = code;
        request.Section.Concrete.FckMpa = fck;
        Finding finding = Found(request, DetailingRule.MinimumStretchedSteel)!;
        Assert.Equal(100, finding.Value);
        Close(least, finding.Limit, 2e-4);
        Assert.Equal([1], finding.LoadIndexes);
    }

    [Fact]
    public void A_section_is_a_beam_for_its_least_steel_below_a_tenth_of_its_strength()
    {
        // 0.1·30·180,000 = 540 kN. 600 mm² lies between a beam's 270 and a column's 720.
        Assert.Null(Found(Request(300, 300, new SectionLoad { AxialKn = 539 }), DetailingRule.MinimumSteel));
        Assert.Equal(
            720,
            Found(Request(300, 300, new SectionLoad { AxialKn = 541 }), DetailingRule.MinimumSteel)!.Limit,
            1e-9
        );
    }

    [Fact]
    public void A_load_that_passes_only_without_eccentricity_is_found()
    {
        // 15 + 0.03·300 = 24 mm about y. Uniform compression is 3,279 + 840 kN.
        SectionCheckRequest request = Request(1000, 1000, new SectionLoad { AxialKn = 2000 }, new() { AxialKn = 4000 });
        Finding finding = Found(request, DetailingRule.MinimumEccentricity)!;
        Assert.True(SectionCheckAnalysis.Run(request, Token).Passes);
        Assert.Equal([1], finding.LoadIndexes);
        Close(
            1,
            SectionCheckAnalysis
                .Run(
                    Request(
                        1000,
                        1000,
                        new SectionLoad { AxialKn = finding.Limit, MomentYKnm = 0.024 * finding.Limit }
                    ),
                    Token
                )
                .Utilization,
            1e-8
        );
    }

    [Fact]
    public void A_strain_from_a_measured_law_is_no_design_check()
    {
        SectionCheckRequest check = Request(1000, 1000);
        SolveStrainRequest request = new()
        {
            Section = check.Section,
            Rules = check.Rules,
            Load = new() { AxialKn = 1000 },
        };
        Assert.Empty(StrainAnalysis.Run(request, Token).Findings);
        request.Section.Concrete.Hognestad = new();
        Assert.Equal(DetailingRule.UnfactoredLaw, StrainAnalysis.Run(request, Token).Findings.Single().Rule);
    }

    [Fact]
    public void Heavy_prestress_is_measured_from_the_centre_of_the_contour()
    {
        SectionCheckRequest request = HeavilyPrestressed();
        SectionContourRequest contour = new()
        {
            Section = request.Section,
            Rules = request.Rules,
            StepDeg = 180,
        };
        double[] limits =
        [
            .. InteractionAnalysis.Run(contour, Token).Single().Points.Select(point => point.Load.MomentXKnm),
        ];
        Assert.True(limits[1] > 0, "The contour must leave out the origin.");

        double[] moments =
        [
            0,
            0.99 * limits[1],
            1.01 * limits[1],
            limits.Average(),
            0.99 * limits[0],
            1.01 * limits[0],
        ];
        request.Loads.Add(moments.Select(moment => new SectionLoad { MomentXKnm = moment }));
        request.Loads.Add(new SectionLoad { AxialKn = 9000 });
        SectionCheckResponse reply = SectionCheckAnalysis.Run(request, Token);
        Assert.Equal([false, false, true, true, true, false, false], reply.Results.Select(result => result.Passes));
        foreach ((double moment, SectionCheckResult result) in moments.Zip(reply.Results))
        {
            double centre = result.MeasuredFrom.MomentXKnm;
            double limit = moment > centre ? limits[0] : limits[1];
            Close((moment - centre) / (limit - centre), result.Utilization, 1e-6);
            Close(limit, result.Capacity.MomentXKnm, 1e-6);
            Assert.False(result.HasMomentUtilization);
        }
        Assert.Equal(
            reply.Results[0].Utilization,
            reply.Findings.Single(finding => finding.Rule == DetailingRule.UnloadedPrestress).Value
        );
        Assert.Contains(reply.Findings, finding => finding.Rule == DetailingRule.NeutralAxisDepth);
        Assert.Contains(
            "centre of the contour",
            Report.Render(AnalysisRequests.Wrap(request), Wording.Plain, Token).Html,
            StringComparison.Ordinal
        );
        Refused("section.bars", () => ColumnAnalysis.Run(
                new()
                {
                    Section = request.Section,
                    Rules = request.Rules,
                    LengthMm = 3000,
                    Load = new() { AxialKn = 1 },
                },
                Token
            ));
    }

    [Fact]
    public void Under_heavy_prestress_a_load_passes_exactly_when_a_plane_carries_it()
    {
        SectionCheckRequest request = HeavilyPrestressed();
        Random random = new(1);
        request.Loads.Add(
            Enumerable
                .Range(0, 200 * Effort)
                .Select(_ => new SectionLoad
                {
                    AxialKn = random.Between(-3000, 2500),
                    MomentXKnm = random.Between(0, 800),
                    MomentYKnm = random.Between(-60, 60),
                })
        );
        SectionCheckResponse reply = SectionCheckAnalysis.Run(request, Token);
        foreach ((SectionLoad load, SectionCheckResult result) in request.Loads.Zip(reply.Results))
        {
            Assert.Equal(
                StrainAnalysis
                    .Run(
                        new()
                        {
                            Section = request.Section,
                            Rules = request.Rules,
                            Load = load,
                        },
                        Token
                    )
                    .Passes,
                result.Passes
            );
            Assert.True(Math.Abs(result.Utilization - 1) > 1e-8, $"The ray and the plane disagree: {load}");
        }
        Assert.InRange(reply.Results.Count(result => result.Passes), 20, 180 * Effort);
    }

    private static SectionCheckRequest HeavilyPrestressed()
    {
        SectionCheckRequest request = Request(200, 100);
        Steel strand = new()
        {
            FykMpa = 1700,
            ModulusMpa = 195_000,
            UltimateStrain = 0.035,
        };
        request.Section.Bars.Add(
            new BarGroup
            {
                AreaMm2 = 1600,
                At = new() { XMm = 150, YMm = 70 },
                Steel = strand,
                Prestrain = 0.0065,
            }
        );
        return request;
    }

    private static Finding? Found(SectionCheckRequest request, DetailingRule rule) =>
        SectionCheckAnalysis.Run(request, Token).Findings.SingleOrDefault(finding => finding.Rule == rule);

    private static SectionCheckRequest Request(double bottom, double top, params SectionLoad[] loads)
    {
        static BarGroup Layer(double area, double y) =>
            new()
            {
                AreaMm2 = area / 2,
                Line = new()
                {
                    Start = new() { XMm = 50, YMm = y },
                    End = new() { XMm = 250, YMm = y },
                    Count = 2,
                },
            };
        return new()
        {
            Section = new()
            {
                Regions =
                {
                    new Region
                    {
                        Rectangle = new() { WidthMm = 300, HeightMm = 600 },
                    },
                },
                Bars = { new[] { Layer(bottom, 50), Layer(top, 550) }.Where(layer => layer.AreaMm2 > 0) },
                Concrete = new() { FckMpa = 30 },
                Steel = new() { FykMpa = 500 },
                GrossConcrete = true,
            },
            Rules = new() { Code = Code.Nbr61182023 },
            Loads = { loads },
        };
    }
}
