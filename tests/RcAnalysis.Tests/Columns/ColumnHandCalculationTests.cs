using RcAnalysis.Analyses.Columns;
using RcAnalysis.Analyses.Sections;
using RcAnalysis.Tests.Sections;

namespace RcAnalysis.Tests.Columns;

/// <summary>
/// Unless a test says otherwise: 400 × 400 of C30, with 2,000 mm² of CA-50 in four corner bars 50 mm from the faces,
/// under 1,500 kN.
/// </summary>
public class ColumnHandCalculationTests
{
    private static ColumnRequest Request(
        Code code,
        Method method,
        double length,
        double bottom,
        double top,
        double width = 400
    ) =>
        new()
        {
            Section = SectionAnalysisTests.SectionOf(
                $"'grossConcrete': true, 'regions': [{{'rectangle': {{'widthMm': {width}, 'heightMm': 400}}}}], 'bars': ["
                    + string.Join(
                        ", ",
                        ((int[])[50, 350]).Select(y =>
                            $"{{'areaMm2': 500, 'line': {{'start': {{'xMm': 50, 'yMm': {y}}}, 'end': {{'xMm': {width - 50}, 'yMm': {y}}}, 'count': 2}}}}"
                        )
                    )
                    + "]"
            ),
            Rules = new() { Code = code },
            Method = method,
            LengthMm = length,
            Load = new()
            {
                AxialKn = 1500,
                Bottom = new() { MomentXKnm = bottom },
                Top = new() { MomentXKnm = top },
            },
        };

    private static double Value(IEnumerable<HandValue> values, string symbol) =>
        values.Single(value => value.Symbol == symbol).Value;

    [Fact]
    public void Eurocodes_nominal_curvature()
    {
        // λ = 69.28, n = 0.46875, ω = 0.27174, λlim = 20·1.2·1.24237/(1.3·0.68465) = 33.50.
        // Kr = 0.80299/0.87174 = 0.92114, Kφ = 1 + 0.03812·1.5 = 1.05718, d = 350: e₂ = 0.97381·0.0021739/157.5·6.4e6 =
        // 86.02 mm. About x: 0.6·80 + 0.4·40 + 1500·0.020 + 129.03 = 223.03. About y: 30 + 129.03.
        ColumnRequest request = Request(Code.Ec22004, Method.NominalCurvature, 8000, 40, 80);
        request.CreepCoefficient = 1.5;
        ColumnResponse reply = ColumnAnalysis.Run(request, Token);
        Close(33.50, Value(reply.AboutX, "λlim"), 2e-4);
        Close(223.03, reply.TotalMomentXKnm, 1e-4);
        Close(159.03, reply.TotalMomentYKnm, 1e-4);

        SectionLoad[] oneAxisAtATime =
        [
            new()
            {
                AxialKn = 1500,
                MomentXKnm = 223.03,
                MomentYKnm = 129.03,
            },
            new()
            {
                AxialKn = 1500,
                MomentXKnm = 193.03,
                MomentYKnm = 159.03,
            },
        ];
        Close(
            SectionCheckAnalysis
                .Run(
                    new()
                    {
                        Section = request.Section,
                        Rules = request.Rules,
                        Loads = { oneAxisAtATime },
                    },
                    Token
                )
                .Utilization,
            reply.Utilization,
            1e-4
        );

        // Short: only the least eccentricity of 20 mm is left.
        Close(
            30,
            ColumnAnalysis.Run(Request(Code.Ec22004, Method.NominalCurvature, 2000, 0, 0), Token).TotalMomentYKnm,
            1e-12
        );
    }

    [Theory]
    // le = 8 m and ν = 0.4375, so e₂ = 6.4e6·0.005/400 = 80 mm. In 2014, αb = 0.8 + 0.2·0.5.
    [InlineData(Code.Nbr61182014, 0.9 * 100 + 120)]
    [InlineData(Code.Nbr61182023, 100 + 120)]
    public void A_cantilever_by_the_standard_column(Code code, double total)
    {
        ColumnRequest request = Request(code, Method.ApproximateCurvature, 4000, 100, 0);
        request.Support = V1.Support.Cantilever;
        Close(total, ColumnAnalysis.Run(request, Token).TotalMomentXKnm, 1e-9);
    }

