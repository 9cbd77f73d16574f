using RcAnalysis.Analyses;
using RcAnalysis.Analyses.Sections;

namespace RcAnalysis.Tests.Sections;

public class AmericanSectionTests
{
    private const double Kip = 4.4482216152605;
    private const double KipFoot = Kip * 0.3048;

    private static SectionCheckRequest Tied => Example<SectionCheckRequest>("sections/aci-tied.check.json");

    /// <summary>300 by 550, with d = 500.</summary>
    private static SectionCheckRequest Beam(string code, double area, double fc = 28) =>
        Parse<SectionCheckRequest>(
            $$"""
            { "section": { "regions": [{ "rectangle": { "width_mm": 300, "height_mm": 550 } }],
                "bars": [{ "area_mm2": {{area
                / 2}}, "line": { "start": { "x_mm": 60, "y_mm": 50 }, "end": { "x_mm": 240, "y_mm": 50 }, "count": 2 } }],
                "concrete": { "fck_mpa": {{fc}} }, "steel": { "fyk_mpa": 420 } },
              "rules": { "code": "{{code}}" }, "loads": [{ "moment_x_knm": 100 }] }
            """
        );

    [Theory]
    [InlineData("CODE_ACI_318M_19", 1500, 0.65, 0.0051)]
    [InlineData("CODE_ACI_318M_19", 3400, 0.65, 0.0051)]
    [InlineData("CODE_AASHTO_LRFD_2020", 3400, 0.75, 0.005)]
    [InlineData("CODE_AASHTO_LRFD_2014", 3000, 0.75, 0.005)]
    public void A_beam_carries_the_textbooks_moment(string code, double area, double leastPhi, double controlled)
    {
        double a = area * 420 / (0.85 * 28 * 300);
        double strain = 0.003 * (500 / (a / 0.85) - 1);
        double phi = Math.Min(leastPhi + (0.9 - leastPhi) * (strain - 0.0021) / (controlled - 0.0021), 0.9);
        SectionCheckResponse reply = SectionCheckAnalysis.Run(Beam(code, area), Token);
        SectionCheckResult result = reply.Results[0];
        Close(phi * area * 420 * (500 - a / 2) / 1e6, result.Capacity.MomentXKnm, 1e-6);
        Close(phi, result.StrengthFactor.Phi, 1e-6);
        Close(strain, result.StrengthFactor.NetTensileStrain, 1e-6);
        Close(result.Utilization, result.MomentUtilization, 1e-8);
        Assert.Equal(
            code.Contains("ACI") && strain < controlled,
            reply.Findings.Any(finding => finding.Rule == DetailingRule.MinimumSteelStrain)
        );
    }

    [Theory]
    [InlineData(Code.Aci31819, false, Basis.Design, 0.65 * 0.80)]
    [InlineData(Code.Aci31819, true, Basis.Design, 0.75 * 0.85)]
    [InlineData(Code.AashtoLrfd2020, false, Basis.Design, 0.75 * 0.80)]
    [InlineData(Code.AashtoLrfd2014, true, Basis.Design, 0.75 * 0.85)]
    [InlineData(Code.Aci31819, false, Basis.Nominal, 0.80)]
    public void The_axial_force_is_capped(Code code, bool spiral, Basis basis, double share)
    {
        SectionCheckRequest request = Tied;
        request.Rules = new() { Code = code, Basis = basis };
        request.Section.Spiral = spiral;
        request.Section.GrossConcrete = true;
        request.Loads.Insert(0, new() { AxialKn = 3000, MomentXKnm = 5 });
        double cap = share * (0.85 * 5 * (256 - 8) + 60 * 8) * Kip;
        SectionCheckResult result = SectionCheckAnalysis.Run(request, Token).Results[0];
        Close(3000 / cap, result.Utilization, 1e-5);
        Assert.Equal(Limit.AxialCap, result.Limit);

        SectionSurfaceResponse surface = InteractionAnalysis
            .Run(new SectionSurfaceRequest { Section = request.Section, Rules = request.Rules }, Token)
            .Merged();
        Close(cap, surface.Points.Max(point => point.Load.AxialKn), 1e-5);
        Close(cap, surface.Summary.AxialCapKn, 1e-5);
        Assert.True(surface.Points[^1].Load.MomentXKnm > 50, "The top of the surface is a contour, and not a point.");
        Refused("axial_kn", () => InteractionAnalysis.Read(
                new SectionContourRequest
                {
                    Section = request.Section,
                    Rules = request.Rules,
                    AxialKn = 1.001 * cap,
                }
            ));
    }

    /// <summary>StructurePoint's interaction diagram for ACI 318-19, in kips and feet, quoted second-hand.</summary>
    [Fact]
    public void The_control_points_are_the_published_ones()
    {
        SectionSurfaceRequest request = new()
        {
            Section = Tied.Section,
            Rules = Tied.Rules,
            ControlAngleDeg = 0,
        };
        var points = InteractionAnalysis.Run(request, Token).First().Summary.ControlPoints;
        Assert.Equal(Enum.GetValues<ControlPointKind>()[1..], points.Select(point => point.Kind));
        Close(797.7, points[0].Load.AxialKn / Kip, 0.005);
        (double N, double M, double Phi)[] published =
        [
            (622.3, 169.86, 0.65),
            (421.9, 220.05, 0.65),
            (270.9, 250.77, 0.65),
            (171.6, 286.75, 0.9),
            (0, 213.96, 0.9),
        ];
        foreach (((double n, double m, double phi), ControlPoint point) in published.Zip(points.Skip(1)))
        {
            Near(n, point.Load.AxialKn / Kip, 0.005 * n + 1e-6, point);
            Close(m, point.Load.MomentXKnm / KipFoot, 0.005, point);
            Close(phi, point.StrengthFactor.Phi, 1e-6, point);
        }
    }

