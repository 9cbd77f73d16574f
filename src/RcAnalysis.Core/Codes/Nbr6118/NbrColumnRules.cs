using RcAnalysis.Core.Columns;
using RcAnalysis.Core.Materials;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Codes.Nbr6118;

/// <summary>NBR 6118's rules for every method of analysing a column.</summary>
internal static class NbrColumnRules
{
    /// <summary>15.8.3.3.2 and 15.8.4: above this, the approximate curvature and stiffness end, and creep must be considered.</summary>
    public const double ModerateSlenderness = 90;

    /// <summary>15.8.3.2: above this, only the general method applies.</summary>
    public const double HighSlenderness = 140;

    /// <summary>15.8.1.</summary>
    public const double GreatestSlenderness = 200;

    /// <summary>15.3.1: a peak of 1.10·fcd, with the loads divided by γf3 = 1.1.</summary>
    public static DeflectionModel Deflections(double creep) =>
        new(section => section.WithConcrete(c => c.WithCreep(creep, CompressionLaws.ParabolaRectangle(1.1 * c.Fcd, c.Fck))), 1.1, ChecksOwnLimits: false);

    /// <summary>11.3.3.4.3: M1d,min over N.</summary>
    public static double LeastEccentricity(double h) => 15 + 0.03 * h;

    /// <summary>M1d,min about each axis.</summary>
    public static Vec3 MinimumMoments(Column column, double axial) =>
        new(axial, axial * LeastEccentricity(column.Depth(Axis.X)), axial * LeastEccentricity(column.Depth(Axis.Y)));

    /// <summary>13.2.3: γn.</summary>
    public static double ThinColumnFactor(Column column) => Math.Max(1, 1.95 - 0.005 * LeastSide(column));

    /// <summary>15.8.1: γn1.</summary>
    public static double SlendernessFactor(Column column) => Math.Max(1, column.Slenderness / HighSlenderness);

    /// <summary>15.8.1: a column above the greatest slenderness must carry less than this.</summary>
    public static double LightLoad(Column column) => 0.1 * column.Segments.Min(s => s.Section.Bodies.Sum(body => body.Material is ConcreteMaterial c ? c.Fcd * body.Area : 0));

    public static void FindBreaches(Column column, List<RuleBreach> found)
    {
        found.AtLeast(DetailingRule.MinimumSide, "13.2.3", LeastSide(column), 140);
        found.AtLeast(DetailingRule.MinimumArea, "13.2.3", column.Segments.Min(segment => segment.Section.Area), 36_000);
    }

    /// <summary>The thinnest plate, or where there is none, the least overall width.</summary>
    private static double LeastSide(Column column) => column.Segments
        .Select(segment => segment.Section.Layout)
        .Min(layout => layout.Plates is [_, ..] plates ? plates.Min(plate => plate.Thickness) : layout.LeastSide);
}
