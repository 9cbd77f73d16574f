using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams.Solving;

/// <summary>
/// The slow and sure way, for the rare ray on which Newton's method cannot prove its answer. It uses no derivative.
/// </summary>
internal struct BracketingSolver(Truss truss, Ray<Scalar> ray, double given)
{
    private const int GridSteps = 8;
    private const int GoldenSteps = 44;
    private const int RaySamples = 96;
    private const double Golden = 0.6180339887498949;

    private static long s_count;

    private readonly bool _canRecover = CanAnyRecover(truss);
    private TrussState<Scalar> _state;
    private double _x;
    private double _y;
    private int _branch;
    private bool _scans;

    private enum Among
    {
        All,
        Lasting,
        Recovering,
    }

    private enum Level
    {
        /// <summary>The capacity at the best x, as a function of y.</summary>
        OverY,

        /// <summary>The capacity as a function of x.</summary>
        OverX,

        /// <summary>One branch's utilization as a function of the load.</summary>
        Overload,

        /// <summary>What is left to the limit, as a function of the load.</summary>
        Margin,
    }

    /// <summary>How many rays have come here in this process, for the long random run to report.</summary>
    public static long Count => Interlocked.Read(ref s_count);

    public Optimum<Scalar> Maximize()
    {
        Interlocked.Increment(ref s_count);

        // The scan for an earlier failure costs ten times the rest, and can only lower a capacity. So the best truss
        // without it is the best, if it stands that scan.
        if (_canRecover && truss.StopsAtFirstFailure)
        {
            Optimum<Scalar> bound = BestTruss();
            if (FirstFailure(bound.Factor.Value) >= bound.Factor.Value)
                return bound;
        }
        _scans = _canRecover;
        return BestTruss();
    }

    private Optimum<Scalar> BestTruss()
    {
        double y = truss.HasFreeY ? Best(Level.OverY) : 1;
        double capacity = ValueAt(Level.OverY, y);
        return new(capacity, _x, y);
    }

    private static bool CanAnyRecover(Truss truss)
    {
        for (int branch = 0; branch < truss.BranchCount; branch++)
        {
            if (truss.CanRecover(branch))
                return true;
        }
        return false;
    }

    private double ValueAt(Level level, double at)
    {
        switch (level)
        {
            case Level.OverY:
                _y = at;
                return ValueAt(Level.OverX, truss.HasFreeX ? Best(Level.OverX) : 0);
            case Level.OverX:
                _x = at;
                return Capacity();
            case Level.Overload:
                truss.Evaluate(ray.Scaled(at), _x, _y, ref _state);
                return _state.Utilization(_branch).Value;
            default:
                return 1 - Worst(at, Among.Recovering);
        }
    }

    /// <summary>A grid over 0 to 1, and then the peak around its best point.</summary>
    private double Best(Level level)
    {
        double best = 0;
        double bestValue = double.NegativeInfinity;
        for (int i = 0; i <= GridSteps; i++)
        {
            double value = ValueAt(level, (double)i / GridSteps);
            if (value <= bestValue)
                continue;
            best = (double)i / GridSteps;
            bestValue = value;
        }
        double peak = Peak(level, Math.Max(best - 1.0 / GridSteps, 0), Math.Min(best + 1.0 / GridSteps, 1));
        return ValueAt(level, peak) > bestValue ? peak : best;
    }

    /// <summary>The golden-section search, without the closure that <see cref="Search.Peak"/> would allocate.</summary>
    private double Peak(Level level, double low, double high)
    {
        double inner = low + Golden * (high - low);
        double innerValue = ValueAt(level, inner);
        for (int i = 0; i < GoldenSteps; i++)
        {
            double other = inner + (1 - Golden) * (inner - low > high - inner ? low - inner : high - inner);
            double otherValue = ValueAt(level, other);
            double worse = otherValue > innerValue ? inner : other;
            if (otherValue > innerValue)
            {
                inner = other;
                innerValue = otherValue;
            }
            if (worse < inner)
                low = worse;
            else
                high = worse;
        }
        return inner;
    }

