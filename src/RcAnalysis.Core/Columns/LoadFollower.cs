namespace RcAnalysis.Core.Columns;

/// <summary>The states of some loads, raised together from zero until the first of them fails.</summary>
/// <param name="Steps">Every step that was reached, with one state for each load. The first is unloaded.</param>
/// <param name="Factor">The factor at failure, from below.</param>
/// <param name="LosesStability">Whether it ends by loss of stability, rather than by a section's failure.</param>
internal sealed record LoadHistory(List<ColumnState[]> Steps, double Factor, bool LosesStability)
{
    /// <summary>The states under the loads themselves, if they are reached.</summary>
    public ColumnState[]? AtUnity => Steps.Find(states => states[0].Factor == 1);
}

/// <summary>
/// Follows loads from zero in steps, and bisects between the last that holds and the first that does not.
/// </summary>
internal static class LoadFollower
{
    private const double Tolerance = 2e-5;
    private const int MaxTrials = 2000;

    /// <summary>
    /// <paramref name="usage"/> is above 1 where a section has failed. <paramref name="estimate"/> is roughly the
    /// factor at failure.
    /// </summary>
    public static LoadHistory Follow(ColumnPath[] paths, Func<ColumnState[], double> usage, double estimate)
    {
        List<ColumnState[]> steps =
        [
            [.. paths.Select(path => path.Unloaded())],
        ];
        double step = estimate / 10,
            reached = 0,
            reachedUsage = 0,
            failing = double.PositiveInfinity,
            failedFrom = 0;
        bool unstable = false;
        for (int trial = 0; trial < MaxTrials; trial++)
        {
            bool isTight = reached >= (1 - Tolerance) * failing || failing < 1e-12 * estimate;

            // Newton's method may fail for no better reason than a long step, so only a failure from close by is
            // believed.
            double factor =
                isTight ? failing
                : double.IsFinite(failing) ? (reached + failing) / 2
                : reached + step;
            if (reached < 1 && factor > 1)
                factor = 1;
            else if (isTight && (!unstable || failedFrom == reached))
                return new(steps, reached > 0 ? reached : failing / 2, unstable && reachedUsage < 0.999);

            ColumnState[]? states = Advance(paths, steps[^1], factor);
            double used = states is null ? double.PositiveInfinity : usage(states);
            if (used <= 1)
            {
                steps.Add(states!);
                if (factor >= failing)
                    (failing, step) = (double.PositiveInfinity, step / 4);
                else if (!double.IsFinite(failing) && (factor > estimate || trial > 12))
                    step *= 1.3;
                (reached, reachedUsage) = (factor, used);
            }
            else
            {
                (failing, failedFrom, unstable) = (factor, reached, states is null);
            }
        }
        throw new NotConvergedException("The column's failure load was not found.");
    }

    private static ColumnState[]? Advance(ColumnPath[] paths, ColumnState[] from, double factor)
    {
        ColumnState[] states = new ColumnState[paths.Length];
        for (int i = 0; i < paths.Length; i++)
        {
            if (paths[i].Advance(from[i], factor) is not { } state)
                return null;
            states[i] = state;
        }
        return states;
    }
}
