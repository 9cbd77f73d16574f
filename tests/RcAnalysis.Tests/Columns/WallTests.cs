using RcAnalysis.Analyses.Columns;

namespace RcAnalysis.Tests.Columns;

/// <summary>
/// Rules that a column must not escape, on C30 and CA-50 under NBR 6118:2023 unless a test says otherwise.
/// </summary>
public class WallTests
{
    private static readonly double[] Ell = [0, 0, 500, 0, 500, 140, 140, 140, 140, 500, 0, 500];

    public static TheoryData<string, double[], double> Outlines =>
        new()
        {
            { "an ell", Ell, 140 },
            { "with chamfers", [20, 0, 480, 0, 500, 20, 500, 140, 170, 140, 140, 170, 140, 500, 0, 500, 0, 20], 140 },
            { "with a V groove", [0, 0, 300, 0, 315, 15, 330, 0, 500, 0, 500, 140, 140, 140, 140, 500, 0, 500], 140 },
            {
                "with a square groove",
                [0, 0, 300, 0, 300, 45, 345, 45, 345, 0, 500, 0, 500, 140, 140, 140, 140, 500, 0, 500],
                140
            },
            { "a tee", [175, 0, 325, 0, 325, 320, 500, 320, 500, 500, 0, 500, 0, 320, 175, 320], 150 },
            {
                "a stub too short to be a plate",
                [0, 0, 180, 0, 180, 100, 260, 100, 260, 200, 180, 200, 180, 300, 0, 300],
                260
            },
        };

    [Theory, MemberData(nameof(Outlines))]
    public void The_least_side_is_the_thinnest_plate_however_the_outline_is_turned(
        string name,
        double[] outline,
        double side
    )
    {
        foreach (double degrees in (double[])[0, 30, 90, 137])
        {
            // The stub's least width is across a corner, and above 190 mm like its side.
            ColumnResponse reply = Analyze(Polygon(outline, degrees), 1500, 100);
            Near(Math.Max(1, 1.95 - 0.005 * side), reply.GammaN, 1e-6, (name, degrees));
        }
    }

    [Fact]
    public void Thin_walls_of_a_box_or_of_touching_regions_are_seen()
    {
        ColumnResponse box = Analyze(
            [
                new()
                {
                    Box = new()
                    {
                        WidthMm = 600,
                        HeightMm = 600,
                        WebMm = 120,
                        FlangeMm = 160,
                    },
                },
            ],
            1500,
            100
        );
        Assert.Equal(120, box.Findings.Single(finding => finding.Rule == DetailingRule.MinimumSide).Value);
        Region[] legs =
        [
            new()
            {
                Rectangle = new() { WidthMm = 500, HeightMm = 140 },
            },
            new()
            {
                Rectangle = new() { WidthMm = 140, HeightMm = 360 },
                Offset = new() { YMm = 140 },
            },
        ];
        Near(1.25, Analyze(legs, 1500, 100).GammaN, 1e-9);

        // Typed to the millimetre, a turned outline has no true right angle.
        Region[] rounded = Polygon(Ell, 30);
        foreach (Point point in rounded[0].Polygon.Points)
            (point.XMm, point.YMm) = (Math.Round(point.XMm), Math.Round(point.YMm));
        Near(1.25, Analyze(rounded, 1500, 100).GammaN, 0.005);
    }

