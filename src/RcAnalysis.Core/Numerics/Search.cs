namespace RcAnalysis.Core.Numerics;

/// <summary>One-dimensional searches, for use outside the hot paths.</summary>
internal static class Search
{
    /// <summary>The golden-section search for a peak.</summary>
    public static double Peak(Func<double, double> f, double low, double high, int steps)
    {
        const double Ratio = 0.6180339887498949;
        double a = high - Ratio * (high - low),
            b = low + Ratio * (high - low),
            fa = f(a),
            fb = f(b);
        for (int i = 0; i < steps; i++)
        {
            if (fa < fb)
            {
                (low, a, fa) = (a, b, fb);
                fb = f(b = low + Ratio * (high - low));
            }
            else
            {
                (high, b, fb) = (b, a, fa);
                fa = f(a = high - Ratio * (high - low));
            }
        }
        return fa < fb ? b : a;
    }

    /// <summary>
    /// The last value at which a condition still holds, between one where it does and one where it does not.
    /// </summary>
    public static double LastTrue(Func<double, bool> holds, double holding, double failing)
    {
        for (int i = 0; i < 42; i++)
        {
            double middle = (holding + failing) / 2;
            if (holds(middle))
                holding = middle;
            else
                failing = middle;
        }
        return holding;
    }
}
