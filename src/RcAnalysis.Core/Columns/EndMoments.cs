using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Core.Columns;

/// <summary>The first-order moments about one axis, as the approximate methods read them.</summary>
/// <param name="Larger">
/// |MA|: the larger end moment, a cantilever's at its base, or under transverse loads the largest anywhere.
/// </param>
/// <param name="Sign">MA's sign; 0 when both must be tried.</param>
/// <param name="EndRatio">MB/MA, negative in double curvature; 1 without moments or with transverse loads.</param>
/// <param name="MiddleRatio">The moment at mid-height over MA; 1 with transverse loads.</param>
internal readonly record struct EndMoments(double Larger, int Sign, double EndRatio, double MiddleRatio)
{
    public static EndMoments Uniform(double moment) => new(moment, 0, 1, 1);

    public static EndMoments Of(Column column, ColumnLoad load, Axis axis) => Of(column, load, axis.Unit());

    /// <summary>For the part of the moments along a unit one.</summary>
    public static EndMoments Of(Column column, ColumnLoad load, Vec3 unit)
    {
        double At(double z) => load.FirstOrder(column, z).Dot(unit);
        (double a, double b) = (At(0), At(column.Length));
        if (!(column.IsCantilever && column.SwaysAlong(unit)) && Math.Abs(b) > Math.Abs(a))
            (a, b) = (b, a);

        // The ends say nothing of the gradient where the column sways, nor where it must be held between them.
        bool isRegraded =
            Axes.Both.Any(axis => unit.Involves(axis) && !column.HasOwnLength(axis))
            && (column.SwaysAlong(unit) || column.EffectiveLengthAlong(unit) < 0.5 * column.Length);
        if (!isRegraded && !Axes.Both.Any(axis => unit.Involves(axis) && load.HasTransverse(axis)))
            return a == 0 ? Uniform(0) : new(Math.Abs(a), Math.Sign(a), b / a, At(column.Length / 2) / a);

        // Where the moment changes sign along the column, unsymmetrical steel may be weaker against the smaller one.
        double[] along = [.. load.Heights(0, column.Length).Select(At)];
        return Uniform(along.Max(Math.Abs)) with
        {
            Sign =
                along.Min() >= 0 ? 1
                : along.Max() <= 0 ? -1
                : 0,
        };
    }

    /// <summary>The worst utilization under both totals together. Each has its MA's sign, or else both.</summary>
    public static double CriticalUtilization(SectionSolver solver, Vec3 totals, EndMoments x, EndMoments y) =>
        x
            .Signs.SelectMany(
                _ => y.Signs,
                (signX, signY) => solver.Utilization(new(totals.Axial, signX * totals.AboutX, signY * totals.AboutY))
            )
            .Max();

    public int[] Signs => Sign == 0 ? [1, -1] : [Sign];
}