    [Theory]
    // The end strip of 600 × 200 is centred 1,200 mm out: σ = 10 + 3000e6·1200/4.5e11 = 18 MPa, so N = 2,160 kN and MA
    // = 21 mm·N = 45.36 kN·m. λ = 77.94. Stiffness: 5M² + (432·(1 − 6075/3840) − 5·27.216)·M − 27.216·432 = 0.
    // Curvature: ν = 0.84, 27.216 + 2160·2.025·0.005/(0.2·1.34).
    [InlineData(Method.General, 100.82)]
    [InlineData(Method.ApproximateStiffness, 100.82)]
    [InlineData(Method.ApproximateCurvature, 108.82)]
    public void A_walls_end_strip_decides(Method method, double total)
    {
        ColumnResponse reply = Analyze(Wall(3000, 200), 4500, 6000, request =>
        {
            request.Method = method;
            request.Load.Bottom = request.Load.Top = new() { MomentYKnm = 3000 };
        });
        WallStrip strip = reply.Strips[reply.GoverningStrip];
        Assert.Equal((5, Failure.WallStrip, false), (reply.Strips.Count, reply.Failure, reply.Passes));
        Near(2700, strip.Center.XMm, 1e-6);
        Close(2160, strip.AxialKn, 1e-9);
        Close(45.36, strip.FirstOrderMomentKnm, 1e-9);
        Close(total, strip.TotalMomentKnm, 1e-4);
        Assert.Equal(reply.Utilization, strip.Utilization);
    }

    [Fact]
    public void A_strip_takes_its_share_of_the_moment_and_half_of_a_bar_on_its_boundary()
    {
        // Bars at 600 mm lie on the boundaries: the end strips have 1.5 on each face, and the others 1.
        ColumnResponse reply = Analyze(Wall(3000, 200), 3000, 1000, request =>
        {
            request.Section.Bars.Clear();
            request.Section.Bars.Add(
                from x in (double[])[40, 600, 1200, 1800, 2400, 2960]
                from y in (double[])[40, 160]
                select new BarGroup
                {
                    AreaMm2 = 100,
                    At = new() { XMm = x, YMm = y },
                }
            );
            request.Load.Top = new() { MomentXKnm = -50 };
        });
        Assert.Equal([300, 200, 200, 200, 300], reply.Strips.Select(strip => strip.SteelAreaMm2));
        Assert.All(reply.Strips, strip => Close(10, strip.FirstOrderMomentKnm, 1e-9));
    }

    [Fact]
    public void A_strip_without_bars_fails()
    {
        ColumnResponse reply = Analyze(Wall(3000, 200), 3000, 100, request =>
            request.Section.Bars[0].Perimeter.SpacingMm = 5000
        );
        Assert.False(reply.Passes);
        Assert.Equal(0, reply.Strips[reply.GoverningStrip].SteelAreaMm2);
    }

    [Theory]
    // A channel, 2,200 wide and 200 thick, with l = 6,000. Legs that project 1,200 hold the web between centre lines
    // 2,000 apart: β = 3, le = l/6. So the web is stocky, and each leg has one edge held: b = 1,300, β = 4.615, le =
    // 6000/(1 + 2.367) = 1,782, below 0.3·l.
    [InlineData(6000, 1400, 0, 0)]
    // With l = 9,000, legs that project 1,800: le = 9000/(1 + (4.737/3)²) = 2,577, below 0.3·l = 2,700. The web's is
    // 1,000.
    [InlineData(9000, 2000, 8, 2700)]
    // With l = 4,000, legs of 1,100 project 900. b = 1,000 and β = 4: le = 1,440, so λ = 25. Legs of 900 project too
    // little to hold the web.
    [InlineData(4000, 1100, 0, 0)]
    [InlineData(4000, 900, 4, 4000)]
    // Long legs: b = 3,900, β = 1.0256, le = 4000/1.1169.
    [InlineData(4000, 4000, 14, 3581.4)]
    public void Only_a_plate_that_projects_a_fifth_of_the_length_holds_an_edge(
        double length,
        double legs,
        int strips,
        double effectiveLength
    )
    {
        ColumnResponse reply = Analyze(
            [
                new()
                {
                    UShape = new()
                    {
                        WidthMm = 2200,
                        HeightMm = legs,
                        WebMm = 200,
                        FlangeMm = 200,
                    },
                },
            ],
            length,
            1000
        );
        Assert.Equal(strips, reply.Strips.Count);
        Assert.All(reply.Strips, strip => Close(effectiveLength, strip.EffectiveLengthMm, 1e-4));
    }

