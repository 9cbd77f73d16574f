using RcAnalysis.Core.Columns;
using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Core.Codes.Nbr6118;

/// <summary>
/// 15.8.3.3: the standard column's three methods, about each axis on its own. The section is constant and ordinary.
/// </summary>
internal sealed class NbrStandardColumn(Nbr nbr, ColumnCheck check, double axial, CancellationToken cancellation)
{
    private readonly CrossSection _section = check.Column.Segments[0].Section;
    private readonly SectionSolver _solver = new(new Integrator(check.Column.Segments[0].Section, cancellation));
    private readonly Column _column = check.Column;

    private double Fcd => _section.Concretes.First().Fcd;

    /// <summary>15.8.3.3.2: 1/r.</summary>
    public static double Curvature(double h, double nu) => 0.005 / (h * Math.Max(nu + 0.5, 1));

    /// <summary>15.8.3.3.3. With κ = 32ν·(1 + 5M/(h·N)), the total is the root of 5M² + b·M − αb·MA·h·N.</summary>
    public static double TotalByStiffness(double alphaBMa, double axial, double h, double slenderness)
    {
        double b = h * axial * (1 - slenderness * slenderness / 3840) - 5 * alphaBMa;
        return (Math.Sqrt(b * b + 20 * alphaBMa * h * axial) - b) / 10;
    }

    public ColumnResult Analyze(ColumnLoad load)
    {
        (EndMoments x, EndMoments y) = (EndMoments.Of(_column, load, Axis.X), EndMoments.Of(_column, load, Axis.Y));
        double ends = Math.Max(
            _solver.Utilization(load.FirstOrder(_column, 0)),
            _solver.Utilization(load.FirstOrder(_column, _column.Length))
        );
        return Conclude(x, y, totals => Math.Max(ends, EndMoments.CriticalUtilization(_solver, totals, x, y)));
    }

    /// <summary>15.3.2.</summary>
    public ColumnResult AnalyzeEllipse(Vec3 forces) =>
        Conclude(EndMoments.Uniform(forces.AboutX), EndMoments.Uniform(forces.AboutY), totals =>
            MomentEllipse.Utilization(_solver, totals)
        );

    /// <summary>15.8.2: the slenderness up to which second-order effects are left out.</summary>
    private static double λ1(double e1, double h, double αb) => Math.Clamp((25 + 12.5 * e1 / h) / αb, 35, 90);

    /// <summary>15.8.2: the factor for the moments' gradient. A cantilever has lost it since 2023.</summary>
    private double αb(Axis axis, EndMoments moments)
    {
        if (!_column.SwaysAlong(axis.Unit()))
            return Math.Max(0.4, 0.6 + 0.4 * moments.EndRatio);
        return nbr.IsOf2023 ? 1 : Math.Clamp(0.8 + 0.2 * moments.MiddleRatio, 0.85, 1);
    }

    private ColumnResult Conclude(EndMoments x, EndMoments y, Func<Vec3, double> utilization)
    {
        AxisWorking[] working = [About(Axis.X, x), About(Axis.Y, y)];
        if (working is [{ Total: double aboutX }, { Total: double aboutY }])
        {
            return new(utilization(new(axial, aboutX, aboutY)), false)
            {
                Totals = new(axial, aboutX, aboutY),
                Working = working,
            };
        }
        double firstOrder = utilization(new(axial, x.Larger, y.Larger)),
            instability = working.Max(axis => axis.Instability);
        return new(Math.Max(Math.Max(firstOrder, instability), 1 + 1e-9), instability > firstOrder)
        {
            Working = working,
        };
    }

