using System.Globalization;
using RcAnalysis.Analyses;
using RcAnalysis.Analyses.Sections;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Tests.Sections;

public class SectionAnalysisTests
{
    private const string Materials = "'concrete': {'fckMpa': 30}, 'steel': {'fykMpa': 500}";
    private const string Beam =
        "'regions': [{'rectangle': {'widthMm': 300, 'heightMm': 600}}], 'bars': [{'areaMm2': 1000, 'at': {'xMm': 150, 'yMm': 50}}]";
    private static readonly Rules Ec2 = new() { Code = Code.Ec22004 };

    internal static Section SectionOf(string json, string materials = Materials) =>
        Parse<Section>($"{{{json}, {materials}}}".Replace('\'', '"'));

    internal static string Points(params double[] xy) =>
        $"'points': [{string.Join(", ", xy.Chunk(2).Select(p => $"{{'xMm': {p[0]}, 'yMm': {p[1]}}}"))}]";

    [Theory]
    [InlineData("'circle': {'diameterMm': 600}", 282_743.339, 0, 6.3617251e9)]
    [InlineData("'ring': {'diameterMm': 600, 'innerDiameterMm': 400}", 157_079.633, 0, 5.1050881e9)]
    [InlineData("'tee': {'widthMm': 900, 'heightMm': 1000, 'webMm': 300, 'flangeMm': 250}", 450_000, 625, 3.984375e10)]
    [InlineData(
        "'ell': {'widthMm': 400, 'heightMm': 400, 'webMm': 100, 'flangeMm': 100}",
        70_000,
        135.714286,
        9.4404762e8
    )]
    [InlineData("'iShape': {'widthMm': 400, 'heightMm': 600, 'webMm': 100, 'flangeMm': 100}", 120_000, 300, 5.6e9)]
    [InlineData(
        "'uShape': {'widthMm': 800, 'heightMm': 400, 'webMm': 100, 'flangeMm': 100}",
        140_000,
        135.714286,
        1.88809524e9
    )]
    [InlineData(
        "'box': {'widthMm': 400, 'heightMm': 600, 'webMm': 150, 'flangeMm': 100}, 'offset': {'yMm': 50}",
        200_000,
        350,
        6.6666667e9
    )]
    public void A_named_shape_has_its_closed_form_properties(
        string shape,
        double area,
        double centroidY,
        double inertia
    )
    {
        DescribeSectionResponse reply = Describe(SectionOf($"'regions': [{{{shape}}}]"));
        Close(area, reply.AreaMm2, 1e-7);
        Near(centroidY, reply.Centroid.YMm, 1e-6);
        Close(inertia, reply.InertiaXMm4, 1e-7);
        if (shape.Contains("ell", StringComparison.Ordinal))
            Close(45, reply.PrincipalAngleDeg, 1e-9);
    }

    [Theory]
    [InlineData(
        0,
        0,
        400,
        0,
        400,
        400,
        0,
        400,
        0,
        200,
        100,
        200,
        100,
        300,
        300,
        300,
        300,
        100,
        100,
        100,
        100,
        200,
        0,
        200
    )]
    [InlineData(
        0,
        0,
        100,
        100,
        300,
        100,
        300,
        300,
        100,
        300,
        100,
        100,
        0,
        0,
        0,
        400,
        400,
        400,
        400,
        0,
        400,
        0,
        200,
        0,
        0,
        0
    )]
    [InlineData(0, 0, 400, 0, 400, 400, 0, 400, 0, 300, 300, 300, 300, 100, 100, 100, 100, 300, 0, 300)]
    public void A_hole_may_be_reached_through_a_slit(params int[] xy)
    {
        DescribeSectionResponse reply = Describe(
            SectionOf($"'regions': [{{'polygon': {{{Points([.. xy.Select(v => (double)v)])}}}}}]")
        );
        Close(120_000, reply.AreaMm2, 1e-12);
        Close((Math.Pow(400, 4) - Math.Pow(200, 4)) / 12, reply.InertiaYMm4, 1e-12);
    }