    [Fact]
    public void The_moment_capacity_at_constant_force_lies_on_the_contour()
    {
        foreach (double axial in (double[])[-1500, -200, 300, 800, 1000, 1200, 2500, 3500])
        {
            SectionCheckRequest request = Tied;
            SectionLoad edge = InteractionAnalysis
                .Run(
                    new SectionContourRequest
                    {
                        Section = request.Section,
                        Rules = request.Rules,
                        AxialKn = axial,
                    },
                    Token
                )
                .First()
                .Points[5]
                .Load;
            request.Loads.Clear();
            double[] shares = [0.01, 0.6, 1.3, 40];
            request.Loads.Add(
                shares.Select(share => new SectionLoad
                {
                    AxialKn = axial,
                    MomentXKnm = share * edge.MomentXKnm,
                    MomentYKnm = share * edge.MomentYKnm,
                })
            );
            Assert.All(shares.Zip(SectionCheckAnalysis.Run(request, Token).Results), pair =>
                Close(pair.First, pair.Second.MomentUtilization, 1e-7, axial)
            );
        }
    }

    [Fact]
    public void Strains_follow_a_parabola_and_say_that_they_have_no_phi()
    {
        // At 1 ‰ the parabola gives three quarters of its peak, and the bars 29 ksi.
        double axial = (0.75 * 0.85 * 5 * (256 - 8) + 29 * 8) * Kip;
        SolveStrainResponse reply = StrainAnalysis.Run(
            new()
            {
                Section = Tied.Section,
                Rules = Tied.Rules,
                Load = new() { AxialKn = axial },
            },
            Token
        );
        Close(0.001, reply.Plane.Strain, 1e-5);
        Assert.Equal(DetailingRule.UnfactoredStrength, Assert.Single(reply.Findings).Rule);
        MomentCurvatureSummary curve = MomentCurvatureAnalysis
            .Run(new() { Section = Tied.Section, Rules = Tied.Rules }, Token)
            .First()
            .Summary;
        Close(0.003, curve.Ultimate.Strains.MaxStrain, 1e-9);
        Assert.Single(curve.Findings);
    }

    [Theory]
    [InlineData("CODE_ACI_318M_19", 1500, DetailingRule.MinimumSteel, 0.01 * 165_000)]
    [InlineData("CODE_AASHTO_LRFD_2020", 1400, DetailingRule.MinimumSteel, 0.135 * 165_000 * 28 / 420)]
    [InlineData("CODE_AASHTO_LRFD_2020", 14_000, DetailingRule.MaximumSteel, 0.08 * 165_000)]
    [InlineData("CODE_ACI_318M_19", 14_000, DetailingRule.MaximumSteel, 0.08 * 165_000)]
    public void A_columns_steel_has_its_limits(string code, double area, DetailingRule rule, double limit)
    {
        SectionCheckRequest request = Beam(code, area);
        request.Loads[0].AxialKn = 1000;
        Close(
            limit,
            SectionCheckAnalysis.Run(request, Token).Findings.Single(finding => finding.Rule == rule).Limit,
            1e-9
        );
    }

    [Fact]
    public void A_heavy_prestress_is_judged_on_the_factored_contour()
    {
        SectionCheckRequest request = Beam("CODE_ACI_318M_19", 200, fc: 40);
        request.Section.Bars.Add(
            new BarGroup
            {
                AreaMm2 = 2200,
                At = new() { XMm = 150, YMm = 50 },
                Prestrain = 0.006,
                Steel = new() { FykMpa = 1700, UltimateStrain = 0.035 },
            }
        );
        UltimatePoint edge = InteractionAnalysis
            .Run(new SectionContourRequest { Section = request.Section, Rules = request.Rules }, Token)
            .First()
            .Points[0];
        request.Loads.Clear();
        request.Loads.Add(
            ((double[])[0.999, 1.001]).Select(share => new SectionLoad { MomentXKnm = share * edge.Load.MomentXKnm })
        );
        SectionCheckResponse reply = SectionCheckAnalysis.Run(request, Token);
        Assert.NotNull(reply.Results[0].MeasuredFrom);
        Assert.Equal([true, false], reply.Results.Select(result => result.Passes));
        Assert.InRange(edge.StrengthFactor.Phi, 0.65, 0.85);
    }

    [Fact]
    public void What_belongs_to_other_codes_is_refused()
    {
        static void Refuses(string field, Action<SectionCheckRequest> change)
        {
            SectionCheckRequest request = Tied;
            change(request);
            Refused(field, () => SectionCheckAnalysis.Read(request));
        }
        Refuses("section.concrete.gamma_c", request => request.Section.Concrete.GammaC = 1.5);
        Refuses("section.steel.gamma_s", request => request.Section.Steel.GammaS = 1.15);
        Refuses("section.concrete.bilinear", request => request.Section.Concrete.Bilinear = new());
        Refuses("section.concrete.parabola_rectangle", request => request.Section.Concrete.ParabolaRectangle = new());
        Refuses("section.concrete.fck_mpa", request => request.Section.Concrete.FckMpa = 106);
        Refuses("section.regions[0].steel", request => request.Section.Regions[0].Steel = new() { FykMpa = 345 });
        Refuses("section.spiral", request => (request.Section.Spiral, request.Rules.Code) = (true, Code.Ec22004));
    }
}
