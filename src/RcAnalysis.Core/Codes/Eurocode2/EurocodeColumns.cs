using RcAnalysis.Core.Columns;
using RcAnalysis.Core.Materials;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Core.Codes.Eurocode2;

/// <summary>EN 1992-1-1's rules for isolated columns (5.2, 5.8).</summary>
internal sealed class EurocodeColumns : IColumnCode
{
    public IReadOnlyList<MethodRange> Methods { get; } =
    [new(ColumnMethod.General, "5.8.6"), new(ColumnMethod.NominalCurvature, "5.8.8", MethodSections.DoublySymmetric)];

    public ColumnClauses Clauses { get; } = new(Shear: "6.2", Creep: "5.8.4", MinimumMoments: "6.1(4)", Walls: "5.8");

    /// <summary>5.2(7): ei.</summary>
    public static double Imperfection(Column column, Axis axis) => column.EffectiveLengthAbout(axis) / 400;

    /// <summary>5.8.6(3): Sargin's curve with fcd and Ecm/1.2.</summary>
    public DeflectionModel Deflections(double creep) =>
        new(
            section =>
                section.WithConcrete(c =>
                    c.WithCreep(
                        creep,
                        CompressionLaws.Sargin(
                            c.PeakStress,
                            Eurocode.Ecm(c.Fck) / 1.2,
                            Eurocode.εc1(c.Fck),
                            Eurocode.εcu1(c.Fck)
                        )
                    )
                ),
            1,
            ChecksOwnLimits: false
        );

    public ColumnVerdict Run(ColumnCheck check, CancellationToken cancellation)
    {
        ColumnLoad load = check.Load;
        if (check.Method == ColumnMethod.NominalCurvature || check.Rules.IsNominal)
        {
            ColumnResult alone =
                check.Method == ColumnMethod.General
                    ? check.CreateGeneralMethod(cancellation).Analyze(load)
                    : EurocodeNominalCurvature.Analyze(
                        check.Column,
                        load,
                        check.Creep,
                        check.Rules.IsNominal,
                        cancellation
                    );
            return new(alone, alone.Totals);
        }
        ColumnResult result = ByGeneralMethod(check.CreateGeneralMethod(cancellation), check.Column, load);
        return new(result, result.Totals)
        {
            LeastEccentricity = UnderLeastEccentricity(check.Column, load.Axial, cancellation),
        };
    }

    public void FindBreaches(ColumnCheck check, List<RuleBreach> found)
    {
        if (check.Rules.IsNominal)
            return;
        if (!check.IsCreepGiven)
            FindMissingCreep(check.Column, check.Load, found);
        Wall.FindUnchecked(check.Column, Clauses.Walls, found);
    }

    /// <summary>
    /// 5.8.6, with the imperfection in each direction in turn. The totals are the largest of all four.
    /// </summary>
    private static ColumnResult ByGeneralMethod(GeneralMethod method, Column column, ColumnLoad load)
    {
        ColumnResult[] runs =
        [
            .. Axes
                .Both.SelectMany(
                    _ => (double[])[1, -1],
                    (axis, sense) => sense * load.Axial * Imperfection(column, axis) * axis.Unit()
                )
                .Select(added => method.Analyze(load with { Bottom = load.Bottom + added, Top = load.Top + added })),
        ];
        return runs.MaxBy(run => run.Utilization)! with
        {
            Totals = runs.All(run => run.Totals is not null)
                ? new(load.Axial, runs.Max(run => run.Totals!.Value.AboutX), runs.Max(run => run.Totals!.Value.AboutY))
                : null,
        };
    }

    /// <summary>6.1(4): every section under N·e₀, about each axis in turn. Gives the most used one's.</summary>
    private static LeastMoments UnderLeastEccentricity(Column column, double axial, CancellationToken cancellation) =>
        column
            .Segments.Select(segment =>
                LeastMoments.Check(new(new Integrator(segment.Section, cancellation)), axial, Eurocode.E0)
            )
            .MaxBy(least => least.Utilization)!;

    /// <summary>
    /// 5.8.4(4): creep may be left out up to λ = 75 where M₀/N is at least h. Nor does it matter below λlim, which is
    /// taken with the values of A, B and C that 5.8.3.1(1) gives for when they are not known.
    /// </summary>
    private static void FindMissingCreep(Column column, ColumnLoad load, List<RuleBreach> found)
    {
        double squash = column.Segments.Min(segment =>
            segment.Section.Bodies.Sum(body => body.Material is ConcreteMaterial c ? c.PeakStress * body.Area : 0)
        );
        double shortBelow = 20 * 0.7 * 1.1 * 0.7 / Math.Sqrt(load.Axial / squash);
        double LimitAbout(Axis axis) =>
            EndMoments.Of(column, load, axis).Larger >= load.Axial * column.Depth(axis)
                ? Math.Max(shortBelow, 75)
                : shortBelow;
        List<(double Slenderness, double Limit)> planes =
        [
            .. Axes.Both.Select(axis => (column.SlendernessAbout(axis), LimitAbout(axis))),
        ];

        // A section that is drawn turned is most slender about neither x nor y.
        if (column.Slenderness > 1.001 * planes.Max(plane => plane.Slenderness))
            planes.Add((column.Slenderness, planes.Min(plane => plane.Limit)));
        (double slenderness, double limit) = planes.MaxBy(plane => plane.Slenderness / plane.Limit);
        if (squash > 0)
            found.AtMost(DetailingRule.UncheckedCreep, "5.8.4", slenderness, limit);
    }
}