    [Fact]
    public void A_circle_matches_a_fibre_mesh_of_the_true_circle()
    {
        SectionContourRequest request = Example<SectionContourRequest>("sections/circle.contour.json");
        request.Section.GrossConcrete = true;
        UltimatePoint point = InteractionAnalysis.Run(request, Token).Merged().Points[1];
        Vec3 plane = new(point.Plane.Strain, point.Plane.CurvatureXPerM / 1e3, point.Plane.CurvatureYPerM / 1e3);
        Vec3 mesh = FibreMesh.Forces(
            600,
            600,
            (x, y) => x * x + y * y < 90_000,
            e => 20 * (1 - Math.Pow(1 - Math.Clamp(e / 0.002, 0, 1), 2)),
            plane
        );
        foreach (
            Vec3 bar in Enumerable
                .Range(0, 12)
                .Select(i => new Vec3(1, 245 * double.SinPi(i / 6.0), 245 * double.CosPi(i / 6.0)))
        )
        {
            mesh += 100 * Math.PI * Math.Clamp(200_000 * bar.Dot(plane), -500 / 1.15, 500 / 1.15) * bar;
        }
        Close(2200, mesh.Axial / 1e3, 2e-4);
        Close(mesh.AboutX / 1e6, point.Load.MomentXKnm, 2e-4);
        Close(0.0035, plane.Axial + 300 * plane.Bending, 3e-4);
        Assert.Equal(165, point.Strains.NeutralAxisAngleDeg);
    }

    [Fact]
    public void A_beam_in_bending_matches_the_hand_calculation()
    {
        // The block carries 17/21·20·300·x = 434.78 kN, so x = 89.514 mm, and its centroid is at 99/238·x.
        SectionCheckResult result = Check(SectionOf(Beam), 0, 100).Results[0];
        Close(434.7826 * (0.55 - 99.0 / 238 * 0.089514), result.Capacity.MomentXKnm, 1e-6);
        Close(89.514 / 550, result.Strains.DepthRatio, 1e-5);
        Assert.Equal(Limit.ConcreteCrushing, result.Limit);
    }

    [Theory]
    [InlineData(-1000, 10, "1")]
    [InlineData(-500, 100, "2")]
    [InlineData(1000, 300, "3")]
    [InlineData(2500, 300, "4")]
    [InlineData(3510, 222, "4a")]
    [InlineData(4000, 50, "5")]
    public void NBR_names_the_strain_domain(double axial, double moment, string domain) =>
        Assert.Equal(
            domain,
            Check(
                Example<SectionCheckRequest>("sections/rectangle.check.json").Section,
                axial,
                moment,
                new() { Code = Code.Nbr61182023 }
            )
                .Results[0]
                .Domain
        );

    [Fact]
    public void A_reference_point_only_moves_the_moments()
    {
        Section atBottom = SectionOf(Beam + ", 'reference': {'xMm': 150}");
        Close(Check(SectionOf(Beam), 500, 100).Utilization, Check(atBottom, 500, 100 + 500 * 0.3).Utilization, 1e-9);

        SolveStrainResponse Strain(Section section, double moment) =>
            StrainAnalysis.Run(
                new()
                {
                    Section = section,
                    Rules = Ec2,
                    Load = new() { AxialKn = 500, MomentXKnm = moment },
                },
                Token
            );
        (SolveStrainResponse centred, SolveStrainResponse moved) = (
            Strain(SectionOf(Beam), 100),
            Strain(atBottom, 250)
        );
        Close(centred.Strains.MinStrain, moved.Plane.Strain, 1e-9);
        Close(centred.Tangent.AxialXKnm + 0.3 * centred.Tangent.AxialKn, moved.Tangent.AxialXKnm, 1e-9);
        Assert.False(Strain(SectionOf(Beam), 900).Passes);
    }

    [Fact]
    public void Regions_that_touch_are_one_body()
    {
        Section halves = SectionOf(Beam);
        halves.Regions[0].Rectangle.HeightMm = 50;
        halves.Regions.Add(
            new Region
            {
                Rectangle = new() { WidthMm = 300, HeightMm = 550 },
                Offset = new() { YMm = 50 },
                Concrete = new() { FckMpa = 30 },
            }
        );
        Close(Check(SectionOf(Beam), 3000, 20).Utilization, Check(halves, 3000, 20).Utilization, 1e-9);
    }

