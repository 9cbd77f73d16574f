using RcAnalysis.Analyses.Columns;
using RcAnalysis.Analyses.Sections;
using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Columns;
using RcAnalysis.Tests.Sections;
using ColumnLoad = RcAnalysis.V1.ColumnLoad;

namespace RcAnalysis.Tests.Columns;

public class GeneralMethodTests
{
    // A linear 100 × 200 bar: EIx = 200,000·100·200³/12 N·mm², and EIy is a quarter of that. In kN and m.
    private const double EIx = 40_000.0 / 3,
        EIy = EIx / 4;

    private static Section Linear(double height = 200) =>
        SectionAnalysisTests.SectionOf(
            $"'regions': [{{'rectangle': {{'widthMm': 100, 'heightMm': {height}}}, 'steel': {{'fykMpa': 5000, 'modulusMpa': 200000, 'ultimateStrain': 0.02}}}}]"
        );

    private static ColumnResponse Elastic(
        V1.Support support,
        double length,
        ColumnLoad load,
        Action<ColumnRequest>? change = null
    )
    {
        ColumnRequest request = new()
        {
            Section = Linear(),
            Rules = new() { Code = Code.Ec22004, Basis = Basis.Nominal },
            Support = support,
            LengthMm = length,
            Load = load,
        };
        change?.Invoke(request);
        return ColumnAnalysis.Run(request, Token);
    }

    private static Moments M(double x, double y) => new() { MomentXKnm = x, MomentYKnm = y };

    [Theory]
    [InlineData(V1.Support.Pinned, 10_000)]
    [InlineData(V1.Support.Cantilever, 5000)]
    public void A_linear_column_follows_the_secant_formula_and_buckles_at_Eulers_load(V1.Support support, double length)
    {
        ColumnResponse bent = Elastic(
            support,
            length,
            new()
            {
                AxialKn = 250,
                Bottom = M(8, -3),
                Top = M(8, -3),
            }
        );
        Close(8 / Math.Cos(5 * Math.Sqrt(250 / EIx)), bent.TotalMomentXKnm, 1e-4);
        Close(3 / Math.Cos(5 * Math.Sqrt(250 / EIy)), bent.TotalMomentYKnm, 1e-4);

        // A pinned column bows away from its compressed face, and a cantilever's top leans toward it.
        ColumnStation farthest = bent.Stations.MaxBy(station => Math.Abs(station.DeflectionYMm))!;
        Close(
            (support == V1.Support.Pinned ? -1000 : 1000) * (bent.TotalMomentXKnm - 8) / 250,
            farthest.DeflectionYMm,
            1e-6
        );

        // The load is in the strong plane, and the column buckles about the weak axis.
        ColumnResponse buckled = Elastic(
            support,
            length,
            new()
            {
                AxialKn = 500,
                Bottom = M(1, 0),
                Top = M(1, 0),
            }
        );
        Close(500 / (Math.PI * Math.PI * EIy / 100), buckled.Utilization, 1e-4);
        Assert.Equal(
            (false, Failure.Stability, false, 0),
            (buckled.Passes, buckled.Failure, buckled.HasTotalMomentXKnm, buckled.Stations.Count)
        );
        Close(1 / buckled.Utilization, buckled.Curve[^1].Factor, 1e-12);
    }

    [Fact]
    public void Transverse_loads_match_Timoshenkos_beam_columns()
    {
        double kx = Math.Sqrt(200 / EIx),
            ky = Math.Sqrt(200 / EIy);

        // Pinned, 10 m: Q·sin(ka)·sin(kb)/(k·sin kL) under a point load, and q·(sec(kL/2) − 1)/k² under a uniform one.
        ColumnResponse pinned = Elastic(
            V1.Support.Pinned,
            10_000,
            new()
            {
                AxialKn = 200,
                PointLoads =
                {
                    new V1.PointLoad { HeightMm = 3700, ForceYKn = 4 },
                },
                Uniform = new() { ForceXKnPerM = 0.5 },
            }
        );
        ColumnStation under = pinned.Stations.Single(station => station.HeightMm == 3700);
        Close(-4 * Math.Sin(3.7 * kx) * Math.Sin(6.3 * kx) / (kx * Math.Sin(10 * kx)), under.Total.MomentXKnm, 1e-4);
        Close(0.5 * (1 / Math.Cos(5 * ky) - 1) / (ky * ky), pinned.TotalMomentYKnm, 3e-3);
        Assert.True(under is { DeflectionXMm: > 0, DeflectionYMm: > 0 });

        // Cantilever, 5 m: Q·tan(kL)/k, and q·(kL·sin kL + cos kL − 1)/(k²·cos kL).
        ColumnResponse cantilever = Elastic(
            V1.Support.Cantilever,
            5000,
            new()
            {
                AxialKn = 200,
                PointLoads =
                {
                    new V1.PointLoad { HeightMm = 5000, ForceYKn = 4 },
                },
                Uniform = new() { ForceXKnPerM = 0.5 },
            }
        );
        Close(4 * Math.Tan(5 * kx) / kx, cantilever.Stations[0].Total.MomentXKnm, 1e-4);
        Close(
            0.5 * (5 * ky * Math.Sin(5 * ky) + Math.Cos(5 * ky) - 1) / (ky * ky * Math.Cos(5 * ky)),
            cantilever.Stations[0].Total.MomentYKnm,
            1e-4
        );
    }

