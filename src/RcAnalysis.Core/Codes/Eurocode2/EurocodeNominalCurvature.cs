using RcAnalysis.Core.Columns;
using RcAnalysis.Core.Materials;
using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Core.Codes.Eurocode2;

/// <summary>5.8.8: the method of nominal curvature. The section is constant and symmetric.</summary>
internal static class EurocodeNominalCurvature
{
    /// <summary>5.8.8 and 5.8.9(2): the imperfection and the least eccentricity act about one axis at a time.</summary>
    public static ColumnResult Analyze(
        Column column,
        ColumnLoad load,
        double creep,
        bool isNominal,
        CancellationToken cancellation
    )
    {
        CrossSection section = column.Segments[0].Section;
        SectionSolver solver = new(new Integrator(section, cancellation));
        (EndMoments x, EndMoments y) = (EndMoments.Of(column, load, Axis.X), EndMoments.Of(column, load, Axis.Y));
        AxisWorking About(Axis axis, bool isImperfect) =>
            NominalCurvature(column, load.Axial, axis, axis == Axis.X ? x : y, creep, isImperfect && !isNominal);
        AxisWorking[] working = [About(Axis.X, true), About(Axis.Y, true)];
        Vec3 totals = new(load.Axial, working[0].Total!.Value, working[1].Total!.Value);

        // A cantilever's top may have the larger moment, and no total covers that.
        double[] utilizations =
        [
            EndMoments.CriticalUtilization(solver, totals with { AboutY = About(Axis.Y, false).Total!.Value }, x, y),
            EndMoments.CriticalUtilization(solver, totals with { AboutX = About(Axis.X, false).Total!.Value }, x, y),
            solver.Utilization(load.FirstOrder(column, column.Length)),
        ];
        return new(utilizations.Max(), false) { Totals = totals, Working = working };
    }

    /// <summary>5.8.3.1(1): the slenderness below which second-order effects are left out.</summary>
    private static double λlim(double rm, double ω, double φef, double n) =>
        20 * (1.7 - rm) * Math.Sqrt(1 + 2 * ω) / ((1 + 0.2 * φef) * Math.Sqrt(n));

    /// <summary>5.8.8.2(2): the equivalent first-order moment, without the imperfection.</summary>
    private static double M0e(double MA, double rm) => Math.Max(0.6 + 0.4 * rm, 0.4) * MA;

    /// <summary>5.8.8.3(3): the factor for axial force.</summary>
    private static double Kr(double ω, double n) => Math.Clamp((1 + ω - n) / (0.6 + ω), 0, 1);

    /// <summary>5.8.8.3(4): the factor for creep.</summary>
    private static double Kφ(double fck, double λ, double φef) => Math.Max(1, 1 + (0.35 + fck / 200 - λ / 150) * φef);

    /// <summary>5.8.8.2(3) and 5.8.8.3(1): the deflection.</summary>
    private static double E2(double Kr, double Kφ, double εyd, double d, double l0) =>
        Kr * Kφ * εyd / (0.45 * d) * l0 * l0 / 10;

    private static AxisWorking NominalCurvature(
        Column column,
        double axial,
        Axis axis,
        EndMoments moments,
        double creep,
        bool isImperfect
    )
    {
        CrossSection section = column.Segments[0].Section;
        ConcreteMaterial concrete = section.Concretes.First();
        SteelMaterial steel = section.Bars[0].Steel;
        double h = column.Depth(axis);
        double slenderness = column.SlendernessAbout(axis);
        double rm = column.SwaysAlong(axis.Unit()) ? 1 : moments.EndRatio;
        double n = axial / (section.Area * concrete.PeakStress);
        double omega = section.BarArea * steel.YieldStress / (section.Area * concrete.PeakStress);
        double barInertia = section.Bars.Sum(bar =>
            bar.Area * Math.Pow(bar.Centre.LeverFrom(section.Centroid).About(axis), 2)
        );
        double d = h / 2 + Math.Sqrt(barInertia / section.BarArea);
        double ei = isImperfect ? EurocodeColumns.Imperfection(column, axis) : 0;
        double equivalent = M0e(moments.Larger, rm) + axial * ei;
        double limit = λlim(rm, omega, creep, n);
        double kr = Kr(omega, n);
        double kPhi = Kφ(concrete.Fck, slenderness, creep);
        double e2 = slenderness > limit ? E2(kr, kPhi, steel.YieldStrain, d, column.EffectiveLengthAbout(axis)) : 0;
        double least = isImperfect ? axial * Eurocode.E0(h) : 0;
        double total = Math.Max(Math.Max(equivalent + axial * e2, moments.Larger + axial * ei), least);
        return new(
            total,
            [
                new("N", "Axial force", axial / 1e3, "kN", ""),
                new("MA", "First-order moment", moments.Larger / 1e6, "kN·m", ""),
                new("rm", "Ratio of the end moments", rm, "", "5.8.3.1"),
                new("h", "Depth", h, "mm", ""),
                new("Ac", "Gross area", section.Area, "mm²", ""),
                new("As", "Area of the bars", section.BarArea, "mm²", ""),
                new("iₛ", "Their radius of gyration", d - h / 2, "mm", ""),
                new("fck", "Strength of the concrete", concrete.Fck, "MPa", ""),
                new("fcd", "Design strength of the concrete", concrete.PeakStress, "MPa", "3.1.6"),
                new("fyd", "Design strength of the steel", steel.YieldStress, "MPa", "3.2.7"),
                new("εyd", "Its yield strain", steel.YieldStrain, "", "3.2.7"),
                new("φef", "Creep coefficient", creep, "", "5.8.4"),
                new("le", "Effective length", column.EffectiveLengthAbout(axis), "mm", "5.8.3.2"),
                new("i", "Radius of gyration", section.RadiusAlong(axis.Unit()), "mm", ""),
                new("e₀", "Least eccentricity", least / axial, "mm", "6.1(4)"),
                new("λ", "Slenderness", slenderness, "", "5.8.3.2", "le/i"),
                new("n", "Relative axial force", n, "", "5.8.3.1", "N/(Ac·fcd)"),
                new("ω", "Mechanical steel ratio", omega, "", "5.8.3.1", "As·fyd/(Ac·fcd)"),
                new("λlim", "Limit slenderness", limit, "", "5.8.3.1", "20·(1.7 − rm)·√(1 + 2ω)/((1 + 0.2·φef)·√(n))"),
                new("ei", "Imperfection", ei, "mm", "5.2"),
                new(
                    "M0e",
                    "Equivalent first-order moment",
                    equivalent / 1e6,
                    "kN·m",
                    "5.8.8.2",
                    "max(0.6 + 0.4·rm, 0.4)·MA + N·ei"
                ),
                new("d", "Effective depth", d, "mm", "5.8.8.3", "h/2 + iₛ"),
                new("Kr", "Factor for axial force", kr, "", "5.8.8.3", "clamp((1 + ω − n)/(0.6 + ω), 0, 1)"),
                new("Kφ", "Factor for creep", kPhi, "", "5.8.8.3", "max(1, 1 + (0.35 + fck/(200 MPa) − λ/150)·φef)"),
                new(
                    "e₂",
                    "Second-order eccentricity",
                    e2,
                    "mm",
                    "5.8.8.2",
                    slenderness > limit ? "Kr·Kφ·εyd·le²/(10·0.45d)" : "0, since λ is at most λlim"
                ),
                new("Mtot", "Total moment", total / 1e6, "kN·m", "5.8.8.2", "max(M0e + N·e₂, MA + N·ei, N·e₀)"),
            ]
        );
    }
}