    [Fact]
    public void A_filled_tube_and_an_external_strip_add_their_strength()
    {
        Section tube = SectionOf(
            "'regions': [{'ring': {'diameterMm': 400, 'innerDiameterMm': 380}, 'steel': {'fykMpa': 355, 'gammaS': 1}}, {'circle': {'diameterMm': 380}}]"
        );
        Close(
            Math.PI / 4 * (380 * 380 * 20 + (400 * 400 - 380 * 380) * 355) / 1e3,
            Describe(tube).UniformCompressionKn,
            1e-9
        );

        Section strengthened = SectionOf(Beam);
        strengthened.Bars.Add(
            Parse<BarGroup>(
                """
                { "areaMm2": 120, "at": { "xMm": 150, "yMm": -1 }, "external": true, "steel": { "gammaS": 1, "points": { "tension": [{ "strain": 0.008, "stressMpa": 1300 }] } } }
                """
            )
        );
        Close(-434.7826 - 156, Describe(strengthened).UniformTensionKn, 1e-6);
        Assert.Equal(Limit.SteelStrain, Check(strengthened, 0, 100).Results[0].Limit);
    }

    [Fact]
    public void A_curve_lands_on_the_key_points_of_a_linear_section()
    {
        Section section = SectionOf(
            Beam + ", 'grossConcrete': true",
            "'steel': {'fykMpa': 500}, 'concrete': {'fckMpa': 100, 'modulusMpa': 25000, "
                + "'points': {'points': [{'strain': 0.004, 'stressMpa': 100}]}, 'tension': {'model': 'TENSION_MODEL_BRITTLE', 'strengthMpa': 2.5}}"
        );
        MomentCurvatureRequest request = new()
        {
            Section = section,
            Rules = new() { Code = Code.Ec22004, Basis = Basis.Nominal },
        };
        MomentCurvatureResponse curve = MomentCurvatureAnalysis.Run(request, Token).Merged();

        // Uncracked, with n = 8: the centroid is 289.3617 mm up, and I = 5.878723e9 mm⁴.
        Close(2.5 * 5.878723e9 / 289.3617 / 1e6, curve.Summary.Cracking.Load.MomentXKnm, 1e-6);
        Close(25_000 * 5.878723, curve.Points[0].TangentStiffnessKnm2, 1e-6);
        Close(-0.0025, curve.Summary.FirstYield.Strains.SteelStrain, 1e-8);
        Close(-0.045, curve.Summary.Ultimate.Strains.SteelStrain, 1e-8);
        Assert.Equal(
            [KeyPoint.Cracking, KeyPoint.FirstYield, KeyPoint.Peak, KeyPoint.Ultimate],
            curve.Points.SelectMany(point => point.Keys)
        );

        // Cracked: 150·x² = 8000·(550 − x) gives x = 146.67 mm, and My = 500 kN·(550 − x/3).
        section.Concrete = new() { FckMpa = 100, Points = section.Concrete.Points };
        request.CurvaturesPerM.Add([0.001, 5]);
        curve = MomentCurvatureAnalysis.Run(request, Token).Merged();
        Close(250.5556, curve.Summary.FirstYield.Load.MomentXKnm, 1e-6);
        Assert.Equal((1, 1), (curve.Points.Count, curve.Summary.CurvaturesPastUltimate));
    }

    [Theory]
    [InlineData("'hognestad': {}")]
    [InlineData("'saenz': {}")]
    [InlineData("'sargin': {}, 'tension': {'model': 'TENSION_MODEL_BRITTLE'}")]
    [InlineData("'hognestad': {}, 'tension': {'model': 'TENSION_MODEL_NBR_BILINEAR'}")]
    public void Laws_that_soften_have_an_answer_near_both_ends_of_the_axial_range(string law)
    {
        Rules nominal = new() { Code = Code.Nbr61182023, Basis = Basis.Nominal };
        Section section = Example<SectionCheckRequest>("sections/rectangle.check.json").Section;
        section.Concrete = SectionOf(Beam, $"'concrete': {{'fckMpa': 70, {law}}}").Concrete;
        DescribeSectionResponse range = SectionDescription.Run(new() { Section = section, Rules = nominal }, Token);
        foreach (double axial in (double[])[range.UniformTensionKn, range.UniformCompressionKn])
        {
            // Half a millimetre of eccentricity takes little from the uniform capacity.
            Near(1, Check(section, axial, axial * 5e-4, nominal).Utilization, 0.03, axial);
            Assert.True(
                StrainAnalysis
                    .Run(
                        new()
                        {
                            Section = section,
                            Rules = nominal,
                            Load = new() { AxialKn = 0.95 * axial, MomentXKnm = axial * 5e-4 },
                        },
                        Token
                    )
                    .Passes
            );
            Assert.Equal(
                0,
                MomentCurvatureAnalysis
                    .Run(
                        new()
                        {
                            Section = section,
                            Rules = nominal,
                            AxialKn = axial,
                        },
                        Token
                    )
                    .Merged()
                    .Summary.Ultimate.CurvaturePerM
            );
        }
    }

