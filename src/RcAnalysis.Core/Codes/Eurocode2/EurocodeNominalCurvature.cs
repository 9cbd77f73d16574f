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
                new("λ", "Slenderness", slenderness, "", "5.8.3.2"),
                new("n", "Relative axial force", n, "", "5.8.3.1"),
                new("ω", "Mechanical steel ratio", omega, "", "5.8.3.1"),
                new("λlim", "Limit slenderness", limit, "", "5.8.3.1"),
                new("ei", "Imperfection", ei, "mm", "5.2"),
                new("M0e", "Equivalent first-order moment", equivalent / 1e6, "kN·m", "5.8.8.2"),
                new("d", "Effective depth", d, "mm", "5.8.8.3"),
                new("Kr", "Factor for axial force", kr, "", "5.8.8.3"),
                new("Kφ", "Factor for creep", kPhi, "", "5.8.8.3"),
                new("e₂", "Second-order eccentricity", e2, "mm", "5.8.8.2"),
                new("Mtot", "Total moment", total / 1e6, "kN·m", "5.8.8.2"),
            ]
        );
    }
}