    private AxisWorking About(Axis axis, EndMoments moments)
    {
        double h = _column.Depth(axis);
        double slenderness = _column.SlendernessAbout(axis);
        double nu = axial / (_section.Area * Fcd);
        double ma = moments.Larger;
        bool isSmall = !check.Rules.IsNominal && ma < NbrColumns.MinimumMoments(_column, axial).About(axis);
        double alphaB = isSmall ? 1 : αb(axis, moments);
        double limit = λ1(ma / axial, h, alphaB);
        double first = alphaB * ma;
        List<HandValue> values =
        [
            new("N", "Axial force", axial / 1e3, "kN", ""),
            new("h", "Depth", h, "mm", ""),
            new("Ac", "Gross area", _section.Area, "mm²", ""),
            new("fcd", "Design strength of the concrete", Fcd, "MPa", "12.3.3"),
            new("le", "Effective length", _column.EffectiveLengthAbout(axis), "mm", "15.6"),
            new("i", "Radius of gyration", _section.RadiusAlong(axis.Unit()), "mm", ""),
            new("λ", "Slenderness", slenderness, "", "15.8.2", "le/i"),
            new("ν", "Relative axial force", nu, "", "15.8.3.3.2", "N/(Ac·fcd)"),
            new("MA", "First-order moment", ma / 1e6, "kN·m", "15.8.2"),
            new("MB/MA", "Ratio of the end moments", moments.EndRatio, "", "15.8.2"),
            new(
                "αb",
                "Moment gradient factor",
                alphaB,
                "",
                "15.8.2",
                _column.SwaysAlong(axis.Unit()) || isSmall ? "" : "max(0.6 + 0.4·MB/MA, 0.4)"
            ),
            new("λ₁", "Limit slenderness", limit, "", "15.8.2", "clamp((25 + 12.5·MA/(N·h))/αb, 35, 90)"),
        ];
        AxisWorking Done(double total, string clause, string formula) =>
            new(
                Math.Max(total, ma),
                [.. values, new("Mtot", "Total moment", Math.Max(total, ma) / 1e6, "kN·m", clause, formula)]
            );
        if (slenderness <= limit)
            return Done(ma, "15.8.2", "MA, since λ is at most λ₁");

        if (check.Method == ColumnMethod.ApproximateCurvature)
        {
            double curvature = Curvature(h, nu),
                eccentricity = Math.Pow(_column.EffectiveLengthAbout(axis), 2) / 10 * curvature;
            values.AddRange(
                new("1/r", "Curvature", 1e3 * curvature, "1/m", "15.8.3.3.2", "0.005/(h·max(ν + 0.5, 1))"),
                new("e₂", "Second-order eccentricity", eccentricity, "mm", "15.8.3.3.2", "le²·(1/r)/10")
            );
            return Done(first + axial * eccentricity, "15.8.3.3.2", "max(αb·MA + N·e₂, MA)");
        }
        if (check.Method == ColumnMethod.ApproximateStiffness)
        {
            double total = TotalByStiffness(first, axial, h, slenderness);
            values.Add(
                new(
                    "κ",
                    "Relative stiffness",
                    32 * nu * (1 + 5 * total / (h * axial)),
                    "",
                    "15.8.3.3.3",
                    "32ν·(1 + 5·Mtot/(h·N)), solved together with Mtot"
                )
            );
            return Done(total, "15.8.3.3.3", "max(αb·MA/(1 − λ²·ν/(120κ)), MA)");
        }

        if (SecantStiffness(axis) is not var (resistance, stiffness))
            return new(null, values);
        double kappa = stiffness / (_section.Area * h * h * Fcd),
            share = slenderness * slenderness * nu / (120 * kappa);
        values.AddRange(
            new("MRd", "Moment capacity at N", resistance / 1e6, "kN·m", "15.3.1"),
            new("EIsec", "Secant stiffness", stiffness / 1e9, "kN·m²", "15.3.1"),
            new("κ", "Relative stiffness", kappa, "", "15.3.1", "EIsec/(Ac·h²·fcd)")
        );
        return share < 1
            ? Done(first / (1 - share), "15.8.3.3.4", "max(αb·MA/(1 − λ²·ν/(120κ)), MA)")
            : new(null, values, share);
    }

    /// <summary>
    /// 15.3.1: read at MRd/γf3 on the curve under N/γf3. Null when the section does not carry N at all.
    /// </summary>
    private (double Resistance, double Stiffness)? SecantStiffness(Axis axis)
    {
        ContourSolver contour = new(_solver);
        if (axial >= (1 - 1e-7) * contour.Compression)
            return null;
        double resistance = contour.Solve(axial, axis == Axis.X ? 0 : 90).Force.About(axis);
        Vec3 load = 1 / check.Model.LoadDivisor * ((resistance * axis.Unit()) with { Axial = axial });
        return
            Equilibrium.Minimize(new(check.Model.Section(_section), cancellation), load, null, default) is { } state
            && resistance > 0
            ? (resistance, load.About(axis) / state.Plane.About(axis))
            : null;
    }
}