    [Fact]
    public void A_transverse_load_makes_alpha_b_one()
    {
        // 10 kN/m gives 80 kN·m at mid-height, and N·e₂ is 120 kN·m.
        ColumnRequest request = Request(Code.Nbr61182023, Method.ApproximateCurvature, 8000, 0, 0);
        request.Load.Uniform = new() { ForceYKnPerM = 10 };
        Close(200, ColumnAnalysis.Run(request, Token).TotalMomentXKnm, 1e-9);
    }

    [Fact]
    public void A_span_moment_of_the_other_sign_is_checked_against_its_own_steel()
    {
        // 150 kN·m at the ends, and 150 − 140·4²/8 = −130 kN·m at mid-height, where only 100 mm² are stretched.
        ColumnRequest request = Request(Code.Nbr61182023, Method.ApproximateStiffness, 4000, 150, 150);
        (request.Load.AxialKn, request.Load.Uniform, request.Section.Bars[1].AreaMm2) = (
            200,
            new() { ForceYKnPerM = 140 },
            50
        );
        double span = SectionCheckAnalysis
            .Run(
                new()
                {
                    Section = request.Section,
                    Rules = request.Rules,
                    Loads =
                    {
                        new SectionLoad { AxialKn = 200, MomentXKnm = -130 },
                    },
                },
                Token
            )
            .Utilization;
        Assert.InRange(span, 1.5, ColumnAnalysis.Run(request, Token).Utilization);
    }

    [Fact]
    public void A_total_is_never_below_a_cantilevers_top_moment()
    {
        ColumnRequest request = Request(Code.Nbr61182023, Method.ApproximateCurvature, 2000, 0, 120);
        request.Support = V1.Support.Cantilever;
        Close(120, ColumnAnalysis.Run(request, Token).TotalMomentXKnm, 1e-12);
    }

    [Fact]
    public void A_reference_point_holds_along_every_segment()
    {
        ColumnRequest request = Request(Code.Nbr61182023, Method.General, 3000, 0, 0);
        request.Segments.Add(new ColumnSegment { StartMm = 1500, Section = request.Section.Clone() });
        request.Section.Reference = new() { XMm = 200, YMm = 250 };
        Assert.All(ColumnAnalysis.Run(request, Token).Stations, station =>
            Close(1500 * 0.05, station.FirstOrder.MomentXKnm, 1e-9)
        );
    }

    [Fact]
    public void The_secant_stiffness_is_read_from_the_curve_with_creep()
    {
        // MRd and the curve with 1.1·fcd are worked on 4,000 strips, by bisection.
        static (double N, double M) Forces(double top, double curvature, double fc, double peak)
        {
            (double n, double m) = (0, 0);
            void Add(double y, double force) => (n, m) = (n + force, m + force * y);
            for (double y = -199.95; y < 200; y += 0.1)
                Add(y, 40 * fc * (1 - Math.Pow(1 - Math.Clamp((top - curvature * (200 - y)) / peak, 0, 1), 2)));
            foreach (double y in (double[])[-150, 150])
                Add(y, 1000 * Math.Clamp(210_000 * (top - curvature * (200 - y)), -500 / 1.15, 500 / 1.15));
            return (n, m);
        }
        static double Root(Func<double, bool> isLow, double high) => Core.Numerics.Search.LastTrue(isLow, 0, high);
        double resistance = Forces(
            0.0035,
            Root(k => Forces(0.0035, k, 0.85 * 30 / 1.4, 0.002).N > 1.5e6, 1e-4),
            0.85 * 30 / 1.4,
            0.002
        ).M;
        double MomentAt(double k) =>
            Forces(
                Root(top => Forces(top, k, 1.1 * 30 / 1.4, 0.004).N < 1.5e6 / 1.1, 0.02),
                k,
                1.1 * 30 / 1.4,
                0.004
            ).M;
        double stiffness = resistance / 1.1 / Root(k => MomentAt(k) < resistance / 1.1, 3e-5);

        // λ²·ν/(120κ) is N·le²/(10·EI) for a rectangle.
        ColumnRequest request = Request(Code.Nbr61182023, Method.SecantStiffness, 8000, 60, 60);
        request.CreepCoefficient = 1;
        ColumnResponse reply = ColumnAnalysis.Run(request, Token);
        Close(stiffness / 1e9, Value(reply.AboutX, "EIsec"), 1e-5);
        Close(60 / (1 - 1.5e6 * 6.4e6 / stiffness), reply.TotalMomentXKnm, 1e-5);

        request.LengthMm = 15_000;
        reply = ColumnAnalysis.Run(request, Token);
        Assert.Equal((false, Failure.Stability, false), (reply.Passes, reply.Failure, reply.HasTotalMomentXKnm));
    }

