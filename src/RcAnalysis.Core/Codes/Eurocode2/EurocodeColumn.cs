using RcAnalysis.Core.Columns;
using RcAnalysis.Core.Materials;
using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Core.Codes.Eurocode2;

/// <summary>EN 1992-1-1's rules for isolated columns (5.2, 5.8).</summary>
internal static class EurocodeColumn
{
    /// <summary>5.2(7): ei.</summary>
    public static double Imperfection(Column column) => column.EffectiveLength / 400;

    /// <summary>5.8.6(3): Sargin's curve with fcd and Ecm/1.2.</summary>
    public static DeflectionModel Deflections(double creep) => new(
        section => section.WithConcrete(c => c.WithCreep(creep,
            CompressionLaws.Sargin(c.PeakStress, Eurocode.SecantModulus(c.Fck) / 1.2, Eurocode.PeakStrain(c.Fck), Eurocode.NonlinearUltimateStrain(c.Fck)))),
        1, ChecksOwnLimits: false);

    /// <summary>5.8.6, with the imperfection in each direction in turn. The totals are the largest of all four.</summary>
    public static ColumnResult ByGeneralMethod(GeneralMethod method, Column column, ColumnLoad load)
    {
        ColumnResult[] runs = [.. Axes.Both.SelectMany(_ => (double[])[1, -1], (axis, sense) => sense * load.Axial * Imperfection(column) * axis.Unit())
            .Select(added => method.Analyze(load with { Bottom = load.Bottom + added, Top = load.Top + added }))];
        return runs.MaxBy(run => run.Utilization)! with
        {
            Totals = runs.All(run => run.Totals is not null) ? new(load.Axial, runs.Max(run => run.Totals!.Value.AboutX), runs.Max(run => run.Totals!.Value.AboutY)) : null,
        };
    }

    /// <summary>6.1(4): every section under N·e₀, about each axis in turn. Gives the most used one's.</summary>
    public static LeastMoments UnderLeastEccentricity(Column column, double axial, CancellationToken cancellation) => column.Segments
        .Select(segment => LeastMoments.Check(new(new Integrator(segment.Section, cancellation)), axial, Eurocode.LeastEccentricity))
        .MaxBy(least => least.Utilization)!;

    /// <summary>
    /// 5.8.4(4): creep may be left out up to λ = 75 where M₀/N is at least h. Nor does it matter below λlim, which is
    /// taken with the values of A, B and C that 5.8.3.1(1) gives for when they are not known.
    /// </summary>
    public static void FindMissingCreep(Column column, ColumnLoad load, List<RuleBreach> found)
    {
        double squash = column.Segments.Min(segment => segment.Section.Bodies.Sum(body => body.Material is ConcreteMaterial c ? c.PeakStress * body.Area : 0));
        double shortBelow = 20 * 0.7 * 1.1 * 0.7 / Math.Sqrt(load.Axial / squash);
        double LimitAbout(Axis axis) => EndMoments.Of(column, load, axis).Larger >= load.Axial * column.Depth(axis) ? Math.Max(shortBelow, 75) : shortBelow;
        List<(double Slenderness, double Limit)> planes = [.. Axes.Both.Select(axis => (column.SlendernessAbout(axis), LimitAbout(axis)))];

        // A section that is drawn turned is most slender about neither x nor y.
        if (column.Slenderness > 1.001 * planes.Max(plane => plane.Slenderness)) planes.Add((column.Slenderness, planes.Min(plane => plane.Limit)));
        (double slenderness, double limit) = planes.MaxBy(plane => plane.Slenderness / plane.Limit);
        if (squash > 0) found.AtMost(DetailingRule.UncheckedCreep, "5.8.4", slenderness, limit);
    }

    /// <summary>5.8.8 and 5.8.9(2): the imperfection and the least eccentricity act about one axis at a time.</summary>
    public static ColumnResult ByNominalCurvature(Column column, ColumnLoad load, double creep, bool isNominal, CancellationToken cancellation)
    {
        CrossSection section = column.Segments[0].Section;
        SectionSolver solver = new(new Integrator(section, cancellation));
        (EndMoments x, EndMoments y) = (EndMoments.Of(column, load, Axis.X), EndMoments.Of(column, load, Axis.Y));
        AxisWorking About(Axis axis, bool isImperfect) => NominalCurvature(column, load.Axial, axis, axis == Axis.X ? x : y, creep, isImperfect && !isNominal);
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

    private static AxisWorking NominalCurvature(Column column, double axial, Axis axis, EndMoments moments, double creep, bool isImperfect)
    {
        CrossSection section = column.Segments[0].Section;
        (ConcreteMaterial concrete, SteelMaterial steel) = (section.Concretes.First(), section.Bars[0].Steel);
        double h = column.Depth(axis), slenderness = column.SlendernessAbout(axis), ma = moments.Larger, ratio = column.IsCantilever ? 1 : moments.EndRatio;
        double n = axial / (section.Area * concrete.PeakStress), omega = section.BarArea * steel.YieldStress / (section.Area * concrete.PeakStress);
        double d = h / 2 + Math.Sqrt(section.Bars.Sum(bar => bar.Area * Math.Pow(bar.Centre.LeverFrom(section.Centroid).About(axis), 2)) / section.BarArea);
        double ei = isImperfect ? Imperfection(column) : 0, equivalent = Math.Max(0.6 + 0.4 * ratio, 0.4) * ma + axial * ei;
        double limit = 20 * (1.7 - ratio) * Math.Sqrt(1 + 2 * omega) / ((1 + 0.2 * creep) * Math.Sqrt(n));
        double kr = Math.Clamp((1 + omega - n) / (0.6 + omega), 0, 1), kPhi = Math.Max(1, 1 + (0.35 + concrete.Fck / 200 - slenderness / 150) * creep);
        double e2 = slenderness > limit ? kr * kPhi * steel.YieldStrain / (0.45 * d) * column.EffectiveLength * column.EffectiveLength / 10 : 0;
        double total = Math.Max(Math.Max(equivalent + axial * e2, ma + axial * ei), isImperfect ? axial * Eurocode.LeastEccentricity(h) : 0);
        return new(total,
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
        ]);
    }
}
