using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Core.Columns;

/// <summary>The first-order moments about one axis, as the approximate methods read them.</summary>
/// <param name="Larger">|MA|: the larger end moment, a cantilever's at its base, or under transverse loads the largest anywhere.</param>
/// <param name="Sign">MA's sign; 0 when there is none.</param>
/// <param name="EndRatio">MB/MA, negative in double curvature; 1 without moments or with transverse loads.</param>
/// <param name="MiddleRatio">The moment at mid-height over MA.</param>
internal readonly record struct EndMoments(double Larger, int Sign, double EndRatio, double MiddleRatio)
{
    public static EndMoments Uniform(double moment) => new(moment, 0, 1, 1);

    public static EndMoments Of(Column column, ColumnLoad load, Axis axis)
    {
        double At(double z) => load.FirstOrder(column, column.Segments[0].Section, z).About(axis);
        (double a, double b) = (At(0), At(column.Length));
        if (!column.IsCantilever && Math.Abs(b) > Math.Abs(a)) (a, b) = (b, a);
        if (load.HasTransverse(axis))
        {
            a = b = Enumerable.Range(0, 201).Select(i => column.Length * i / 200).Concat(load.PointLoads.Select(point => point.Height)).Select(At).MaxBy(Math.Abs);
        }
        return a == 0 ? Uniform(0) : new(Math.Abs(a), Math.Sign(a), b / a, At(column.Length / 2) / a);
    }

    /// <summary>The worst utilization under both totals together. Each has its MA's sign, or either where there is none.</summary>
    public static double CriticalUtilization(SectionSolver solver, Vec3 totals, EndMoments x, EndMoments y) =>
        x.Signs.SelectMany(_ => y.Signs, (signX, signY) => solver.Utilization(new(totals.Axial, signX * totals.AboutX, signY * totals.AboutY))).Max();

    private int[] Signs => Sign == 0 ? [1, -1] : [Sign];
}
