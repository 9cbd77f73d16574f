using RcAnalysis.Analyses.Columns;
using RcAnalysis.Analyses.Sections;

namespace RcAnalysis.Tests.Columns;

/// <summary>Hand calculations on a column 300 wide and 500 high, with a 25 mm bar 50 mm from each corner.</summary>
public class MagnifierAndLengthTests
{
    private const double Steel = Math.PI * 625;

    private static ColumnRequest Column(string code, string rest) =>
        Parse<ColumnRequest>(
            $$"""
            { "section": { "regions": [{ "rectangle": { "width_mm": 300, "height_mm": 500 } }],
                "bars": [{ "diameter_mm": 25, "perimeter": { "cover_mm": 37.5, "spacing_mm": 1000 } }],
                "concrete": { "fck_mpa": 30 }, "steel": { "fyk_mpa": 420 } },
              "rules": { "code": "CODE_{{code}}" }, {{rest}} }
            """
        );

    private static double Critical(double width, double depth, double length, double sustained)
    {
        double stiffness =
            0.2 * 4700 * Math.Sqrt(30) * width * Math.Pow(depth, 3) / 12 + 200e3 * Steel * Math.Pow(depth / 2 - 50, 2);
        return Math.PI * Math.PI * stiffness / (1 + sustained) / (length * length) / 1e3;
    }

    private static double SectionUtilization(ColumnRequest column, double x, double y) =>
        SectionCheckAnalysis
            .Run(
                new()
                {
                    Section = column.Section,
                    Rules = column.Rules,
                    Loads =
                    {
                        new SectionLoad
                        {
                            AxialKn = column.Load.AxialKn,
                            MomentXKnm = x,
                            MomentYKnm = y,
                        },
                    },
                },
                Token
            )
            .Utilization;

    [Fact]
    public void A_cantilever_by_the_magnifier()
    {
        ColumnRequest request = Column(
            "ACI_318M_19",
            """ "length_mm": 3000, "support": "SUPPORT_CANTILEVER", "load": { "axial_kn": 500, "bottom": { "moment_x_knm": 90 } } """
        );
        double aboutX = 90 / (1 - 500 / (0.75 * Critical(300, 500, 6000, 0.6)));
        double magnifier = 1 / (1 - 500 / (0.75 * Critical(500, 300, 6000, 0.6)));
        double aboutY = magnifier * 500 * (15 + 0.03 * 300) / 1e3;
        ColumnResponse reply = ColumnAnalysis.Run(request, Token);
        Assert.Equal(Method.MomentMagnifier, reply.Method);
        Close(aboutX, reply.TotalMomentXKnm, 1e-7);
        Close(aboutY, reply.TotalMomentYKnm, 1e-7);
        Close(SectionUtilization(request, aboutX, aboutY), reply.Utilization, 1e-7);
        Close(magnifier, reply.Findings.Single(finding => finding.Rule == DetailingRule.MomentMagnifier).Value, 1e-7);

        request.Load.AxialKn = 1.01 * 0.75 * Critical(500, 300, 6000, 0.6);
        reply = ColumnAnalysis.Run(request, Token);
        Assert.Equal((false, Failure.Stability, false), (reply.Passes, reply.Failure, reply.HasTotalMomentYKnm));
    }

    [Fact]
    public void The_minimum_acts_about_one_axis_at_a_time()
    {
        ColumnRequest request = Column(
            "ACI_318M_19",
            """ "length_mm": 4000, "sustained_ratio": 0.2, "load": { "axial_kn": 1900 } """
        );
        double aboutY = 1900 * 0.024 / (1 - 1900 / (0.75 * Critical(500, 300, 4000, 0.2)));
        ColumnResponse reply = ColumnAnalysis.Run(request, Token);
        Close(SectionUtilization(request, 0, aboutY), reply.Utilization, 1e-7);
        Close(1900 * 0.030 / (1 - 1900 / (0.75 * Critical(300, 500, 4000, 0.2))), reply.TotalMomentXKnm, 1e-7);
    }

    [Fact]
    public void A_section_that_is_drawn_turned_has_the_same_verdict()
    {
        ColumnRequest request = Column(
            "ACI_318_19",
            """ "length_mm": 5000, "load": { "axial_kn": 900, "top": { "moment_x_knm": 80, "moment_y_knm": 20 } } """
        );
        double straight = ColumnAnalysis.Run(request, Token).Utilization;
        (double sin, double cos) = Math.SinCos(0.6);
        Point Turned(double x, double y) => new() { XMm = cos * x - sin * y, YMm = sin * x + cos * y };
        request.Section.Regions[0].Polygon = new()
        {
            Points = { Turned(0, 0), Turned(300, 0), Turned(300, 500), Turned(0, 500) },
        };
        request.Load.Top = new() { MomentXKnm = Turned(20, 80).YMm, MomentYKnm = Turned(20, 80).XMm };
        Close(straight, ColumnAnalysis.Run(request, Token).Utilization, 1e-6);
    }