    [Fact]
    public void A_surface_is_a_grid_from_uniform_tension_to_uniform_compression()
    {
        SectionSurfaceResponse surface = InteractionAnalysis
            .Run(Example<SectionSurfaceRequest>("sections/ell.surface.json"), Token)
            .Merged();
        Assert.Equal((21 * 36, 36), (surface.Points.Count, surface.Summary.PointsPerRow));

        // 16 bars of 314.16 mm², and 337,500 mm² of concrete at 0.85·30/1.4.
        Close(-5026.548 * 0.4347826, surface.Points[0].Load.AxialKn, 1e-6);
        Close((337_500 - 5026.548) * 0.0182142857 + 5026.548 * 0.42, surface.Points[^1].Load.AxialKn, 1e-6);
    }

    [Fact]
    public void A_design_keeps_fixed_bars_and_says_when_none_or_no_amount_will_do()
    {
        DesignReinforcementResponse Design(double axial, double moment) =>
            DesignAnalysis.Run(
                new()
                {
                    Section = SectionOf(
                        "'regions': [{'rectangle': {'widthMm': 300, 'heightMm': 600}}], 'bars': [{'areaMm2': 9, 'at': {'xMm': 150, 'yMm': 50}}, "
                            + "{'areaMm2': 100, 'fixed': true, 'at': {'xMm': 150, 'yMm': 50}}]"
                    ),
                    Rules = Ec2,
                    Loads =
                    {
                        new SectionLoad(),
                        new SectionLoad { AxialKn = axial, MomentXKnm = moment },
                    },
                },
                Token
            );
        DesignReinforcementResponse design = Design(0, 222.9413);
        Close(900, design.BarAreasMm2[0], 1e-5);
        Assert.Equal(
            (100, 1, DetailingRule.CoincidentBars),
            (design.BarAreasMm2[1], design.GoverningLoad, design.Findings.Single().Rule)
        );
        Assert.Equal((0, 360), (Design(1000, 10).Scale, Design(1000, 10).Findings[0].Limit));
        Assert.False(Design(0, 2000).Passes);
    }

