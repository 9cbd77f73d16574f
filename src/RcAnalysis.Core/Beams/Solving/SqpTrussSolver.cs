using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams.Solving;

/// <summary>
/// Solves one ray by <see cref="Sqp"/>, from the truss's utilizations alone. SQP finds a local optimum, and a
/// constraint may fail and recover along a ray, so each answer is tested against a scan of the ray and solved again if
/// it must be.
/// </summary>
internal sealed class SqpTrussSolver(Truss truss, Ray<Scalar> ray)
{
    private const int Samples = 200;

    private TrussState<Scalar> _state;

    public Optimum<Scalar> Maximize()
    {
        // Utilizations are nearly proportional to the load, so two passes give a scale of the right order.
        double scale = 1 / Worst(1, 0.5, 0.5);
        scale /= Worst(scale, 0.5, 0.5);

        Point best = SolveFrom(new(scale / 2, 0.5, 0.5), double.PositiveInfinity)
            ?? SolveFrom(new(scale / 2, 0, 1), double.PositiveInfinity)
            ?? SolveFrom(new(scale / 2, 1, 0), double.PositiveInfinity)
            ?? SolveFrom(new(scale / 20, 0.5, 0.5), double.PositiveInfinity)
            ?? throw NotConverged();
        if (
            truss.HasPlateaus
            && SolveFrom(new(best.R / 2, 0, best.Y), double.PositiveInfinity) is Point steep
            && steep.R > best.R * (1 + 1e-7)
        )
            best = steep;
        if (truss.StopsAtFirstFailure)
        {
            if (EarlierFailure(best) is var (safe, failing))
            {
                best = SolveFrom(best with { R = safe }, failing)
                    ?? SolveFrom(best with { R = (safe + failing) / 2 }, failing, safe)
                    ?? throw NotConverged();
            }
        }
        else if (LaterFeasiblePoint(best) is Point later)
        {
            best = SolveFrom(later, double.PositiveInfinity, later.R) ?? throw NotConverged();
        }
        best = WithFewestActive(best);
        return new(best.R, best.X, best.Y);
    }

    public static NotConvergedException NotConverged() =>
        new("The SQP solver did not converge on this load. The default solver has no such limit.");

    private Point? SolveFrom(Point start, double most, double least = 0)
    {
        double scale = start.R;
        Sqp sqp = new(
            v => [-v[0], .. Excesses(new(v[0] * scale, v[1], v[2]))],
            [Math.Max(least / scale, 1e-3), 0, 0],
            [most / scale, truss.HasFreeX ? 1 : 0, truss.HasFreeY ? 1 : 0]
        );
        SqpResult result = sqp.Minimize([1, start.X, start.Y]);
        return result.Outcome == SqpOutcome.Converged ? new(result.X[0] * scale, result.X[1], result.X[2]) : null;
    }

    /// <summary>
    /// A safe load and a failing one, around the first failure below a point. Peaks between samples are climbed.
    /// </summary>
    private (double Safe, double Failing)? EarlierFailure(Point point)
    {
        double step = point.R / Samples;
        double[][] excesses = [.. Enumerable.Range(0, Samples + 2).Select(i => Excesses(point with { R = i * step }))];
        for (int i = 1; i <= Samples; i++)
        {
            for (int branch = 0; branch < truss.BranchCount; branch++)
            {
                double Excess(double r) => Excesses(point with { R = r })[branch];
                bool peaks =
                    excesses[i][branch] > excesses[i - 1][branch] && excesses[i][branch] > excesses[i + 1][branch];
                double r = peaks
                    ? Search.Peak(Excess, (i - 1) * step, Math.Min((i + 1) * step, point.R), 50)
                    : i * step;
                if ((peaks ? Excess(r) : excesses[i][branch]) > 1e-8)
                    return (Math.Max(i - 1, 0.01) * step, r);
            }
        }
        return null;
    }

    /// <summary>
    /// The largest load beyond a point that its free variables, or a corner of their range, still admit.
    /// </summary>
    private Point? LaterFeasiblePoint(Point point)
    {
        Point? found = null;
        foreach (Point trial in (Point[])[point, point with { X = 0, Y = 0 }, point with { X = 1, Y = 1 }])
        {
            // Steps of 2 % reach fifty times the load. A dip between samples is followed down.
            double Margin(double r) => 1 - Worst(r, trial.X, trial.Y);
            double[] margins = [.. Enumerable.Range(0, Samples + 2).Select(i => Margin(point.R * Math.Pow(1.02, i)))];
            for (int i = 1; i <= Samples; i++)
            {
                double r = point.R * Math.Pow(1.02, i);
                if (margins[i] < 0 && margins[i] > margins[i - 1] && margins[i] > margins[i + 1])
                    r = Search.Peak(Margin, r / 1.02, r * 1.02, 50);
                if (r > (found?.R ?? 0) && Margin(r) >= 0)
                    found = trial with { R = r };
            }
        }
        return found;
    }

    /// <summary>
    /// Where the optimum is not unique, moves halfway toward the truss that best relieves the active constraints.
    /// </summary>
    private Point WithFewestActive(Point point)
    {
        static bool IsActive(double excess) => excess >= Tagging<Scalar>.ActiveAbove - 1;
        bool[] active = [.. Excesses(point).Select(IsActive)];
        if (active.Count(a => a) < 2 || !(truss.HasFreeX || truss.HasFreeY))
            return point;

        double[] Evaluate(double[] v)
        {
            double[] excesses = Excesses(new(point.R, v[0], v[1]));
            return [excesses.Where((_, i) => active[i]).Sum(), .. excesses.Select(excess => excess - 2e-9)];
        }
        SqpResult result = new Sqp(Evaluate, [0, 0], [truss.HasFreeX ? 1 : 0, truss.HasFreeY ? 1 : 0]).Minimize([
            point.X,
            point.Y,
        ]);
        Point middle = new(point.R, (point.X + result.X[0]) / 2, (point.Y + result.X[1]) / 2);
        double[] there = Excesses(middle);
        bool better = there.Max() <= 1e-8 && there.Any(IsActive) && there.Count(IsActive) < active.Count(a => a);
        return better ? middle : point;
    }

    private double Worst(double r, double x, double y) => 1 + Excesses(new(r, x, y)).Max();

    private double[] Excesses(Point point)
    {
        truss.Evaluate(ray.Scaled(point.R), point.X, point.Y, ref _state);
        double[] excesses = new double[truss.BranchCount];
        for (int branch = 0; branch < truss.BranchCount; branch++)
            excesses[branch] = _state.Utilization(branch).Value - 1;
        return excesses;
    }

    private readonly record struct Point(double R, double X, double Y);
}