    [Fact]
    public void Two_lengths_under_each_code()
    {
        // It sways about x, so 100 kN·m acts uniformly. About y it is held, in single curvature, with MB/MA = 0.5.
        const string Member = """
            "length_mm": 5000, "effective_length_x_mm": 7500, "effective_length_y_mm": 4500,
            "load": { "axial_kn": 1000, "bottom": { "moment_x_knm": -60, "moment_y_knm": 20 }, "top": { "moment_x_knm": 100, "moment_y_knm": 40 } }
            """;
        ColumnResponse reply = ColumnAnalysis.Run(Column("ACI_318M_19", Member), Token);
        Close(7500 * Math.Sqrt(12) / 500, reply.SlendernessX, 1e-9);
        Close(4500 * Math.Sqrt(12) / 300, reply.SlendernessY, 1e-9);
        Close(100 / (1 - 1000 / (0.75 * Critical(300, 500, 7500, 0.6))), reply.TotalMomentXKnm, 1e-7);
        Close(40 * 0.8 / (1 - 1000 / (0.75 * Critical(500, 300, 4500, 0.6))), reply.TotalMomentYKnm, 1e-7);

        // ν = 0.31, so the curvature is 0.005/h.
        reply = ColumnAnalysis.Run(
            Column("NBR_6118_2014", Member + """, "method": "METHOD_APPROXIMATE_CURVATURE" """),
            Token
        );
        Close(100 + 1000 * 7.5 * 7.5 / 10 * 0.005 / 0.5, reply.TotalMomentXKnm, 1e-9);
        Close(0.8 * 40 + 1000 * 4.5 * 4.5 / 10 * 0.005 / 0.3, reply.TotalMomentYKnm, 1e-9);

        // n = 0.33, so Kr is 1. d is 450 and 250 mm.
        reply = ColumnAnalysis.Run(Column("EC2_2004", Member + """, "method": "METHOD_NOMINAL_CURVATURE" """), Token);
        double yielding = 420 / 1.15 / 200e3;
        Close(100 + 1000 * 7.5 / 400 + 1000 * yielding / (0.45 * 0.45) * 7.5 * 7.5 / 10, reply.TotalMomentXKnm, 1e-7);
        Close(32 + 1000 * 4.5 / 400 + 1000 * yielding / (0.45 * 0.25) * 4.5 * 4.5 / 10, reply.TotalMomentYKnm, 1e-7);
    }

    [Fact]
    public void A_method_refuses_what_it_does_not_take()
    {
        const string Member = """ "length_mm": 4000, "load": { "axial_kn": 500 }, """;
        string Refusal(string field, string code, string rest) =>
            Refused(field, () => ColumnReader.Read(Column(code, Member + rest)));
        Assert.Contains(
            "METHOD_NOMINAL_CURVATURE",
            Refusal("effective_length_y_mm", "EC2_2004", "\"effective_length_y_mm\": 3000")
        );
        Assert.Contains("METHOD_MOMENT_MAGNIFIER", Refusal("method", "ACI_318_19", "\"method\": \"METHOD_GENERAL\""));
        Assert.Contains("metres", Refusal("effective_length_x_mm", "ACI_318_19", "\"effective_length_x_mm\": 4"));
        Refusal("creep_coefficient", "ACI_318_19", "\"creep_coefficient\": 2");
        Refusal("sustained_ratio", "EC2_2004", "\"sustained_ratio\": 0.5");
        Refusal("rules.code", "AASHTO_LRFD_2020", "\"gross_stiffness\": true");
        Assert.True(ColumnAnalysis.Run(Column("EC2_2004", Member + "\"effective_length_x_mm\": 4000"), Token).Passes);
    }

    [Fact]
    public void The_general_method_runs_on_the_nominal_basis_with_the_parabola()
    {
        ColumnRequest request = Column(
            "ACI_318M_19",
            """ "length_mm": 100, "method": "METHOD_GENERAL", "load": { "axial_kn": 1000 } """
        );
        request.Rules.Basis = Basis.Nominal;
        Close(
            1e6 / (0.85 * 30 * (150_000 - Steel) + 420 * Steel),
            ColumnAnalysis.Run(request, Token).Utilization,
            0.01
        );
    }
}