    [Fact]
    public void A_stepped_cantilever_buckles_where_its_characteristic_equation_says()
    {
        // tan(k₁·l₁)·tan(k₂·l₂) = k₁/k₂, with 1 the upper 2 m at half the stiffness, and 2 the lower 3 m.
        double critical =
            100
            / Elastic(V1.Support.Cantilever, 5000, new() { AxialKn = 100 }, request =>
                request.Segments.Add(new V1.ColumnSegment { StartMm = 3000, Section = Linear(100) })
            ).Utilization;
        (double upper, double lower) = (Math.Sqrt(2 * critical / EIy), Math.Sqrt(critical / EIy));
        Close(upper / lower, Math.Tan(2 * upper) * Math.Tan(3 * lower), 2e-4);
    }

    [Fact]
    public void A_very_short_column_gives_its_sections_own_check()
    {
        ColumnRequest request = Example<ColumnRequest>("columns/lobby.column.json");
        (request.Rules.Basis, request.LengthMm, request.CreepCoefficient) = (Basis.Nominal, 100, 0);
        ColumnResponse column = ColumnAnalysis.Run(request, Token);
        SectionLoad[] ends =
        [
            .. ((Moments[])[request.Load.Bottom, request.Load.Top]).Select(m => new SectionLoad
            {
                AxialKn = 1000,
                MomentXKnm = m.MomentXKnm,
                MomentYKnm = m.MomentYKnm,
            }),
        ];
        Close(
            SectionCheckAnalysis
                .Run(
                    new()
                    {
                        Section = request.Section,
                        Rules = request.Rules,
                        Loads = { ends },
                    },
                    Token
                )
                .Utilization,
            column.Utilization,
            1e-4
        );
        Assert.Equal((Failure.Section, 100), (column.Failure, column.FailureHeightMm));
    }

    [Fact]
    public void Eurocodes_general_method_matches_the_secant_formula_while_it_is_uncracked()
    {
        // 100 kN hardly strains it, so E = 1.05·32,837/1.2/(1 + φ) = 14,366 MPa, less 0.5 % for the curve's bend.
        // EIy = 14,366·(900e6 − 1885·105²) + 200,000·1885·105² N·mm², and ei = 7000/400 = 17.5 mm.
        ColumnRequest request = Example<ColumnRequest>("columns/lobby.column.json");
        (request.Rules.Code, request.CreepCoefficient, request.Load) = (Code.Ec22004, 1, new() { AxialKn = 100 });
        double stiffness = (14_366 * (900e6 - 1885 * 105 * 105) + 200_000.0 * 1885 * 105 * 105) / 1e9;
        Close(
            1.75 / Math.Cos(3.5 * Math.Sqrt(100 / stiffness)),
            ColumnAnalysis.Run(request, Token).TotalMomentYKnm,
            3e-3
        );
    }

    [Theory]
    [InlineData(TensionModel.Brittle)]
    [InlineData(TensionModel.VecchioCollins)]
    public void Cracking_is_not_mistaken_for_buckling(TensionModel model)
    {
        ColumnRequest request = Example<ColumnRequest>("columns/lobby.column.json");
        (request.Rules.Basis, request.Load.AxialKn) = (Basis.Nominal, 100);
        double plain = ColumnAnalysis.Run(request, Token).Utilization;
        request.Section.Concrete.Tension = new() { Model = model };
        Assert.InRange(ColumnAnalysis.Run(request, Token).Utilization / plain, 0.65, 1.001);
    }

    [Fact]
    public void Every_random_column_ends_in_a_verdict_that_length_and_creep_only_worsen()
    {
        foreach (RandomSection sample in RandomSection.Many(120))
        {
            Random random = new(sample.Seed);
            double radius = Math.Sqrt(sample.Section.Layout.PrincipalInertias.Minor / sample.Section.Area),
                axial = sample.Section.Area * random.LogBetween(0.5, 30);
            Core.Numerics.Vec3 End() =>
                axial
                * radius
                * random.LogBetween(0.01, 5)
                * new Core.Numerics.Vec3(0, random.Between(-1, 1), random.Pick(0, random.Between(-1, 1)));
            ColumnCheck check = new(
                new(radius * random.Between(10, 90), random.Next(2) == 0, [new(0, sample.Section)]),
                new(axial, End(), End()),
                new(random.Pick(DesignCode.Nbr2023, DesignCode.Eurocode2004), nominal: random.Next(3) > 0),
                ColumnMethod.General,
                0,
                true,
                ColumnMesh.DefaultIntervals
            );
            ColumnResult result = check.Run(Token).Given;
            Assert.True(
                result.Utilization is > 0 and < 1e6 && result.Utilization <= 1 == result.Totals is not null,
                $"{sample}: {result}"
            );
            Close(
                result.Utilization,
                (check with { Intervals = 2 * ColumnMesh.DefaultIntervals }).Run(Token).Given.Utilization,
                2e-3,
                sample
            );

            // In a section without symmetry, the deflection can happen to relieve it.
            if (!SectionShape.IsDoublySymmetric(sample.Section))
                continue;
            Assert.True(
                (check with { Column = check.Column with { Length = 1.3 * check.Column.Length } })
                    .Run(Token)
                    .Given.Utilization
                    >= result.Utilization * (1 - 1e-4),
                $"{sample}: longer"
            );

            // Creep also stretches the strain limits of the nominal basis, which lets a short column's steel reach
            // yield.
            if (check.Rules.IsNominal && check.Column.Slenderness < 90)
                continue;
            Assert.True(
                (check with { Creep = 1.5 }).Run(Token).Given.Utilization >= result.Utilization * (1 - 1e-4),
                $"{sample}: more creep"
            );
        }
    }
}