    [Fact]
    public void Strips_are_for_slender_walls_and_cantilevers_on_the_design_basis()
    {
        Assert.Empty(Analyze(Wall(3000, 200), 2000, 1000).Strips);
        Assert.Empty(Analyze(Wall(1000, 200), 4500, 1000).Strips);
        Assert.Empty(Analyze(Wall(3000, 200), 4500, 1000, request => request.Rules.Basis = Basis.Nominal).Strips);
        Assert.Equal(
            5,
            Analyze(Wall(3000, 200), 900, 1000, request => request.Support = V1.Support.Cantilever).Strips.Count
        );

        // A groove does not cut a wall into two that are too short to count.
        Assert.Equal(
            3,
            Analyze(
                Polygon([0, 0, 650, 0, 650, 20, 750, 20, 750, 0, 1400, 0, 1400, 200, 0, 200], 0),
                4000,
                1000
            ).Strips.Count
        );
    }

    [Fact]
    public void A_wall_that_strips_cannot_check_is_refused()
    {
        Assert.Contains(
            "91.8",
            Refused("length_mm", () => Analyze(Wall(3000, 200), 5300, 1000, request => request.CreepCoefficient = 1)),
            StringComparison.Ordinal
        );
        Region[] bent = Polygon([0, 0, 1500, 0, 2500, 1000, 2360, 1140, 1420, 200, 0, 200], 0);
        Assert.Contains("right angles", Refused("section", () => Analyze(bent, 3000, 1000)), StringComparison.Ordinal);
        Assert.True(Analyze(bent, 1500, 1000).Passes);
        Assert.True(
            Analyze(
                [
                    new()
                    {
                        Ring = new() { DiameterMm = 3000, InnerDiameterMm = 2600 },
                    },
                ],
                6000,
                1000
            ).Passes
        );
    }

    [Fact]
    public void Eurocodes_general_method_keeps_the_least_eccentricity()
    {
        // h/30 = 30 mm about x, and 20 mm about y. The section's own check is the second method.
        Section section = null!;
        ColumnResponse reply = Analyze(Wall(300, 900), 1000, 5500, request =>
        {
            request.Rules.Code = Code.Ec22004;
            section = request.Section;
        });
        SectionCheckRequest alone = new()
        {
            Section = section,
            Rules = reply.Rules,
            Loads =
            {
                new SectionLoad { AxialKn = 5500, MomentYKnm = 110 },
            },
        };
        Assert.Equal(
            (165, 110),
            (
                Math.Round(reply.LeastEccentricity.Load.MomentXKnm, 6),
                Math.Round(reply.LeastEccentricity.Load.MomentYKnm, 6)
            )
        );
        Close(Analyses.Sections.SectionCheckAnalysis.Run(alone, Token).Utilization, reply.Utilization, 1e-9);
        Assert.True(reply.LoadUtilization < reply.Utilization);

        ColumnResponse turned = Analyze(Polygon([0, 0, 300, 0, 300, 900, 0, 900], 45), 1000, 5500, request =>
            request.Rules.Code = Code.Ec22004
        );
        Assert.InRange(turned.Utilization / reply.Utilization, 1 - 1e-6, 1.01);
        Assert.Contains(turned.Findings, finding => finding.Rule == DetailingRule.UncheckedCreep);
    }

