using RcAnalysis.Core.Columns;
using RcAnalysis.Core.Materials;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Codes.Nbr6118;

/// <summary>NBR 6118's rules for every method of analysing a column.</summary>
internal sealed class NbrColumns(Nbr nbr) : IColumnCode
{
    /// <summary>
    /// 15.8.3.3.2 and 15.8.4: above this, the approximate curvature and stiffness end, and creep must be considered.
    /// </summary>
    private const double ModerateSlenderness = 90;

    /// <summary>15.8.3.2: above this, only the general method applies.</summary>
    private const double HighSlenderness = 140;

    /// <summary>15.8.1.</summary>
    private const double GreatestSlenderness = 200;

    public IReadOnlyList<MethodRange> Methods { get; } =
    [
        new(ColumnMethod.General, "15.8.3.2"),
        new(ColumnMethod.ApproximateCurvature, "15.8.3.3", MethodSections.DoublySymmetric)
        {
            GreatestSlenderness = ModerateSlenderness,
            TakesCreep = false,
        },
        new(ColumnMethod.ApproximateStiffness, "15.8.3.3", MethodSections.Rectangular)
        {
            GreatestSlenderness = ModerateSlenderness,
            TakesCreep = false,
        },
        new(ColumnMethod.SecantStiffness, "15.8.3.3", MethodSections.DoublySymmetric)
        {
            GreatestSlenderness = HighSlenderness,
        },
    ];

    public ColumnClauses Clauses { get; } =
        new(Shear: "17.4", Creep: "15.8.4", MinimumMoments: "15.3.2", Walls: "15.9.3");

    public bool HasThinColumnFactor => true;

    /// <summary>11.3.3.4.3: M1d,min about each axis.</summary>
    public static Vec3 MinimumMoments(Column column, double axial) =>
        new(axial, axial * NbrSections.E1Min(column.Depth(Axis.X)), axial * NbrSections.E1Min(column.Depth(Axis.Y)));

    /// <summary>13.2.3: γn.</summary>
    public double ThinColumnFactor(Column column) => Math.Max(1, 1.95 - 0.005 * LeastSide(column));

    /// <summary>15.8.1: γn1.</summary>
    public double SlendernessFactor(Column column) => Math.Max(1, column.Slenderness / HighSlenderness);

    /// <summary>15.3.1: a peak of 1.10·fcd, with the loads divided by γf3 = 1.1.</summary>
    public DeflectionModel Deflections(double creep) =>
        new(
            section =>
                section.WithConcrete(c => c.WithCreep(creep, CompressionLaws.ParabolaRectangle(1.1 * c.Fcd, c.Fck))),
            1.1,
            ChecksOwnLimits: false
        );

    public IEnumerable<ColumnRefusal> Refusals(ColumnCheck check)
    {
        double λ = check.Column.Slenderness;
        if (λ > ModerateSlenderness && !check.IsCreepGiven)
        {
            yield return new(
                ColumnInput.Creep,
                $"is required above a slenderness of 90 (15.8.4), and this column's is {λ:F1}."
            );
        }
        double light = LightLoad(check.Column);
        if (λ > GreatestSlenderness && check.GivenLoad.Axial * check.GammaN >= light)
        {
            yield return new(
                ColumnInput.Length,
                $"gives a slenderness of {λ:F1}. NBR 6118 (15.8.1) allows 200, unless N is below 0.1·fcd·Ac = {light / 1e3:F1} kN."
            );
        }
        foreach (ColumnRefusal refusal in NbrWallStrips.Refusals(check.Column))
            yield return refusal;
    }

    public ColumnVerdict Run(ColumnCheck check, CancellationToken cancellation)
    {
        ColumnLoad load = check.Load;
        ColumnVerdict verdict =
            check.Method == ColumnMethod.General
                ? ByGeneralMethod(check, load, cancellation)
                : ByStandardColumn(check, load, cancellation);
        if (check.Rules.IsNominal)
            return verdict;
        NbrWallStrips strips = new(check.Column, load, check.Method, cancellation);
        return verdict with { Strips = [.. Wall.Of(check.Column).SelectMany(strips.Check)] };
    }

    public void FindBreaches(ColumnCheck check, List<RuleBreach> found)
    {
        found.AtLeast(DetailingRule.MinimumSide, "13.2.3", LeastSide(check.Column), 140);
        found.AtLeast(
            DetailingRule.MinimumArea,
            "13.2.3",
            check.Column.Segments.Min(segment => segment.Section.Area),
            36_000
        );
    }

    private static ColumnVerdict ByGeneralMethod(ColumnCheck check, ColumnLoad load, CancellationToken cancellation)
    {
        GeneralMethod general = check.CreateGeneralMethod(cancellation);
        ColumnResult given = general.Analyze(load);
        Vec3 minimum = MinimumMoments(check.Column, load.Axial);
        return new(given, given.Totals, minimum, check.Rules.IsNominal ? null : general.AnalyzeEllipse(minimum));
    }

    /// <summary>15.8.1: a column above the greatest slenderness must carry less than this.</summary>
    private static double LightLoad(Column column) =>
        0.1
        * column.Segments.Min(s =>
            s.Section.Bodies.Sum(body => body.Material is ConcreteMaterial c ? c.Fcd * body.Area : 0)
        );

    /// <summary>The thinnest plate, or where there is none, the least overall width.</summary>
    private static double LeastSide(Column column) =>
        column
            .Segments.Select(segment => segment.Section.Layout)
            .Min(layout => layout.Plates is [_, ..] plates ? plates.Min(plate => plate.Thickness) : layout.LeastSide);

    private ColumnVerdict ByStandardColumn(ColumnCheck check, ColumnLoad load, CancellationToken cancellation)
    {
        NbrStandardColumn standard = new(nbr, check, load.Axial, cancellation);
        ColumnResult given = standard.Analyze(load);
        if (check.Rules.IsNominal)
            return new(given, given.Totals);

        // Below the minimum moment, textbooks report the ellipse's semi-axis.
        Vec3 minimum = MinimumMoments(check.Column, load.Axial);
        ColumnResult envelope = standard.AnalyzeEllipse(minimum);
        double? Reported(Axis axis) =>
            (EndMoments.Of(check.Column, load, axis).Larger < minimum.About(axis) ? envelope : given).Totals?.About(
                axis
            );
        Vec3? totals = Reported(Axis.X) is double x && Reported(Axis.Y) is double y ? new(load.Axial, x, y) : null;
        return new(given, totals, minimum, envelope);
    }
}