    private double Capacity()
    {
        // Any failure bounds the first one, and the given load is always tried. Only a lasting failure bounds the
        // largest load.
        Among bounding = truss.StopsAtFirstFailure ? Among.All : Among.Lasting;
        double failing = truss.StopsAtFirstFailure && given < 1e3 && Worst(given, bounding) > 1 ? given : 1;
        for (int i = 0; i < 200 && Worst(failing, bounding) <= 1; i++)
            failing *= 2;
        double limit = Root(0, failing, bounding);
        if (!_scans)
            return limit;
        return truss.StopsAtFirstFailure ? FirstFailure(limit) : LargestAdmitted(limit);
    }

    /// <summary>
    /// A scan up to the limit of the other branches, which climbs each peak between its samples. It follows each branch
    /// apart, since one that rises steadily can hide another's peak.
    /// </summary>
    private double FirstFailure(double limit)
    {
        double step = limit / RaySamples;
        PerBranch<double> before = default;
        PerBranch<double> here = Utilizations(0);
        for (int i = 0; i <= RaySamples; i++)
        {
            PerBranch<double> next = i < RaySamples ? Utilizations((i + 1) * step) : default;
            double low = Math.Max(i - 1, 0) * step;
            double failing = double.PositiveInfinity;
            for (_branch = 0; _branch < truss.BranchCount; _branch++)
            {
                double sample = here[_branch];
                if (sample > 1 + 1e-12)
                    failing = Math.Min(failing, i * step);
                else if (sample > 0.8 && sample > before[_branch] && sample >= next[_branch])
                    failing = Math.Min(failing, FailingPeak(low, Math.Min((i + 1) * step, limit)));
            }
            if (double.IsFinite(failing))
                return Root(low, failing, Among.Recovering);
            before = here;
            here = next;
        }
        return limit;
    }

    /// <summary>Where the present branch peaks between two loads; infinite if it holds there.</summary>
    private double FailingPeak(double low, double high)
    {
        double r = Peak(Level.Overload, low, high);
        return ValueAt(Level.Overload, r) > 1 + 1e-12 ? r : double.PositiveInfinity;
    }

    /// <summary>Of the branches that can recover. The others' are 0.</summary>
    private PerBranch<double> Utilizations(double r)
    {
        truss.Evaluate(ray.Scaled(r), _x, _y, ref _state);
        PerBranch<double> all = default;
        for (int branch = 0; branch < truss.BranchCount; branch++)
            all[branch] = truss.CanRecover(branch) ? _state.Utilization(branch).Value : 0;
        return all;
    }

    /// <summary>The same scan downward, which follows each dip.</summary>
    private double LargestAdmitted(double limit)
    {
        double step = limit / RaySamples;
        double above = double.PositiveInfinity;
        double here = Worst(limit, Among.Recovering);
        if (here <= 1)
            return limit;
        for (int i = RaySamples; i > 0; i--)
        {
            double below = Worst((i - 1) * step, Among.Recovering);
            double high = Math.Min((i + 1) * step, limit);
            double r = here > 1 && here < above && here <= below ? Peak(Level.Margin, (i - 1) * step, high) : i * step;
            if (Worst(r, Among.Recovering) <= 1)
                return Root(r, high, Among.Recovering);
            above = here;
            here = below;
        }
        return Root(0, step, Among.Recovering);
    }

    private double Root(double holding, double failing, Among among)
    {
        RootBracket bracket = new(holding, Worst(holding, among) - 1, failing, Worst(failing, among) - 1);
        for (int i = 0; i < RootBracket.MaxSteps && bracket.Width > 1e-13 * failing; i++)
        {
            double r = bracket.Next();
            double excess = Worst(r, among) - 1;
            if (Math.Abs(excess) < 1e-14)
                return r;
            bracket.Accept(r, excess);
        }
        return bracket.Negative;
    }

    private double Worst(double r, Among among)
    {
        truss.Evaluate(ray.Scaled(r), _x, _y, ref _state);
        double worst = double.MinValue;
        for (int branch = 0; branch < truss.BranchCount; branch++)
        {
            if (among == Among.All || truss.CanRecover(branch) == (among == Among.Recovering))
                worst = Math.Max(worst, _state.Utilization(branch).Value);
        }
        return worst;
    }
}