    [Fact]
    public void A_thin_or_very_slender_column_has_its_loads_raised()
    {
        // b = 150: γn = 1.2. λ = 7000·√12/150 = 161.66, which gives 1.1547.
        ColumnRequest request = Request(Code.Nbr61182023, Method.General, 7000, 10, 10, width: 150);
        (request.CreepCoefficient, request.Load.AxialKn) = (1, 50);
        ColumnResponse raised = ColumnAnalysis.Run(request, Token);
        Close(1.2, raised.GammaN, 1e-12);
        Close(50 * 1.2 * 1.1547005, raised.AxialKn, 1e-7);
        Close(raised.AxialKn * (0.015 + 0.03 * 0.15), raised.MinimumEnvelope.FirstOrder.MomentYKnm, 1e-12);
        request.LoadsIncludeGammaN = true;
        Close(raised.Utilization / 1.2, ColumnAnalysis.Run(request, Token).Utilization, 1e-4);
    }

    [Theory]
    [InlineData(
        Code.Nbr61182023,
        Method.ApproximateCurvature,
        12_000,
        "method",
        "Use METHOD_GENERAL or METHOD_SECANT_STIFFNESS."
    )]
    [InlineData(Code.Nbr61182023, Method.SecantStiffness, 17_000, "method", "Use METHOD_GENERAL.")]
    [InlineData(Code.Nbr61182023, Method.NominalCurvature, 3000, "method", "Eurocode 2")]
    [InlineData(Code.Ec22004, Method.ApproximateStiffness, 3000, "method", "METHOD_NOMINAL_CURVATURE")]
    [InlineData(Code.Nbr61182023, Method.General, 12_000, "creep_coefficient", "103.9")]
    [InlineData(Code.Nbr61182023, Method.General, 24_000, "length_mm", "342.9 kN")]
    [InlineData(Code.Nbr61182023, Method.General, 3, "length_mm", "metres?")]
    public void A_request_out_of_range_names_what_applies(
        Code code,
        Method method,
        double length,
        string field,
        string advice
    ) =>
        Assert.Contains(
            advice,
            Refused(field, () => ColumnAnalysis.Run(Request(code, method, length, 0, 0), Token)),
            StringComparison.Ordinal
        );

    [Fact]
    public void Unsymmetrical_steel_and_tension_are_refused()
    {
        ColumnRequest request = Request(Code.Nbr61182023, Method.ApproximateCurvature, 3000, 0, 0);
        request.Section.Bars[0].AreaMm2 = 600;
        Assert.Contains(
            "symmetric",
            Refused("method", () => ColumnAnalysis.Run(request, Token)),
            StringComparison.Ordinal
        );
        request.Load.AxialKn = -5;
        Assert.Contains(
            "tension",
            Refused("load.axial_kn", () => ColumnAnalysis.Run(request, Token)),
            StringComparison.Ordinal
        );
    }
}
