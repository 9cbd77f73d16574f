using RcAnalysis.Analyses.Sections;
using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Service;
using DetailingRule = RcAnalysis.V1.DetailingRule;

namespace RcAnalysis.Tests.Sections;

/// <summary>Hand calculations, all in C30 with gross concrete.</summary>
public class ServiceTests
{
    private const double Fctm = 2.896468;
    private const double Ecm = 32_836.57;

    private static ServiceCheckRequest Rectangle(
        string code,
        double width,
        double height,
        string load,
        params (double Y, double Inset, int Count, double Diameter)[] rows
    )
    {
        ServiceCheckRequest request = Parse<ServiceCheckRequest>(
            $$"""
            { "section": { "regions": [{ "rectangle": { "width_mm": {{width}}, "height_mm": {{height}} } }], "gross_concrete": true,
                "concrete": { "fck_mpa": 30 }, "steel": { "fyk_mpa": 500 } },
              "rules": { "code": "CODE_{{code}}" }, "loads": [{ {{load}} }] }
            """
        );
        foreach ((double y, double inset, int count, double diameter) in rows)
            request.Section.Bars.Add(
                new BarGroup
                {
                    DiameterMm = diameter,
                    Line = new()
                    {
                        Start = new() { XMm = inset, YMm = y },
                        End = new() { XMm = width - inset, YMm = y },
                        Count = count,
                    },
                }
            );
        return request;
    }

    private static ServiceResult Solve(ServiceCheckRequest request) => ServiceAnalysis.Run(request, Token).Results[0];

    /// <summary>The neutral axis's depth and the inertia of a cracked rectangle.</summary>
    private static (double X, double Inertia) Cracked(double b, double d, double nAs)
    {
        double x = (Math.Sqrt(nAs * nAs + 2 * b * nAs * d) - nAs) / b;
        return (x, b * x * x * x / 3 + nAs * (d - x) * (d - x));
    }

    [Fact]
    public void A_tie()
    {
        double bar = Math.PI * 100;
        ServiceResult result = Solve(
            Rectangle("EC2_2004", 300, 300, "\"axial_kn\": -300", (50, 50, 2, 20), (250, 50, 2, 20))
        );
        double stress = 300e3 / (4 * bar);
        double ratio = 2 * bar / (300 * 2.5 * 50);
        double spacing = 3.4 * 40 + 0.34 * 1 * 20 / ratio;
        double strain = (stress - 0.4 * Fctm * (1 + 200e3 / Ecm * ratio) / ratio) / 200e3;
        Close(stress, result.SteelStressMpa, 1e-9);
        Close(spacing * strain, result.CrackWidthMm, 1e-6);
        Close(Fctm * (90_000 + 200e3 / Ecm * 4 * bar) / 300e3, result.CrackingFactor, 1e-6);
        Assert.Equal(
            (0, false, ServiceLimit.CrackWidth, false),
            (result.ConcreteStressMpa, result.Passes, result.Governing, result.HasEffectiveStiffnessKnm2)
        );

        // Under NBR each bar has the 150 mm square to the middle of the section.
        result = Solve(Rectangle("NBR_6118_2023", 300, 300, "\"axial_kn\": -300", (50, 50, 2, 20), (250, 50, 2, 20)));
        Close(
            20 / (12.5 * 2.25) * stress / 210e3 * Math.Min(3 * stress / Fctm, 4 * 150 * 150 / bar + 45),
            result.CrackWidthMm,
            1e-6
        );
    }

    [Fact]
    public void An_eccentric_tie_checks_each_face()
    {
        // The thin top bars have the greater stress, though the moment stretches the bottom.
        (double bottom, double top) = (2 * Math.PI * 156.25, 2 * Math.PI * 25);
        ServiceResult result = Solve(
            Rectangle(
                "EC2_2004",
                250,
                400,
                "\"axial_kn\": -240, \"moment_x_knm\": 24",
                (50, 50, 2, 25),
                (350, 50, 2, 10)
            )
        );
        (double lower, double upper) = (200e3 / bottom, 40e3 / top);
        double slope = (upper - lower) / 300;
        double k2 = (upper + lower) / (2 * (upper + 50 * slope));
        double ratio = top / (250 * 125);
        Close(upper, result.SteelStressMpa, 1e-9);
        Close((3.4 * 45 + 0.34 * k2 * 10 / ratio) * 0.6 * upper / 200e3, result.CrackWidthMm, 1e-6);
    }

    [Fact]
    public void Bars_that_are_far_apart()
    {
        // 400 mm is above 5·(c + φ/2) = 200 mm.
        double steel = 3 * Math.PI * 256;
        ServiceResult result = Solve(Rectangle("EC2_2004", 1000, 500, "\"moment_x_knm\": 250", (40, 100, 3, 32)));
        double n = 200e3 / Ecm;
        (double x, double inertia) = Cracked(1000, 460, n * steel);
        double stress = n * 250e6 * (460 - x) / inertia;
        double ratio = steel / (1000 * 100);
        Assert.True(1.3 * (500 - x) > 3.4 * 24 + 0.17 * 32 / ratio);
        Close(1.3 * (500 - x) * (stress - 0.4 * Fctm * (1 + n * ratio) / ratio) / 200e3, result.CrackWidthMm, 1e-6);
        Close(250e6 * x / inertia, result.ConcreteStressMpa, 1e-6);
    }

