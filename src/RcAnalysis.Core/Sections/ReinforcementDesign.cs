using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Sections;

/// <summary>The scale of the bars, whether it carries every load, and the worst load there.</summary>
internal readonly record struct DesignOutcome(bool IsFeasible, double Scale, int GoverningLoad, double Utilization);

/// <summary>The smallest common scale of the bars that are not fixed at which a section carries every load.</summary>
internal sealed class ReinforcementDesign(
    CrossSection section,
    IReadOnlyList<SectionActions> loads,
    CancellationToken cancellation
)
{
    /// <summary>Shares of the gross area between which steel is tried.</summary>
    private const double LeastRatio = 1e-6,
        MostRatio = 0.5;

    public DesignOutcome Find()
    {
        double perRatio = section.Area / section.Bars.Where(bar => !bar.IsFixed).Sum(bar => bar.Area);
        double most =
            Math.Max(
                MostRatio - section.Bars.Where(bar => bar.IsFixed).Sum(bar => bar.Area) / section.Area,
                2 * LeastRatio
            ) * perRatio;

        // Few loads ever govern, so the search runs on those that have, and all are checked only at its end.
        List<int> governing = [Worst(1e-2 * perRatio, Enumerable.Range(0, loads.Count)).Load];
        while (true)
        {
            double? scale = Smallest(s => Worst(s, governing).Utilization - 1, perRatio, most);
            (int load, double utilization) = Worst(
                scale ?? most,
                scale is null ? governing : Enumerable.Range(0, loads.Count)
            );
            if (scale is null || utilization <= 1)
                return new(scale is not null, scale ?? most, load, utilization);
            governing.Add(load);
        }
    }

    /// <summary>
    /// More steel can make a load worse, as one-sided steel does near the squash load, so the scales are scanned
    /// upward, into any dip.
    /// </summary>
    private static double? Smallest(Func<double, double> excess, double perRatio, double most)
    {
        double low = LeastRatio * perRatio,
            lowExcess = excess(low);
        if (lowExcess <= 0)
            return lowExcess < -1e-3 && excess(0) <= 0 ? 0 : low;
        (double before, double beforeExcess) = (low, lowExcess);
        for (double high = 100 * low; low < most; high *= 1.5)
        {
            double highExcess = excess(high = Math.Min(high, most));
            if (
                highExcess > lowExcess
                && lowExcess < beforeExcess
                && Search.Peak(scale => -excess(scale), before, high, 25) is var dip
                && excess(dip) is <= 0 and var dipExcess
            )
            {
                (low, lowExcess, high, highExcess) = (before, beforeExcess, dip, dipExcess);
            }
            if (highExcess > 0)
            {
                (before, beforeExcess, low, lowExcess) = (low, lowExcess, high, highExcess);
                continue;
            }
            RootBracket bracket = new(high, highExcess, low, lowExcess);
            for (int i = 0; i < RootBracket.MaxSteps && highExcess < -1e-9 && bracket.Width > 1e-10 * high; i++)
            {
                double scale = bracket.Next(),
                    value = excess(scale);
                bracket.Accept(scale, value);
                if (value <= 0)
                    highExcess = value;
            }
            return bracket.Negative;
        }
        return null;
    }

    private (int Load, double Utilization) Worst(double scale, IEnumerable<int> indexes)
    {
        SectionSolver solver = new(new Integrator(section.WithBarScale(scale), cancellation));
        double Utilization(int index)
        {
            try
            {
                return solver.Check(loads[index]).Utilization;
            }
            catch (NotConvergedException) when (scale == 0 || !solver.CarriesItsPrestress)
            {
                // Plain concrete has no capacity at all in some directions, nor has a section that is mostly tendon.
                return double.PositiveInfinity;
            }
        }
        return indexes.Select(index => (Load: index, Utilization: Utilization(index))).MaxBy(item => item.Utilization);
    }
}