    [Fact]
    public void What_a_column_leaves_unchecked_is_a_finding_where_it_matters()
    {
        static Finding? Found(ColumnResponse reply, DetailingRule rule) =>
            reply.Findings.SingleOrDefault(finding => finding.Rule == rule);
        static void Eurocode(ColumnRequest request) => request.Rules.Code = Code.Ec22004;
        static Action<ColumnRequest> Swayed(double moment) =>
            request =>
            {
                request.Load.Bottom = new() { MomentXKnm = moment };
                request.Load.Top = new() { MomentXKnm = -moment };
            };

        // V = 2M/l. The limit is 0.6·160,000·(0.17·√30 + 960e3/(6·160,000)) = 185.39 kN.
        Finding shear = Found(Analyze(Wall(400, 400), 1000, 960, Swayed(100)), DetailingRule.UncheckedShear)!;
        Close(200, shear.Value, 1e-9);
        Close(185.39, shear.Limit, 1e-4);
        Assert.Null(Found(Analyze(Wall(400, 400), 1000, 960, Swayed(90)), DetailingRule.UncheckedShear));

        // n = 0.25, so λlim = 10.78/0.5.
        Close(21.56, Found(Analyze(Wall(400, 400), 5000, 800, Eurocode), DetailingRule.UncheckedCreep)!.Limit, 1e-9);
        Assert.Null(Found(Analyze(Wall(400, 400), 2000, 800, Eurocode), DetailingRule.UncheckedCreep));
        Assert.Null(
            Found(
                Analyze(Wall(400, 400), 5000, 800, request =>
                    (request.Rules.Code, request.CreepCoefficient) = (Code.Ec22004, 0)
                ),
                DetailingRule.UncheckedCreep
            )
        );
        Close(77.94, Found(Analyze(Wall(3000, 200), 4500, 1000, Eurocode), DetailingRule.UncheckedWall)!.Value, 1e-4);
    }

    [Fact]
    public void A_column_that_passes_only_once_it_has_crept_is_found()
    {
        // At 2 ‰ the bars carry 420 MPa, and with creep all of their 500: 25.5·86,858 + 3,142·(420 or 500) = 3,534 or
        // 3,786 kN.
        ColumnResponse reply = Analyze(Wall(300, 300), 300, 3650, request =>
        {
            request.Rules.Basis = Basis.Nominal;
            request.CreepCoefficient = 1;
            request.Section.Bars[0] = new()
            {
                AreaMm2 = 785.4,
                Perimeter = new() { CoverMm = 30, SpacingMm = 300 },
            };
        });
        Assert.True(reply.Passes);
        Close(
            3650 / 3534.4,
            reply.Findings.Single(finding => finding.Rule == DetailingRule.FailsBeforeCreep).Value,
            2e-3
        );
    }

    [Fact]
    public void A_coarse_mesh_does_not_pass_what_a_fine_one_fails()
    {
        // The largest moment lies between two of the coarse stations.
        ColumnResponse Run(double factor, int intervals) => Analyze(Wall(300, 300), 4000, factor * 100, request =>
            {
                request.Rules.Basis = Basis.Nominal;
                request.Intervals = intervals;
                request.Load.Top = new() { MomentXKnm = -factor * 20 };
                request.Load.Uniform = new() { ForceYKnPerM = factor * 12 };
            });
        double coarse = Run(0.1, 8).Utilization * 10;
        double fine = Run(0.1, 96).Utilization * 10;
        Assert.True(fine > 1.003 * coarse, $"{fine} against {coarse}");
        Assert.False(Run(2 / (coarse + fine), 8).Passes);
    }

    private static Region[] Wall(double width, double height) =>
        [
            new()
            {
                Rectangle = new() { WidthMm = width, HeightMm = height },
            },
        ];

    private static Region[] Polygon(double[] coordinates, double degrees)
    {
        (double sin, double cos) = double.SinCosPi(degrees / 180);
        IEnumerable<Point> points = coordinates
            .Chunk(2)
            .Select(p => new Point { XMm = p[0] * cos - p[1] * sin, YMm = p[0] * sin + p[1] * cos });
        return [new() { Polygon = new() { Points = { points } } }];
    }

    private static ColumnResponse Analyze(
        Region[] regions,
        double length,
        double axial,
        Action<ColumnRequest>? change = null
    )
    {
        ColumnRequest request = new()
        {
            Section = new()
            {
                Regions = { regions },
                Bars =
                {
                    new BarGroup
                    {
                        DiameterMm = 16,
                        Perimeter = new() { CoverMm = 32, SpacingMm = 150 },
                    },
                },
                Concrete = new() { FckMpa = 30 },
                Steel = new() { FykMpa = 500 },
            },
            Rules = new() { Code = Code.Nbr61182023 },
            LengthMm = length,
            Load = new() { AxialKn = axial },
        };
        change?.Invoke(request);
        return ColumnAnalysis.Run(request, Token);
    }
}
