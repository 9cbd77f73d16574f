using RcAnalysis.Analyses;
using RcAnalysis.Analyses.Beams;

namespace RcAnalysis.Tests.Beams;

public class WorkingTests
{
    private static BeamCheckRequest Request(Code code) =>
        new()
        {
            Section = new()
            {
                WidthMm = 300,
                HeightMm = 600,
                Concrete = new() { FckMpa = 25 },
                Steel = new() { FykMpa = 500 },
                Bottom = new() { AreaMm2 = 1200, AxisDistanceMm = 50 },
                Top = new() { AreaMm2 = 600, AxisDistanceMm = 50 },
                Stirrups = new()
                {
                    LegAreaMm2 = 80,
                    SpacingMm = 100,
                    AxisDistanceMm = 35,
                },
            },
            Rules = new() { Code = code },
            Loads =
            {
                new BeamLoad
                {
                    MomentKnm = 100,
                    TorsionKnm = 20,
                    ShearKn = 150,
                },
            },
            Explain = true,
        };

    private static void AssertWorking(
        BeamCheckRequest request,
        params (string Symbol, double Value, string Unit)[] expected
    )
    {
        BeamCheckResult result = BeamCheckAnalysis.Run(request, TestContext.Current.CancellationToken).Results[0];
        foreach ((string symbol, double value, string unit) in expected)
        {
            WorkingValue line = result.Working.Single(line => line.Symbol == symbol);
            Close(value, line.AtLoad, 1e-3, symbol);
            Assert.Equal(unit, line.Unit);
            Assert.NotEmpty(line.Formula);
        }
        WorkingValue bending = result.Working.Single(line => line.Symbol.StartsWith("M/", StringComparison.Ordinal));
        Close(result.Utilization, bending.AtLoad / bending.AtCapacity, 1e-12);
    }

    [Fact]
    public void Under_NBR_it_is_the_hand_calculation()
    {
        BeamCheckRequest request = Request(Code.Nbr61182023);
        request.Options = new() { StrutAngleDeg = 45 };

        // he = A/u = 2c₁ = 100. z = 550 − 521.7e3/(15.18·300)/2. Vc = 126.97·(715.98 − 150)/(715.98 − 126.97).
        AssertWorking(
            request,
            ("d", 550, "mm"),
            ("z", 492.7, "mm"),
            ("Ae", 100_000, "mm²"),
            ("ue", 1400, "mm"),
            ("VRd2", 716.0, "kN"),
            ("Vc0", 126.97, "kN"),
            ("Vc", 122.0, "kN"),
            ("TRd2,45°", 80.36, "kN·m"),
            ("q", 100, "kN/m"),
            ("Ht", 70, "kN"),
            ("H", 145, "kN")
        );
    }

    [Fact]
    public void Under_AASHTO_it_is_the_hand_calculation()
    {
        // a = 600e3/(0.85·25·300) = 94.1. Ao = 0.85·230·530. εs = (198.8 + 199.8)e3/(200e3·1200).
        AssertWorking(
            Request(Code.AashtoLrfd2014),
            ("dv", 502.9, "mm"),
            ("Ao", 103_615, "mm²"),
            ("Vt", 132.03, "kN"),
            ("Veq", 199.83, "kN"),
            ("εs", 0.001661, ""),
            ("θ", 34.81, "°"),
            ("β", 2.137, ""),
            ("Vc", 133.8, "kN")
        );
    }

    [Fact]
    public void Only_the_hundred_worst_loads_are_worked_out()
    {
        BeamCheckRequest request = Request(Code.Nbr61182023);
        request.Loads.Clear();
        request.Loads.Add(Enumerable.Range(0, 151).Select(i => new BeamLoad { MomentKnm = i }));
        BeamCheckResponse reply = BeamCheckAnalysis.Run(request, TestContext.Current.CancellationToken);
        Assert.Equal(
            Enumerable.Range(0, 151).Select(i => i > 50),
            reply.Results.Select(result => result.Working.Count > 0)
        );
        Assert.Equal(150, reply.Results.Count(result => result.Checks.Count > 0));
    }

    [Fact]
    public void A_code_takes_exactly_the_options_that_it_lists()
    {
        Dictionary<string, Action<BeamCheckRequest>> options = new()
        {
            ["rules.gamma_c"] = request => request.Rules.GammaC = 1.3,
            ["options.shear_model"] = request => request.Options = new() { ShearModel = ShearModel.I },
            ["options.strut_angle_deg"] = request => request.Options = new() { StrutAngleDeg = 40 },
            ["options.wall_thickness_mm"] = request => request.Options = new() { WallThicknessMm = 100 },
        };
        foreach (CodeDescription code in CodeCatalogue.List().Codes)
        {
            foreach ((string field, Action<BeamCheckRequest> set) in options)
            {
                BeamCheckRequest request = Request(code.Code);
                set(request);
                Assert.Equal(
                    code.Beams && code.Fields.Contains(field),
                    Record.Exception(() => BeamCheckAnalysis.Run(request, TestContext.Current.CancellationToken))
                        is null
                );
            }
        }
    }
}