    [Fact]
    public void The_laboratory_columns_give_the_known_statistics()
    {
        double[] ratios =
        [
            .. File.ReadLines(DataPath("section-tests.csv"))
                .Skip(1)
                .Select(line =>
                {
                    double[] v =
                    [
                        .. line.Split(',').Skip(1).Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)),
                    ];
                    (double b, double h, double c, double angle) = (v[0], v[1], v[3], double.DegreesToRadians(v[8]));
                    string Row(double y, int count) =>
                        $"{{'diameterMm': {v[2]}, 'line': {{'start': {{'xMm': {c}, 'yMm': {y}}}, 'end': {{'xMm': {b - c}, 'yMm': {y}}}, 'count': {count}}}}}";
                    return SectionCheckAnalysis
                        .Run(
                            new()
                            {
                                Section = SectionOf(
                                    $"'regions': [{{'rectangle': {{'widthMm': {b}, 'heightMm': {h}}}}}], 'bars': [{Row(c, 3)}, {Row(h / 2, 2)}, {Row(h - c, 3)}]",
                                    $"'concrete': {{'fckMpa': {v[4]}}}, 'steel': {{'fykMpa': {v[5]}}}"
                                ),
                                Rules = new()
                                {
                                    Code = Code.Nbr61182014,
                                    Basis = Basis.Nominal,
                                    AlphaCc = 1,
                                },
                                Loads =
                                {
                                    new SectionLoad
                                    {
                                        AxialKn = v[6],
                                        MomentXKnm = v[7] * Math.Cos(angle),
                                        MomentYKnm = v[7] * Math.Sin(angle),
                                    },
                                },
                            },
                            Token
                        )
                        .Results[0]
                        .MomentUtilization;
                }),
        ];
        Assert.Equal(41, ratios.Length);
        Near(1.052, Statistics(ratios).Mean, 5e-4);
        Near(0.088, Statistics(ratios).Variation, 5e-4);
    }

    [Theory]
    [InlineData("'regions': [{'rectangle': {'widthMm': 30, 'heightMm': 600}}]", "section.regions", "centimetres?")]
    [InlineData(
        "'regions': [{'rectangle': {'widthMm': 0.3, 'heightMm': 0.6}}]",
        "section.regions[0].rectangle.width_mm",
        "metres?"
    )]
    [InlineData("'regions': [{'polygon': {'points': [{}, {'xMm': 0.3}, {'yMm': 0.6}]}}]", "section.regions", "metres?")]
    [InlineData(
        "'regions': [{'polygon': {'points': [{}, {'xMm': 300, 'yMm': 500}, {'xMm': 300}, {'yMm': 500}]}}]",
        "section.regions[0]",
        "(150, 250) mm"
    )]
    [InlineData(
        "'regions': [{'polygon': {'points': [{}, {'xMm': 300, 'yMm': 500}, {'xMm': 600, 'yMm': 1000}]}}]",
        "section.regions[0]",
        "no area"
    )]
    [InlineData(
        "'regions': [{'circle': {'diameterMm': 300}}, {'circle': {'diameterMm': 300}}]",
        "section.regions[1]",
        "overlaps regions[0]"
    )]
    [InlineData(
        "'regions': [{'box': {'widthMm': 300, 'heightMm': 300, 'webMm': 150, 'flangeMm': 50}}]",
        "section.regions[0].box.web_mm",
        "below 150"
    )]
    [InlineData(
        "'regions': [{'ring': {'diameterMm': 600, 'innerDiameterMm': 400}}], 'bars': [{'diameterMm': 20, 'at': {'xMm': 5}}]",
        "section.bars[0]",
        "(5, 0) mm is in a hole"
    )]
    [InlineData(
        "'regions': [{'rectangle': {'widthMm': 300, 'heightMm': 600}}], 'bars': [{'diameterMm': 20, 'at': {'xMm': 5}}]",
        "section.bars[0]",
        "outside"
    )]
    [InlineData(
        "'regions': [{'circle': {'diameterMm': 300}}], 'bars': [{'diameterMm': 20, 'perimeter': {'coverMm': 145, 'spacingMm': 90}}]",
        "section.bars[0].perimeter.cover_mm",
        "core"
    )]
    [InlineData(
        "'regions': [{'circle': {'diameterMm': 300}}], 'bars': [{'diameterMm': 20, 'at': {}, 'prestrain': 0.005}]",
        "section.bars[0].prestrain",
        "ultimate_strain"
    )]
    [InlineData(
        "'regions': [{'circle': {'diameterMm': 300}}], 'bars': [{'diameterMm': 20, 'at': {}, 'prestrain': 5}]",
        "section.bars[0].prestrain",
        "‰"
    )]
    [InlineData("'regions': [{'circle': {'diameterMm': 300}}]", "section.bars", "plain concrete")]
    [InlineData(
        "'regions': [{'circle': {'diameterMm': 300}, 'concrete': {'fckMpa': 30, 'saenz': {}}}]",
        "section.regions[0].concrete.saenz",
        "BASIS_NOMINAL"
    )]
    public void A_bad_section_is_refused_with_the_place(string json, string field, string advice) =>
        Assert.Contains(advice, Refused(field, () => Check(SectionOf(json), 1, 1)), StringComparison.Ordinal);

    [Fact]
    public void An_axial_force_out_of_range_is_refused_with_the_range() =>
        Assert.Contains("-434.78261 to 3980 kN", Refused("axial_kn", () => InteractionAnalysis.Run(
                    new SectionContourRequest
                    {
                        Section = SectionOf(Beam),
                        Rules = Ec2,
                        AxialKn = 4000,
                    },
                    Token
                )), StringComparison.Ordinal);

    private static DescribeSectionResponse Describe(Section section) =>
        SectionDescription.Run(new() { Section = section, Rules = Ec2 }, Token);

    private static SectionCheckResponse Check(Section section, double axial, double moment, Rules? rules = null) =>
        SectionCheckAnalysis.Run(
            new()
            {
                Section = section,
                Rules = rules ?? Ec2,
                Loads =
                {
                    new SectionLoad { AxialKn = axial, MomentXKnm = moment },
                },
            },
            Token
        );
}