    [Theory]
    [InlineData(150, false)]
    [InlineData(150, true)]
    [InlineData(30, false)]
    public void The_effective_stiffness(double moment, bool isShortTerm)
    {
        double steel = 4 * Math.PI * 100;
        double gross = 300 * Math.Pow(600, 3) / 12;
        ServiceCheckRequest request = Rectangle(
            "NBR_6118_2014",
            300,
            600,
            $"\"moment_x_knm\": {moment}",
            (50, 50, 4, 20)
        );
        request.ShortTerm = isShortTerm;
        double ecs = 0.875 * 5600 * Math.Sqrt(30);
        double factor = Fctm * gross / 300 / (moment * 1e6);
        double share = Math.Pow(Math.Min(factor, 1), 3);
        ServiceResult result = Solve(request);
        Close(factor, result.CrackingFactor, 1e-6);
        Close(
            ecs * (share * gross + (1 - share) * Cracked(300, 550, 210e3 / ecs * steel).Inertia) / 1e9,
            result.EffectiveStiffnessKnm2,
            1e-6
        );

        request.Rules.Code = Code.Ec22004;
        request.CreepCoefficient = 2;
        double added = 200e3 / (Ecm / 3) * steel;
        double drop = added * 250 / (180_000 + added);
        double whole = gross + 180_000 * drop * drop + added * Math.Pow(250 - drop, 2);
        factor = Fctm * whole / (300 - drop) / (moment * 1e6);
        double zeta = factor < 1 ? 1 - (isShortTerm ? 1 : 0.5) * factor * factor : 0;
        result = Solve(request);
        Close(factor, result.CrackingFactor, 1e-6);
        Close(
            Ecm / 3 / (zeta / Cracked(300, 550, added).Inertia + (1 - zeta) / whole) / 1e9,
            result.EffectiveStiffnessKnm2,
            1e-6
        );
        Assert.True(result.CrackWidthMm > 0, "An earlier load may have cracked it.");
    }

    [Fact]
    public void Limits_take_no_safety_factor()
    {
        ServiceCheckRequest request = Rectangle("EC2_2004", 300, 600, "\"moment_x_knm\": 150", (50, 50, 4, 20));
        request.Section.Steel.GammaS = 1.15;
        request.CrackLimitMm = 2;
        ServiceCheckResponse reply = ServiceAnalysis.Run(request, Token);
        Close(400, reply.SteelStressLimitMpa, 1e-12);
        Close(reply.Results[0].ConcreteStressMpa / 13.5, reply.Utilization, 1e-12);
        request.SteelStressLimitMpa = 200;
        Assert.Equal((false, ServiceLimit.SteelStress), (Solve(request).Passes, Solve(request).Governing));
    }

    [Fact]
    public void A_crack_that_no_bar_controls_fails()
    {
        ServiceCheckRequest request = Rectangle("NBR_6118_2023", 300, 600, "\"moment_x_knm\": 100", (50, 50, 4, 20));
        request.Section.Steel = new() { FykMpa = 1000, ModulusMpa = 50_000 };
        request.CreepCoefficient = 2;
        ServiceCheckResponse reply = ServiceAnalysis.Run(request, Token);
        Close(100e6 / (300 * 600 * 600 / 6.0) / Fctm, reply.Utilization, 1e-6);
        Assert.Equal(
            [DetailingRule.UnusedCreep, DetailingRule.UncontrolledCracking],
            reply.Findings.Select(finding => finding.Rule)
        );
    }

    [Fact]
    public void Codes_and_laws_that_it_lacks_are_refused()
    {
        ServiceCheckRequest request = Rectangle("ACI_318_19", 300, 600, "", (50, 50, 4, 20));
        request.Section.Concrete.Hognestad = new();
        request.CrackLimitMm = 30;
        foreach (string field in (string[])["rules.code", "section.concrete.hognestad", "crack_limit_mm"])
            Refused(field, () => ServiceAnalysis.Read(request));
    }

    [Fact]
    public void Stresses_of_any_section_are_in_proportion_to_the_load_and_its_zone_is_inside_it()
    {
        foreach (RandomSection sample in RandomSection.Many(200))
        {
            Random random = new(sample.Seed);
            ServiceSolver solver = new(
                sample.Section,
                new(random.Pick(DesignCode.Nbr2023, DesignCode.Eurocode2004), nominal: true),
                new(),
                Token
            );
            Close(sample.Section.Area - sample.Section.SteelRegionArea, solver.Concrete.Area, 1e-9, sample);
            for (int i = 0; i < 10; i++)
            {
                var load = sample.Load(random);
                ServiceOutcome outcome = solver.Check(load);
                Assert.True(double.IsFinite(outcome.Utilization) && outcome.Stiffness is null or > 0, $"{sample} {i}");
                if (outcome.Crack is { } crack)
                    Assert.True(
                        crack.Width > 0 && crack.Zone.Area >= 0 && crack.Zone.Area <= 1.000001 * solver.Concrete.Area,
                        $"{sample} {i}"
                    );
                if (!sample.Section.IsPrestressed)
                    Near(
                        outcome.SteelStress / 4,
                        solver.Check(new(load.Axial / 4, load.MomentX / 4, load.MomentY / 4)).SteelStress,
                        1e-6 * (1 + outcome.SteelStress),
                        sample
                    );
            }
        }
    }
}
